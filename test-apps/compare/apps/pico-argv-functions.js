import { fromVec, takeFlag, takeFree, takeOptValue, takeValue, takeValues, uint } from "pico-argv/functions";
import { notZero } from "./checks.js";

export default (argv) => {
  const args = fromVec(argv, ["--number", "--opt-number", "--width", "-I", "--include"]);
  return {
    help: takeFlag(args, ["-h", "--help"]),
    verbose: takeFlag(args, ["-v", "--verbose"]),
    number: takeValue(args, "--number", uint),
    optNumber: takeOptValue(args, "--opt-number", uint),
    width: notZero(takeOptValue(args, "--width", uint) ?? 10),
    include: takeValues(args, ["-I", "--include"]),
    files: takeFree(args),
  };
};
