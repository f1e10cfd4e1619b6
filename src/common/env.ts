/** What Electron adds to `process`. `type` is `"browser"` in its main process alone. `electron .` sets `defaultApp`. */
type Electron = { readonly type?: string; readonly defaultApp?: boolean };

/** The arguments that the user gave this program, without the runtime, its options or the script's name. */
export const envArgs = (): string[] =>
  process.argv.slice(
    // Code that is given on the command line has no script name to skip. Nor has a packaged Electron app.
    process.execArgv.some((arg) => /^-(-eval|-print|p?e|p)(=|$)/.test(arg)) ||
      ((process as Electron).type === "browser" && !(process as Electron).defaultApp)
      ? 1
      : 2,
  );
