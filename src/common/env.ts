/** What Electron adds to `process`. `defaultApp` is set under `electron .`, and `parentPort` in a utility process. */
type Electron = { readonly defaultApp?: boolean; readonly parentPort?: object };

/** The arguments that the user gave this program, without the runtime, its options or the script's name. */
export const envArgs = (): string[] =>
  process.argv.slice(
    // Code that is given on the command line has no script name to skip. Nor has a packaged Electron app.
    process.execArgv.some((arg) => /^-(-eval|-print|e|p|pe)(=|$)/.test(arg)) ||
      (process.versions.electron &&
        !(process as Electron).defaultApp &&
        !(process as Electron).parentPort &&
        !process.env.ELECTRON_RUN_AS_NODE)
      ? 1
      : 2,
  );
