import mri from "mri";
import { noneEmpty, notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const args = mri(argv, {
    // mri counts a name as known only if it is in `alias`.
    alias: { h: "help", v: "verbose", I: "include", number: [], "opt-number": [] },
    boolean: ["help", "verbose"],
    string: ["number", "opt-number", "width", "include"],
    default: { width: "10" },
    unknown(option) {
      throw new Error(`unknown option ${option}`);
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
