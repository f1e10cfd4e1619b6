import { parseArgs as parseWithNode } from "node:util";
import { parseArgs } from "citty";
import { notZero, wholeNumber } from "./checks.js";

const KNOWN = ["_", "help", "h", "verbose", "v", "number", "opt-number", "optNumber", "width", "include", "I"];

export default (argv) => {
  const args = parseArgs(argv, {
    help: { type: "boolean", alias: "h" },
    verbose: { type: "boolean", alias: "v" },
    number: { type: "string", required: true },
    "opt-number": { type: "string" },
    width: { type: "string", default: "10" },
    include: { type: "string", alias: "I" },
  });
  for (const name in args) if (!KNOWN.includes(name)) throw new Error(`unknown option ${name}`);
  // citty keeps only the last value of an option, so the list comes from the parser that it is built on.
  const options = { include: { type: "string", short: "I", multiple: true } };
  const { include = [] } = parseWithNode({ args: argv, options, strict: false }).values;
  if (include.includes(true)) throw new Error("missing value for --include");
  if (args.I !== include.at(-1)) throw new Error("unknown option --I");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: wholeNumber(args.number),
    optNumber: args.optNumber === undefined ? undefined : wholeNumber(args.optNumber),
    width: notZero(wholeNumber(args.width)),
    include,
    files: args._,
  };
};
