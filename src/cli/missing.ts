// Why an option or its value was not found: one reason, as the end of a message, or none.
import { hintsFor, nearest } from "../common/hints.js";
import type { Note, Step } from "../common/note.js";
import { askedIn, cut, takenAmong } from "./asked.js";
import { isSlip, writeAs } from "./rewrite.js";
import { typedOptions } from "./typed.js";

export const whyMissing = (
  isValue: boolean,
  [steps, index, end, isPartial]: Note,
  shown?: readonly string[],
): string => {
  const asked = askedIn(steps);
  // The last step is the query that failed. An earlier one for the same keys may have had the argument.
  const [aliases] = steps.at(-1) as Step;
  const before = isValue ? asked : askedIn(steps.slice(0, -1));
  const line = typedOptions(asked);

  const blame = (arg = ""): string => {
    const [name] = arg.split("=", 1);
    if (/^-?[–—]/.test(arg) || isSlip(arg, asked, shown)) {
      return nearest(name, aliases) ? "; in " + name + "," + hintsFor(name, aliases).slice(1) : "";
    }
    const [keys, last, value] = cut(arg, asked);
    const isTaken = !isPartial && takenAmong(keys, before);
    // To write `-vo` apart would not give it a value.
    const isCause = aliases.includes(last) && !(isValue && value === undefined);
    return isCause && !isTaken ? writeAs(arg, asked) : "";
  };
  return isValue ? blame(line.at(index - end)) : (line.map(blame).find(Boolean) ?? "");
};
