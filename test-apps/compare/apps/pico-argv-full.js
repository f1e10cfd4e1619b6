import { Arguments, uint } from "pico-argv/full";
import { notZero } from "./checks.js";

export default (argv) => {
  const args = Arguments.fromVec(argv, ["--number", "--opt-number", "--width", "-I", "--include"]);
  return {
    help: args.contains(["-h", "--help"]),
    verbose: args.contains(["-v", "--verbose"]),
    number: args.valueFromStr("--number", uint),
    optNumber: args.optValueFromStr("--opt-number", uint),
    width: notZero(args.optValueFromStr("--width", uint) ?? 10),
    include: args.valuesFromStr(["-I", "--include"]),
    files: args.free(),
  };
};
