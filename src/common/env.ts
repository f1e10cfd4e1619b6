/** The arguments that the user gave this program, without the runtime, its options or the script's name. */
export const envArgs = (): string[] =>
  // Code given on the command line has no script name to skip.
  process.argv.slice(process.execArgv.some((arg) => /^-(-eval|-print|e|p|pe)(=|$)/.test(arg)) ? 1 : 2);
