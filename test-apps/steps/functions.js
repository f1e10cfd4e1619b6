// The README's first program, on plain functions.
import { fromEnv, takeFlag, takeFree, takeValue, takeValues, uint, wantsHelp } from "pico-argv/functions";

const args = fromEnv(["-I", "--include", "--number"]);
try {
  console.log({
    verbose: takeFlag(args, ["-v", "--verbose"]),
    include: takeValues(args, ["-I", "--include"]),
    number: takeValue(args, "--number", uint),
    files: takeFree(args),
  });
} catch (error) {
  if (error?.name !== "ArgumentsError") throw error;
  if (wantsHelp(args)) {
    console.log("Usage: app [-v, --verbose] [-I, --include <DIR>]... --number <N> [FILE]...");
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
