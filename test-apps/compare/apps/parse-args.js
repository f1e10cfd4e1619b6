import { parseArgs } from "node:util";
import { notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const { values: args, positionals } = parseArgs({
    args: argv,
    allowPositionals: true,
    options: {
      help: { type: "boolean", short: "h", default: false },
      verbose: { type: "boolean", short: "v", default: false },
      number: { type: "string" },
      "opt-number": { type: "string" },
      width: { type: "string", default: "10" },
      include: { type: "string", short: "I", multiple: true, default: [] },
    },
  });
  if (args.number === undefined) throw new Error("missing option --number");
  return {
    help: args.help,
    verbose: args.verbose,
    number: wholeNumber(args.number),
    optNumber: args["opt-number"] === undefined ? undefined : wholeNumber(args["opt-number"]),
    width: notZero(wholeNumber(args.width)),
    include: args.include,
    files: positionals,
  };
};
