import { envArgs } from "../common/env.js";
import { ArgumentsError } from "../common/error.js";
import { clip, hintsFor } from "../common/hints.js";

interface Settings {
  /** What an error line starts with. The default is the script's file name. */
  readonly name?: string | undefined;
  /** The program's help text. The options that it names are offered for typos. */
  readonly help?: string | undefined;
}

const OPTION_NAMES = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;

const rethrowUnlessClosedPipe = (error: unknown): void => {
  if ((error as NodeJS.ErrnoException | undefined)?.code !== "EPIPE") throw error;
};

const describe = ({ kind, message, value = "" }: ArgumentsError, help = ""): string => {
  const names = (kind === "unexpected argument" && /^[-–—]/.test(value) && help.match(OPTION_NAMES)) || [];
  // `dispatch` has given its own hints.
  return clip(message) + (kind === "unknown command" ? "" : hintsFor(value, names)) + (help && " (see --help)");
};

/**
 * Awaits `main()`. An `ArgumentsError` becomes `name: message` on standard error, with exit code 2; help and version
 * go to standard output. A closed pipe is silent, and any other error is rethrown.
 */
export const run = async (main: () => unknown, { name, help }: Settings = {}): Promise<void> => {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off("error", rethrowUnlessClosedPipe).on("error", rethrowUnlessClosedPipe);
  }
  try {
    await main();
  } catch (thrown) {
    let error = thrown as Partial<SuppressedError> | undefined;
    // When a `using` scope throws, `finish()` then objects to what was never read. The first error is the real one.
    while (error?.name === "SuppressedError" && error.error instanceof ArgumentsError) error = error.suppressed;
    if (!(error instanceof ArgumentsError)) return rethrowUnlessClosedPipe(error);
    if (error.kind === "help" || error.kind === "version") {
      process.stdout.write(error.message + "\n");
      process.exitCode = 0;
    } else {
      name ??= process.argv[process.argv.length - envArgs().length - 1].replace(/.*[/\\]/, "");
      // An error from spec comes with its hints and its usage line.
      process.stderr.write(`${name}: ${error.problems ? error.message : describe(error, help)}\n`);
      process.exitCode = 2;
    }
  }
};
