import minimist from "minimist";
import { noneEmpty, notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const args = minimist(argv, {
    alias: { h: "help", v: "verbose", I: "include" },
    boolean: ["help", "verbose"],
    string: ["number", "opt-number", "width", "include", "_"],
    default: { width: "10" },
    unknown(arg) {
      if (/^-./.test(arg)) throw new Error(`unknown option ${arg}`);
    },
  });
  if (args.number === undefined) throw new Error("missing option --number");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: wholeNumber(args.number),
    optNumber: args["opt-number"] === undefined ? undefined : wholeNumber(args["opt-number"]),
    width: notZero(wholeNumber(args.width)),
    include: noneEmpty([].concat(args.include ?? [])),
    files: args._,
  };
};
