import { parseArgs } from "node:util";
import { notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const options = {
    help: { type: "boolean", short: "h", default: false },
    verbose: { type: "boolean", short: "v", default: false },
    number: { type: "string" },
    "opt-number": { type: "string" },
    width: { type: "string", default: "10" },
    include: { type: "string", short: "I", multiple: true, default: [] },
  };
  // Strict mode refuses a value that starts with a dash. This loop makes its other checks.
  const { values: args, positionals, tokens } = parseArgs({ args: argv, options, strict: false, tokens: true });
  for (const { kind, name, rawName, value } of tokens) {
    if (kind !== "option") continue;
    const type = options[name]?.type;
    if (!type) throw new Error(`unknown option ${rawName}`);
    if (type === "string" && value === undefined) throw new Error(`missing value for ${rawName}`);
    if (type === "boolean" && value !== undefined) throw new Error(`${rawName} takes no value`);
  }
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
