// Finds keys among the letters of a cluster such as `-xvf`.
import { looksLikeOption } from "../common/syntax.js";
import { spells } from "./attached.js";

/**
 * The letters of an argument that may still be keys: `undefined` while it is untouched, what is left of a partly
 * consumed cluster, or `""` for none. They are kept without the dash, so dropping the first one copies nothing.
 */
export type Letters = string | undefined;

/** The one of `keys` that `arg`, which has a dash, holds, whole or as a letter. The search ends wherever a value could start. */
export const findKey = (
  arg: string,
  keys: readonly string[],
  letters?: Letters,
  valueKeys?: readonly string[],
  wantsValue?: boolean,
): string | undefined => {
  if (letters === undefined) {
    for (const key of keys) if (spells(arg, key)) return key;
  }
  // The first two tests only save time.
  if (arg[1] === "-" || !arg[2] || !looksLikeOption(arg)) return;
  if (FEATURE.SHORT_SPACE_OPT && valueKeys?.some((key) => spells(arg, key))) return;
  for (const letter of letters ?? arg.slice(1)) {
    const key = "-" + letter;
    if (keys.includes(key)) return key;
    if (letter === "=") return;
    // With no list, any letter might take the rest as its value, so a value's key has to come first.
    if (FEATURE.SHORT_SPACE_OPT && (valueKeys ? valueKeys.includes(key) : wantsValue)) return;
  }
};

/** What was typed after `key`, whether it stands whole or as a letter. */
export const textAfter = (arg: string, key: string): string =>
  arg === key ? "" : arg.slice(arg.indexOf(key.slice(1), 1) + key.length - 1);

/** The letters ahead of `end`, which is a key and what was typed after it, or `undefined` if `end` has lost a letter. */
export const withoutEnd = (letters: string, end: string): Letters =>
  letters.endsWith(end) ? letters.slice(0, -end.length) : undefined;
