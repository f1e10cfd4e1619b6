// Runs whatever follows its own options, with no shell, and passes on its exit code.
// On Windows that rules out a `.cmd` file, such as npm.
// Try: node test-apps/wrap.js --time -C /tmp ls -l
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { constants } from "node:os";
import { run } from "pico-argv/cli";
import {
  ArgumentsError,
  envArgs,
  finish,
  fromVec,
  splitAtFirstFree,
  takeFlag,
  takeOptValue,
} from "pico-argv/functions";

const HELP = `Usage: wrap [OPTIONS] <PROGRAM> [ARGUMENT]...

Options:
  -C, --directory <DIR>  Run it in this directory
  -t, --time             Say how long it took
  -h, --help             Print help`;

const DIRECTORY = ["-C", "--directory"];

// `spawnSync` would take an empty name for this directory, and blame the program for a missing one.
const directory = (name) => {
  if (!statSync(name).isDirectory()) throw new Error("expected a directory");
  return name;
};

const main = () => {
  const [own, [program, ...rest]] = splitAtFirstFree(envArgs(), DIRECTORY);
  const args = fromVec(own, DIRECTORY);
  const isHelp = takeFlag(args, ["-h", "--help"]);
  const isTimed = takeFlag(args, ["-t", "--time"]);
  const cwd = takeOptValue(args, DIRECTORY, directory);
  finish(args);
  // Only now, or a slip such as `-chdir` would print the help, run nothing and exit with 0.
  if (isHelp) return console.log(HELP);
  if (!program) throw new ArgumentsError("missing argument", { key: "PROGRAM" });

  const start = performance.now();
  const { status, signal, error } = spawnSync(program, rest, { cwd, stdio: "inherit" });
  if (error) console.error(`wrap: cannot run ${JSON.stringify(program)}: ${error.code}`);
  else if (isTimed) console.error(`wrap: ${Math.round(performance.now() - start)} ms`);
  // The codes for a program that could not start, or was killed, are a shell's.
  process.exitCode = error ? 127 : (status ?? 128 + constants.signals[signal]);
};

await run(main, { name: "wrap" });
