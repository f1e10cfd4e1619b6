// Turns the uses of each field into its value, from the line, the environment or the default.
import { convert } from "../common/convert.js";
import { ArgumentsError } from "../common/error.js";
import { copy } from "./copy.js";
import type { Match, Use } from "./match.js";
import type { Slot } from "./scope.js";

const usesOf = (slot: Slot, match: Match): Use[] | undefined => {
  const uses = match._uses.get(slot);
  const text = uses || !slot.env ? undefined : process.env[slot.env];
  return text === undefined ? uses : [{ _label: slot.env, _texts: [text] }];
};

const valueFor = (slot: Slot, match: Match): unknown => {
  const uses = usesOf(slot, match);
  if (slot.kind === "count") return uses?.length ?? 0;
  if (slot.kind === "flag") return uses ? !uses.at(-1)?._isNegated : (slot.default ?? false);

  const isList = slot.multiple || slot.variadic;
  if (!uses) {
    if (slot.required) {
      const kind = slot.kind === "free" ? "missing argument" : "missing option";
      match._report(new ArgumentsError(kind, { key: slot.keys.join("/") || slot.hint }));
    }
    return copy(isList ? (slot.default ?? []) : slot.default);
  }

  let values: unknown[] = [];
  for (const use of uses) {
    if (slot.lastWins && !slot.multiple) values = [];
    else if (!isList && use !== uses[0]) {
      match._report(new ArgumentsError("repeated option", { key: use._label }), use._index);
    }
    if (!use._texts.length) values.push(copy(slot.bare));
    for (const text of use._texts) {
      try {
        values.push(convert(text, slot.type, use._label));
      } catch (error) {
        match._report(error, use._index);
      }
    }
  }
  return isList ? values : values[0];
};

/** What `parse` returns. Each fault that shows on the way joins the match's problems, which end up in line order. */
export const resultOf = (match: Match): object => {
  const [root, ...children] = match._scope._path.map(({ name, _slots }) => ({
    name,
    // Unlike an assignment, this makes a field named `__proto__` a plain property.
    fields: Object.fromEntries(_slots.map((slot) => [slot._name, valueFor(slot, match)])) as object,
  }));
  let parent = root.fields;
  for (const command of children) {
    Object.assign(parent, { command });
    parent = command;
  }
  // A fault with no place comes last.
  const last = 2 ** 32;
  match._problems.sort((a, b) => (a.index ?? last) - (b.index ?? last));
  return root.fields;
};
