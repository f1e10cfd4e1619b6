// What the kinds with values yield: options and free arguments.
import { type Converter, convert } from "../../common/convert.js";
import { copy } from "../../common/copy.js";
import { ArgumentsError } from "../../common/error.js";
import { isList } from "../declare/field.js";
import { labelOf, placed, type Use } from "../read/reading.js";
import type { Yields } from "../result/yields.js";
import { withoutText } from "./variable.js";

/** What `type` makes of `text`. A refusal joins the problems, so that the rest of the line is still checked. */
export const convertFor = (
  use: Use,
  text: string,
  type: Converter<unknown> | undefined,
  problems: ArgumentsError[],
): unknown => {
  try {
    return convert(text, type, labelOf(use));
  } catch (error) {
    // A use with no kind is a variable.
    problems.push(placed(use.kind ? error : withoutText(error as ArgumentsError, text, type), use.index));
  }
};

export const valueFrom: Yields["_value"] = (field, uses, problems, owner) => {
  const { delimiter } = field;
  const isMany = isList(field);
  if (!uses.length) return copy(isMany ? (field.default ?? []) : field.default);

  // A variadic option with `lastWins` is replaced by a repeat too, but the command's setting is for single ones alone.
  const isReplaced = !field.multiple && (field.lastWins ?? (!isMany && owner.lastWins));
  let values: unknown[] = [];
  for (const use of uses) {
    if (isReplaced || use._isOff) values = [];
    if (use._isOff) continue;
    if (!isMany && values.length) {
      problems.push(placed(new ArgumentsError("repeated option", { key: use._label }), use.index));
    }
    if (!use._texts.length) values.push(copy(field.bare));
    for (const text of use._texts) {
      for (const part of delimiter ? text.split(delimiter) : [text]) {
        values.push(convertFor(use, part, field.type, problems));
      }
    }
  }
  // Only `--no-name` leaves no value.
  return values.length > 0 && (isMany ? values : values[0]);
};
