/** What to say of a missing command, or of an unknown one with no near name. A long list is left to the help. */
export const commandList = (names: readonly string[]): string | undefined => {
  const list = names.join(", ");
  if (list && list.length < 200) return "expected one of " + list;
};

/** A script runner such as pnpm passes on the `--` that npm drops. */
export const DASHES_FIRST = "-- stands before the command";
