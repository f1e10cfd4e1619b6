// The faults that are not in one argument: what is missing, and what does not go together.
import { ArgumentsError } from "../../common/error.js";
import type { Field } from "../declare/field.js";
import type { Place } from "../declare/place.js";
import { labelOf, placed, type Use } from "../read/reading.js";
import type { Yields } from "./yields.js";

/** Sorts into line order. What has no place in the line comes last. */
export const byPlace = (a: { index?: number }, b: { index?: number }): number => (a.index ?? 1e9) - (b.index ?? 1e9);

export const missing = ({ keys, env, _label: label }: Field, needer?: Use): ArgumentsError => {
  const reasons = [needer && labelOf(needer) + " needs it", env && "give it or set " + env];
  const kind = keys.length ? "missing option" : "missing argument";
  const cause = reasons.filter(Boolean).join("; ") || undefined;
  return placed(new ArgumentsError(kind, { key: label ?? keys.join("/"), cause }));
};

export const relationProblemsOf = (place: Place, uses: ReadonlyMap<unknown, readonly Use[]>): ArgumentsError[] => {
  const problems: ArgumentsError[] = [];
  const fieldNamed = (name: string) => place._fields.find((field) => field._name === name) as Field;
  /** The use that gives the field its value, unless that turns it off. */
  const given = (name: string): Use[] => {
    const field = fieldNamed(name);
    const last = uses.get(field)?.at(-1);
    return last && !last._isOff && !(field._kind as Yields)._turnsOff?.(last) ? [last] : [];
  };

  for (const names of place.conflicts ?? []) {
    const [first, ...others] = names.flatMap(given).sort(byPlace);
    for (const use of others) {
      const cause = "cannot be used with " + labelOf(first);
      problems.push(placed(new ArgumentsError("conflicting options", { key: labelOf(use), cause }), use.index));
    }
  }
  for (const [name, needs = []] of Object.entries(place.requires ?? {})) {
    const [use] = given(name);
    for (const need of needs) if (use && !given(need).length) problems.push(missing(fieldNamed(need), use));
  }
  return problems;
};
