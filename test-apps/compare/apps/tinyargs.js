import { parse } from "tinyargs";
import { notZero, wholeNumber } from "./checks.js";

// An option with an empty name would stand for `--`, but for `-` too, and so misread more lines.
export default (argv) => {
  const args = parse(argv, [
    { name: "help", flags: ["h"], type: Boolean },
    { name: "verbose", flags: ["v"], type: Boolean },
    { name: "number", type: wholeNumber },
    { name: "opt-number", type: wholeNumber },
    { name: "width", type: wholeNumber },
    { name: "include", flags: ["I"], type: String, multiple: true },
    { name: "files", type: String, positional: true, multiple: true, optionalValue: true },
  ]);
  if (args.number === undefined) throw new Error("missing option --number");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: args.number,
    optNumber: args["opt-number"],
    width: notZero(args.width ?? 10),
    include: args.include ?? [],
    files: args.files ?? [],
  };
};
