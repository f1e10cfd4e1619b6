// The README's first program, with `run` and `withHelp`.
import { Arguments, uint } from "pico-argv";
import { run, withHelp } from "pico-argv/cli";

const app = withHelp("Usage: app [-v, --verbose] [-I, --include <DIR>]... --number <N> [FILE]...", (args) => {
  console.log({
    verbose: args.contains(["-v", "--verbose"]),
    include: args.valuesFromStr(["-I", "--include"]),
    number: args.valueFromStr("--number", uint),
    files: args.free(),
  });
});

await run(() => app(Arguments.fromEnv()));
