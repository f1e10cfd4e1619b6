// The rule that `wantsHelp` and `withHelp` share: `-h` or `--help` asks, unless the word ahead of it may take it.
import type { PageKeys } from "./page.js";

/** To add to a page, since few usage lines list these flags, and `-vh` is a cluster of flags only with them. */
export const HELP_FLAGS = "[-h|--help]";

/** An option may take the next word, unless it has an `=` or is a flag. Only a page tells that `-5` or `-2h` is no key. */
export const mayTakeNext = (word: string, takesValue: PageKeys | "" | undefined): boolean =>
  /^-[^=]+$/.test(word) && (!takesValue || (takesValue[word] ?? /^-[^\d. ]/.test(word)));

/**
 * What is left of a cluster without the flags at its start, other than `h`. So `-vh` is a request, `-vf` the harmless
 * `-`, and `-vo` the key that takes the next word. Nothing is left of `-vofile`, which has its value.
 */
export const withoutFlags = (word: string, takesValue: PageKeys): string => {
  if (!/^-[^-]/.test(word) || word in takesValue) return word;
  let rest = "";
  let isPastFlags: boolean | undefined;
  for (const letter of word.slice(1)) {
    isPastFlags ||= takesValue["-" + letter] !== false;
    if (isPastFlags || (letter === "h" && !rest)) rest += letter;
  }
  return rest[1] && takesValue["-" + rest[0]] ? "" : "-" + rest;
};
