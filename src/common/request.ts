/**
 * Whether `-h` or `--help` is left in `args`, where it can be no option's value. Call it in your `catch`, when the
 * queries have taken the values that they know.
 */
export const wantsHelp = (args: { remaining(): string[] }): boolean =>
  args.remaining().some(
    (arg, index, left) =>
      // An option that is still unread may take the next argument, unless it has an `=`.
      /^(-h|--help)$/.test(arg) && !/^-[^=]+$/.test(left[index - 1]) && left.lastIndexOf("--", index) < 0,
  );
