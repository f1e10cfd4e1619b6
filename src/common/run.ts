import { envArgs } from "./env.js";
import type { ArgumentsError } from "./error.js";
import { watchForClosedPipe } from "./output.js";

/**
 * Awaits `main()`. An `ArgumentsError` becomes `name: message` on standard error, with exit code 2; help and version
 * go to standard output. Any other error is rethrown. If the reader of standard output goes, the program ends quietly.
 */
export const run = async (main: () => unknown): Promise<void> => {
  watchForClosedPipe();
  try {
    await main();
  } catch (thrown) {
    const error = thrown as ArgumentsError | undefined;
    // `instanceof` would bring the class into the bundle.
    if (!error?.isArgumentsError) throw error;
    if (error.kind === "help" || error.kind === "version") {
      process.stdout.write(error.message + "\n");
      process.exitCode = 0;
    } else {
      // Where no command gave its name, the script stands just before the user's arguments.
      console.error(
        (error.program ?? process.argv.at(-1 - envArgs().length)?.replace(/.*[/\\]/, "")) + ": " + error.message,
      );
      process.exitCode = 2;
    }
  }
};
