import { envArgs } from "../common/env.js";
import { ArgumentsError } from "../common/error.js";
import { watchForClosedPipe } from "../common/output.js";
import { describe } from "./reasons/describe.js";

interface Settings {
  /** What an error line starts with. The default is the outermost command's name from spec, else the script's. */
  readonly name?: string | undefined;
  /** The program's help text. Its options are offered for typos, and its usage line is shown for a missing argument. */
  readonly help?: string | undefined;
}

/** The script's file name, or the executable's where there is no script. */
const programName = (): string => {
  const { argv, versions, defaultApp } = process as NodeJS.Process & { defaultApp?: boolean };
  const script = argv[argv.length - envArgs().length - 1];
  const isPackagedElectron = versions.electron && !defaultApp && !process.env.ELECTRON_RUN_AS_NODE;
  return (isPackagedElectron || script[0] === "-" ? argv[0] : script).replace(/.*[/\\]/, "");
};

/**
 * Awaits `main()`. An `ArgumentsError` becomes `name: message` on standard error, with exit code 2; help and version
 * go to standard output. Any other error is rethrown. If the reader of standard output goes, the program ends quietly.
 */
export const run = async (main: () => unknown, { name, help }: Settings = {}): Promise<void> => {
  watchForClosedPipe();
  try {
    await main();
  } catch (thrown) {
    let error = thrown as Partial<SuppressedError> | undefined;
    // When a `using` scope throws, `finish()` then objects to what was never read. The first error is the real one.
    while (error?.name === "SuppressedError" && error.error instanceof ArgumentsError) error = error.suppressed;
    if (!(error instanceof ArgumentsError)) throw error;
    if (error.kind === "help" || error.kind === "version") {
      process.stdout.write(error.message + "\n");
      process.exitCode = 0;
    } else {
      // An error from spec or lite is already described.
      process.stderr.write(
        `${name ?? error.program ?? programName()}: ${"program" in error ? error.message : describe(error, error.page ?? help)}\n`,
      );
      process.exitCode = 2;
    }
  }
};
