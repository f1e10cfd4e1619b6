// Turns the uses of each field into its value, from the line, the environment or the default.
import { addUse, byPlace, type Match } from "./match.js";
import { checkRelations } from "./relations.js";
import type { Slot } from "./scope.js";

const valueFor = (slot: Slot, match: Match): unknown => {
  const text = slot.env && !match._uses.has(slot) ? process.env[slot.env] : undefined;
  if (text !== undefined) addUse(match, slot, { _label: slot.env, _texts: [text] });
  return slot._yield(match._uses.get(slot) ?? [], match, slot);
};

/** What `parse` returns. Each fault that shows on the way joins the match's problems, which end up in line order. */
export const resultOf = (match: Match): object => {
  const [root, ...children] = match._scope._path.map((scope) => {
    // Unlike an assignment, this makes a field named `__proto__` a plain property.
    const fields = Object.fromEntries(scope._slots.map((slot) => [slot._name, valueFor(slot, match)]));
    checkRelations(match, scope);
    return { name: scope.name, fields };
  });
  let parent: { command?: object } = root.fields;
  for (const child of children) parent = parent.command = child as object;
  match._problems.sort(byPlace);
  return root.fields;
};
