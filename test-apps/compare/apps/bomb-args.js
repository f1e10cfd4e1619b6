import { parse } from "@bomb.sh/args";
import { notZero, wholeNumber } from "./checks.js";

const known = ["_", "help", "verbose", "number", "opt-number", "width", "include"];

export default (argv) => {
  // Types are looked up before aliases, so the letters are listed too. Its `default` would slow it sevenfold.
  const args = parse(argv, {
    alias: { h: "help", v: "verbose", I: "include" },
    boolean: ["help", "verbose", "h", "v"],
    string: ["number", "opt-number", "width"],
    array: ["include", "I"],
  });
  for (const name in args) if (!known.includes(name)) throw new Error(`unknown option ${name}`);
  if (args.number === undefined) throw new Error("missing option --number");
  if (args.include?.some(Array.isArray)) throw new Error("missing value for --include");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: wholeNumber(args.number),
    optNumber: args["opt-number"] === undefined ? undefined : wholeNumber(args["opt-number"]),
    width: notZero(wholeNumber(args.width ?? "10")),
    include: (args.include ?? []).map(String),
    files: args._.map(String),
  };
};
