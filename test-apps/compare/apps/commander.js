import { Command } from "commander";
import { notZero, wholeNumber } from "./checks.js";

const append = (value, list) => {
  list.push(value);
  return list;
};

export default (argv) => {
  const program = new Command()
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .helpOption(false)
    .option("-h, --help", "", false)
    .option("-v, --verbose", "", false)
    .requiredOption("--number <n>", "", wholeNumber)
    .option("--opt-number <n>", "", wholeNumber)
    .option("--width <n>", "", wholeNumber, 10)
    .option("-I, --include <dir>", "", append, [])
    .argument("[files...]")
    .parse(argv, { from: "user" });
  const { help, verbose, number, optNumber, width, include } = program.opts();
  return { help, verbose, number, optNumber, width: notZero(width), include, files: program.args };
};
