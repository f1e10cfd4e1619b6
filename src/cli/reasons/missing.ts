// Why an option or its value was not found: one reason, as the end of a message, or none.
import { hintsFor, nearest } from "../../common/hints.js";
import type { Note } from "../../common/note.js";
import { looksLikeOption } from "../../common/syntax.js";
import { type Asked, takenAmong } from "./asked.js";
import { cut, isSlip } from "./cut.js";
import { writeAs } from "./rewrite.js";

/** Whether the argument after `arg` may be its value. The query for an unknown key may be yet to come. */
const mayTakeNext = (arg: string, asked: Asked): boolean | undefined => {
  const [, last, value] = cut(arg, asked);
  return asked.has(last) ? asked.get(last)?.value && value === undefined : looksLikeOption(arg) && !arg.includes("=");
};

/** The advice to spell `arg` as one of `aliases`, if it is near one. It leaves out any value. */
const respell = (arg: string, aliases: readonly string[]): string => {
  const [name] = arg.split("=", 1);
  return nearest(name, aliases) ? "; in " + name + "," + hintsFor(name, aliases).slice(1) : "";
};

/** `isValue` tells a missing value, whose argument is known, from a missing option, which any argument may hide. */
export const whyMissing = (
  isValue: boolean,
  [queries, args, index, end]: Note,
  asked: Asked,
  offered: readonly string[],
): string => {
  // The last query is the one that failed. It has every alias, where a missing value's error has one.
  const [aliases] = queries[queries.length - 1];

  // A hole does not shield an argument: in `-I -o -I -vox`, a query for `-o` takes the key whose value is `-vox`.
  const left = args.slice(0, end).filter((arg) => arg !== undefined);
  const isSuspect = (arg: string, at: number) =>
    (!isValue || arg === args[index]) && !mayTakeNext(left[at - 1] ?? "", asked);

  const isMistyped = (arg: string) => /^-?[–—]/.test(arg) || isSlip(arg, asked, offered);

  const isMendedApart = (arg: string): boolean => {
    const [keys, last, value] = cut(arg, asked);
    // Written apart, `-vo` would still have no value, and `-v -vo x` would have one `-v` too many.
    const lacksValue = isValue && value === undefined;
    const repeatsKey = takenAmong(keys, asked, (takenAt) => args[takenAt] !== arg);
    return aliases.includes(last) && !lacksValue && !repeatsKey;
  };

  const adviceFor = (arg: string): string => {
    if (isMistyped(arg)) return respell(arg, aliases);
    return isMendedApart(arg) ? writeAs(arg, asked) : "";
  };
  return left.filter(isSuspect).map(adviceFor).find(Boolean) ?? "";
};
