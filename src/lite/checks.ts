// What the fields and children of one command have to keep to, between them.
import type { Row } from "./help.js";
import { refuse, SEE_SPEC } from "./refuse.js";
import type { Slot } from "./slot.js";

/** No two rows have a key in common, and no two children a name. `child` is the command's name, if it has a parent. */
export const checkKeys = (rows: readonly Row[], child: string): void =>
  rows
    .flatMap((row) => row._keys)
    .forEach((key, index, keys) => {
      if (keys.includes(key, index + 1)) refuse("repeated " + key + (child && " in " + child));
    });

/** Each free argument has to be told from the one before it. */
export const checkFrees = (frees: readonly Slot[]): void =>
  frees.forEach((slot, index) => {
    const before = frees[index - 1];
    if (before && (before._isList || (slot._isRequired && !before._isRequired))) {
      // Spec reads `SOURCE... TARGET`.
      const isInSpec = before._isRequired && slot._isRequired && !slot._isList;
      refuse("invalid argument " + slot._usage + " after " + before._usage + (isInSpec ? SEE_SPEC : ""));
    }
  });
