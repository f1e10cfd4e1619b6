// Makes each field's value, from the line, a variable or the default.
import type { ArgumentsError } from "../../common/error.js";
import type { Field } from "../declare/field.js";
import type { Place } from "../declare/place.js";
import type { Reading, Use } from "../read/reading.js";
import { byPlace, isOverruled, relationProblemsOf } from "./relations.js";
import type { Yields } from "./yields.js";

export type Variables = Readonly<Record<string, string | undefined>>;

export interface Result {
  /** Each command that the line chose, with the values of its fields. The outermost comes first. */
  readonly _commands: readonly { name: string; fields: object }[];
  /** Every fault, in line order. */
  readonly _problems: ArgumentsError[];
}

export const resultOf = (reading: Reading, variables: Variables): Result => {
  const problems = [...reading._problems];
  const uses = new Map<Field, Use[]>();
  for (const use of reading._uses) if (use._field && !uses.get(use._field)?.push(use)) uses.set(use._field, [use]);

  const valueFor = (field: Field, place: Place): unknown => {
    // An empty variable is unset: `PORT=` is how a shell user unsets it for one command.
    const text = field.env && !uses.has(field) && variables[field.env];
    const use = text && { _place: place, _field: field, _label: field.env, _texts: [text] };
    if (use && !isOverruled(use, uses)) uses.set(field, [use]);
    return (field._kind as Yields)._value(field, uses.get(field) ?? [], problems, place);
  };

  const commands = reading._place._path.map((place) => {
    const entries = place._fields.map((field) => [field._name, valueFor(field, place)]);
    problems.push(...relationProblemsOf(place, uses));
    // Unlike an assignment, this makes a field named `__proto__` a plain property.
    return { name: place.name, fields: Object.fromEntries(entries) };
  });
  return { _commands: commands, _problems: problems.sort(byPlace) };
};

/** What `parse` returns: the outermost command's fields, with each child as the `command` of its parent. */
export const nested = ([root, ...children]: Result["_commands"]): object => {
  const result = { ...root.fields };
  let parent: { command?: object } = result;
  for (const child of children) parent = parent.command = { ...child } as object;
  return result;
};
