// What the kinds with values yield: options and free arguments.
import { type Converter, convert } from "../../common/convert.js";
import { ArgumentsError } from "../../common/error.js";
import { copy } from "../copy.js";
import { type Match, report, type Use } from "../match.js";
import { reportMissing } from "../relations.js";
import type { Slot } from "../scope.js";

/** What `type` makes of `text`. A refusal joins the problems, so that the rest of the line is still checked. */
export const convertFor = (use: Use, text: string, type: Converter<unknown> | undefined, match: Match): unknown => {
  try {
    return convert(text, type, use._label);
  } catch (error) {
    report(match, error, use.index);
  }
};

export const valueFrom = (uses: readonly Use[], match: Match, slot: Slot): unknown => {
  const { _repeats: isList, delimiter } = slot;
  if (!uses.length) {
    if (slot.required) reportMissing(match, slot);
    return isList ? (copy(slot.default) ?? []) : copy(slot.default);
  }

  // A variadic option with `lastWins` is replaced by a repeat too, but the command's setting is for single ones alone.
  const isReplaced = !slot.multiple && (slot.lastWins ?? (!isList && slot._scope.lastWins));
  let values: unknown[] = [];
  for (const use of uses) {
    if (isReplaced || use._isOff) values = [];
    if (use._isOff) continue;
    if (!isList && values.length) report(match, new ArgumentsError("repeated option", { key: use._label }), use.index);
    if (!use._texts.length) values.push(copy(slot.bare));
    for (const text of use._texts) {
      for (const part of delimiter ? text.split(delimiter) : [text])
        values.push(convertFor(use, part, slot.type, match));
    }
  }
  // Only `--no-name` leaves no value.
  return values.length > 0 && (isList ? values : values[0]);
};
