// Why an argument is left over: one reason, as the end of a message, or none.
import { hintsFor } from "../../common/hints.js";
import type { Note } from "../../common/note.js";
import { type Asked, takenAmong } from "./asked.js";
import { cut, isSlip } from "./cut.js";
import { writeAs } from "./rewrite.js";

/** Why nobody asked for `key`, which is no typo. */
const whyUnknown = (key: string, offered: readonly string[], isBeforeCommand: boolean | undefined): string => {
  if (isBeforeCommand) return "; the command comes first";
  return offered.includes(key) ? "; " + key + " is not accepted here" : "";
};

/**
 * @param left What the error quotes. Of a cluster, that is the letters that no query took.
 * @param offered The keys that a message may suggest.
 */
export const whyLeftOver = (
  left: string,
  [, args, index, end]: Note,
  asked: Asked,
  offered: readonly string[],
  isBeforeCommand: boolean | undefined,
): string => {
  // With `-n` taken, what is left of `-no-canary` would pass for a typo of `--canary`.
  const typed = args[index] ?? left;
  const [, last, value] = cut(typed, asked);
  const known = asked.get(last);
  if (index > end) return known ? "; after --, nothing is an option" : "";
  if (!known) return hintsFor(typed, offered) || whyUnknown(last, offered, isBeforeCommand);
  if (isSlip(typed, asked, offered)) return hintsFor(typed, offered);
  const [leftKeys] = cut(left, asked);
  const repeated = takenAmong(leftKeys, asked, (takenAt) => takenAt <= index);
  if (repeated) return "; " + repeated + " was given more than once";
  // One that was taken further on may have been no option, as in `-vo -v`.
  if (takenAmong(leftKeys, asked, (takenAt) => takenAt > index)) return "";
  if (value !== undefined && !known.value) return "; " + last + " takes no value";
  return writeAs(typed, asked, left);
};
