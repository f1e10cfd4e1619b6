// The README's first program, with clusters and attached values.
import { Arguments, ArgumentsError, uint, wantsHelp } from "pico-argv/full";

const page = "Usage: app [-v, --verbose] [-I, --include <DIR>]... --number <N> [FILE]...";
const args = Arguments.fromEnv(["-I", "--include", "--number"]);
try {
  console.log({
    verbose: args.contains(["-v", "--verbose"]),
    include: args.valuesFromStr(["-I", "--include"]),
    number: args.valueFromStr("--number", uint),
    files: args.free(),
  });
} catch (error) {
  if (!(error instanceof ArgumentsError)) throw error;
  if (wantsHelp(args, page)) {
    console.log(page);
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
