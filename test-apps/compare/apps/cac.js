import { cac } from "cac";
import { notZero, wholeNumber } from "./checks.js";

export default (argv) => {
  const program = cac();
  program
    .command("[...files]")
    .option("-h, --help", "")
    .option("-v, --verbose", "")
    .option("--number <n>", "")
    .option("--opt-number <n>", "")
    .option("--width <n>", "", { default: 10 })
    .option("-I, --include <dir>", "")
    // cac only checks the line of a command that has an action.
    .action(() => {});
  const { args, options } = program.parse(["node", "demo", ...argv]);
  if (options.number === undefined) throw new Error("missing option --number");
  const include = [options.include ?? []].flat();
  if (include.includes(true)) throw new Error("missing value for --include");
  return {
    help: !!options.help,
    verbose: !!options.verbose,
    number: wholeNumber(options.number),
    optNumber: options.optNumber === undefined ? undefined : wholeNumber(options.optNumber),
    width: notZero(wholeNumber([options.width].flat().at(-1))),
    // It makes a number of whatever looks like one.
    include: include.map(String),
    files: [...args.map(String), ...options["--"]],
  };
};
