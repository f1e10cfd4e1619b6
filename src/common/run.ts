import { envArgs } from "./env.js";
import type { ArgumentsError } from "./error.js";
import { watchForClosedPipe } from "./output.js";

type Settings = {
  /** What an error line starts with. The default is the outermost command's name on lite and spec, else the script's. */
  readonly name?: string | undefined;
};

/**
 * Awaits `main()`. An `ArgumentsError` becomes `name: message` on standard error, with exit code 2; help and version
 * go to standard output. Any other error is rethrown. A closed pipe ends the program quietly, with 141.
 */
export const run = async (main: () => unknown, { name }: Settings = {}): Promise<void> => {
  watchForClosedPipe();
  try {
    await main();
  } catch (thrown) {
    let error = thrown as (ArgumentsError & Partial<SuppressedError>) | undefined;
    // When a `using` scope throws, `finish()` then objects to what was never read. The first error is the real one.
    while (error?.suppressed && error.error?.isArgumentsError) error = error.suppressed;
    // `instanceof` would bring the class into the bundle.
    if (!error?.isArgumentsError) throw error;
    if (error.kind === "help" || error.kind === "version") {
      process.exitCode = 0;
      // `console.log` would hide a full disk.
      process.stdout.write(error.message + "\n");
    } else {
      process.exitCode = 2;
      // The script stands just before the user's arguments.
      name ??= error.program ?? process.argv.at(-1 - envArgs().length)?.replace(/.*[/\\]/, "");
      console.error(name + ": " + error.message);
    }
  }
};
