// Why an argument is left over: one reason, as the end of a message, or none.
import { hintsFor } from "../common/hints.js";
import type { Note } from "../common/note.js";
import { askedIn, cut, takenAmong } from "./asked.js";
import { isSlip, writeAs } from "./rewrite.js";
import { typedOptions } from "./typed.js";

/** `shown` has the keys on the page, if there is one. No other key is then offered, since it may be hidden. */
export const whyLeftOver = (arg: string, [steps, index, end, isPartial]: Note, shown?: readonly string[]): string => {
  const asked = askedIn(steps);
  const [keys, last, value] = cut(arg, asked);
  const known = asked.get(last);
  if (index > end) return known ? "; after --, nothing is an option" : "";
  if (!known || isSlip(arg, asked, shown)) {
    const hints = hintsFor(arg, shown ?? [...asked.keys()]);
    if (hints || known) return hints;
    if (steps.some(([, what]) => what === "command")) return "; the command comes first";
    return shown?.includes(last) ? "; " + last + " is not accepted here" : "";
  }
  const repeated = takenAmong(keys, asked, index);
  if (repeated) return "; " + repeated + " was given more than once";
  // One that was taken further on may have been no option, as in `-vo -v`.
  if (takenAmong(keys, asked)) return "";
  if (value !== undefined && !known.value) return "; " + last + " takes no value";
  if (!isPartial) return writeAs(arg, asked, "it");
  // What is left of a cluster may have lost letters of its value.
  const typed = typedOptions(asked).at(index - end) ?? "";
  return cut(typed, asked)[1] === last ? writeAs(typed, asked) : "";
};
