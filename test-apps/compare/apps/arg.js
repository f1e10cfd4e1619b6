import arg from "arg";
import { notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const args = arg(
    {
      "--help": Boolean,
      "--verbose": Boolean,
      "--number": wholeNumber,
      "--opt-number": wholeNumber,
      "--width": wholeNumber,
      "--include": [String],
      "-h": "--help",
      "-v": "--verbose",
      "-I": "--include",
    },
    { argv },
  );
  if (args["--number"] === undefined) throw new Error("missing option --number");
  return {
    help: !!args["--help"],
    verbose: !!args["--verbose"],
    number: args["--number"],
    optNumber: args["--opt-number"],
    width: notZero(args["--width"] ?? 10),
    include: args["--include"] ?? [],
    files: args._,
  };
};
