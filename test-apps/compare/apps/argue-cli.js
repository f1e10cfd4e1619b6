import { alias, option, readOptions, rest, setArgs } from "argue-cli";
import { notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  setArgs(...argv);
  const args = readOptions(
    option(alias("help", "h"), Boolean),
    option(alias("verbose", "v"), Boolean),
    option("number", String),
    option("opt-number", String),
    option("width", String),
    option(alias("include", "I"), [String]),
  );
  const files = rest();
  // It leaves an unknown option, and a `--`, among the free arguments.
  for (const file of files) if (/^-./.test(file)) throw new Error(`unknown option ${file}`);
  if (args.number === undefined) throw new Error("missing option --number");
  return {
    help: !!args.help,
    verbose: !!args.verbose,
    number: wholeNumber(args.number),
    optNumber: args["opt-number"] === undefined ? undefined : wholeNumber(args["opt-number"]),
    width: notZero(wholeNumber(args.width ?? 10)),
    include: args.include ?? [],
    files,
  };
};
