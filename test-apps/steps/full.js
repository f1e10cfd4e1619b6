// The README's first program, with clusters and attached values.
import { Arguments, ArgumentsError, uint, wantsHelp } from "pico-argv/full";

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
  if (wantsHelp(args)) {
    console.log("Usage: app [-v] [-I <DIR>]... --number <N> [FILE]...");
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
