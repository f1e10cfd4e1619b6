// The README's first program, with `run` in place of its `catch`.
import { Arguments, uint } from "pico-argv";
import { run } from "pico-argv/cli";

await run(() => {
  const args = Arguments.fromEnv();
  if (args.contains(["-h", "--help"])) return console.log("Usage: app [-v] [-I <DIR>]... --number <N> [FILE]...");
  console.log({
    verbose: args.contains(["-v", "--verbose"]),
    include: args.valuesFromStr(["-I", "--include"]),
    number: args.valueFromStr("--number", uint),
    files: args.free(),
  });
});
