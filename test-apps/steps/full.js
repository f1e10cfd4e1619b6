// The README's first program, with clusters and attached values.
import { Arguments, ArgumentsError, uint } from "pico-argv/full";

try {
  const args = Arguments.fromEnv(["-I", "--include", "--number"]);
  if (args.contains(["-h", "--help"])) {
    console.log("Usage: app [-v] [-I <DIR>]... --number <N> [FILE]...");
  } else {
    console.log({
      verbose: args.contains(["-v", "--verbose"]),
      include: args.valuesFromStr(["-I", "--include"]),
      number: args.valueFromStr("--number", uint),
      files: args.free(),
    });
  }
} catch (error) {
  if (!(error instanceof ArgumentsError)) throw error;
  console.error(`app: ${error.message}`);
  process.exitCode = 2;
}
