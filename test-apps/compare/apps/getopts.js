import getopts from "getopts";
import { noneEmpty, notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  // An absent string option comes back as "", unless it has a default.
  const args = getopts(argv, {
    alias: { h: "help", v: "verbose", I: "include" },
    boolean: ["help", "verbose"],
    string: ["number", "opt-number", "width", "include"],
    default: { "opt-number": null, width: "10", include: [] },
    unknown(option) {
      throw new Error(`unknown option ${option}`);
    },
  });
  if (!args.number) throw new Error("missing option --number");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: wholeNumber(args.number),
    optNumber: args["opt-number"] === null ? undefined : wholeNumber(args["opt-number"]),
    width: notZero(wholeNumber(args.width)),
    include: noneEmpty([].concat(args.include)),
    files: args._,
  };
};
