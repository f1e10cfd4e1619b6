// Prints the lines that match a pattern. It is written on pico-argv/functions.
// Try: node test-apps/search.js -im2 getopt README.md
import { readFileSync } from "node:fs";
import { run } from "pico-argv/cli";
import {
  ArgumentsError,
  fromEnv,
  takeArgument,
  takeFlag,
  takeFree,
  takeOptValue,
  takeToggle,
  uint,
  wantsHelp,
} from "pico-argv/functions";

const HELP = `Usage: search [OPTIONS] <PATTERN> [FILE]...

With no FILE, reads standard input.

Options:
  -i, --ignore-case        Match capitals and small letters alike
  -m, --max-count <N>      Stop after N matches in each file
      --names, --no-names  Start each line with its file [default: with several files]
  -h, --help               Print help`;

const search = (args) => {
  const flags = takeFlag(args, ["-i", "--ignore-case"]) ? "i" : "";
  const limit = takeOptValue(args, ["-m", "--max-count"], uint);
  const hasNames = takeToggle(args, "--names", "--no-names");
  const pattern = takeArgument(args, "PATTERN", (text) => new RegExp(text, flags));
  const files = takeFree(args, (name) => ({ name, text: readFileSync(name, "utf8") }));
  if (files.length === 0) files.push({ name: "-", text: readFileSync(0, "utf8") });

  for (const { name, text } of files) {
    const matches = text.split(/\r?\n/).filter((line) => line && pattern.test(line));
    for (const line of matches.slice(0, limit)) console.log((hasNames ?? files.length > 1) ? `${name}:${line}` : line);
  }
};

const main = () => {
  const args = fromEnv(["-m", "--max-count"]);
  try {
    search(args);
  } catch (error) {
    if (!(error instanceof ArgumentsError && wantsHelp(args))) throw error;
    console.log(HELP);
  }
};

await run(main, { name: "search" });
