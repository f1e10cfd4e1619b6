// What both readings know of a value in the same argument as its key: `--key=value` and `-kvalue`.

/** Whether `arg` spells out `key` in full, alone or ahead of an `=`. */
export const spells = (arg: string, key: string): boolean =>
  arg === key || (FEATURE.EQ_SEPARATOR && arg.startsWith(key + "="));

/** The value in the text after a key, if this build reads one there. */
export const attachedValue = (after: string): string | undefined => {
  if (after[0] === "=") return FEATURE.EQ_SEPARATOR ? after.slice(1) : undefined;
  return FEATURE.SHORT_SPACE_OPT ? after : undefined;
};
