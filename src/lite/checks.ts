// What the fields and children of one command have to keep to, between them.
import type { Row } from "./help.js";
import { refuse } from "./refuse.js";
import type { Slot } from "./slot.js";

/** No two rows of the command `owner` have a key in common, and no two children a name. */
export const checkKeys = (owner: string, rows: readonly Row[]): void => {
  const keys = rows.flatMap((row) => row._keys);
  keys.forEach((key, index) => {
    if (keys.includes(key, index + 1)) refuse(owner, "repeated " + key);
  });
};

/** Each free argument has to be told from the one before it. */
export const checkFrees = (frees: readonly Slot[]): void =>
  frees.forEach((slot, index) => {
    const before = frees[index - 1];
    // An object puts a name such as `2` first, wherever it was written.
    if (
      before &&
      (before._isList || (slot._isRequired && !before._isRequired) || /^\d+$/.test(before._name as string))
    ) {
      refuse(slot._name, "unexpected after " + before._name);
    }
  });
