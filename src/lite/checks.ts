// What a declaration has to keep to, beyond the rules for a single field's keys.
import type { Row } from "./help.js";
import { refuse } from "./refuse.js";

/** `owner` may have the `known` settings. Those that it could have on spec are `inSpec`. */
export const checkSettings = (
  owner: string | undefined,
  settings: object,
  known: readonly string[],
  inSpec: readonly string[],
): void => {
  // The usual cause is `flag("-v", "--verbose")`.
  if (typeof settings !== "object" || Array.isArray(settings)) {
    refuse(owner, "invalid settings: expected an object, and keys in one array");
  }
  for (const name in settings) {
    if (!known.includes(name)) refuse(owner, "unknown setting " + name, inSpec.includes(name));
  }
};

/** No two rows of the command `owner` have a key in common, and no two children a name. */
export const checkKeys = (owner: string, rows: readonly Row[]): void => {
  const keys = rows.flatMap((row) => row._keys);
  keys.forEach((key, index) => {
    if (keys.includes(key, index + 1)) refuse(owner, "repeated " + key);
  });
};

interface Free extends Row {
  readonly _isRequired: boolean | undefined;
  readonly _isList: boolean | undefined;
}

/** Each free argument has to be told from the one before it. */
export const checkFrees = (frees: readonly Free[]): void =>
  frees.slice(1).forEach((free, index) => {
    const before = frees[index];
    // An object puts a name such as `2` first, wherever it was written.
    if (/^\d+$/.test(before._name as string)) refuse(before._name, "invalid name: a number changes the order");
    if (free._isRequired && !before._isRequired)
      refuse(free._name, "unexpected required argument after an optional argument");
    if (before._isList) refuse(free._name, "unexpected argument after a list", free._isRequired && !free._isList);
  });
