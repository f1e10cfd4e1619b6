// Runs whatever follows `--`, with no shell, and passes on its exit code.
// Try: node test-apps/wrap.js --time -- ls -l
import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { Arguments, ArgumentsError } from "pico-argv";
import { run } from "pico-argv/cli";

const HELP = `Usage: wrap [--time] -- <PROGRAM> [ARGUMENT]...

Options:
  -t, --time  Say how long it took
  -h, --help  Print help`;

const main = () => {
  const args = Arguments.fromEnv();
  if (args.contains(["-h", "--help"])) return console.log(HELP);
  const isTimed = args.contains(["-t", "--time"]);
  const [program, ...rest] = args.dashDash();
  args.finish();
  if (!program) throw new ArgumentsError("missing argument", { cause: "expected a program after --" });

  const start = performance.now();
  const { status, signal, error } = spawnSync(program, rest, { stdio: "inherit" });
  if (error) console.error(`wrap: cannot run ${JSON.stringify(program)}: ${error.code}`);
  else if (isTimed) console.error(`wrap: ${Math.round(performance.now() - start)} ms`);
  // The codes for a program that could not start, or was killed, are a shell's.
  process.exitCode = error ? 127 : (status ?? 128 + constants.signals[signal]);
};

await run(main, { name: "wrap", help: HELP });
