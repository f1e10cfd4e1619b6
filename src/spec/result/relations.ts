// The faults that are not in one argument: what is missing, and what does not go together.
import { ArgumentsError } from "../../common/error.js";
import { type Field, isRequired, listed } from "../declare/field.js";
import type { Place } from "../declare/place.js";
import { labelOf, placed, type Use } from "../read/reading.js";
import type { Yields } from "./yields.js";

/** Sorts into line order. What has no place in the line comes last. */
export const byPlace = (a: { index?: number }, b: { index?: number }): number => (a.index ?? 1e9) - (b.index ?? 1e9);

type Uses = ReadonlyMap<unknown, readonly Use[]>;

const fieldNamed = (name: string, place: Place) => place._fields.find((field) => field._name === name) as Field;

const isOn = (use: Use | undefined): use is Use =>
  !!use && !use._isOff && !((use._field as Field)._kind as Yields)._turnsOff?.(use);

/** The last use of each of these fields that is given, and not turned off. */
const givenOf = (names: readonly string[], place: Place, uses: Uses): Use[] =>
  names.map((name) => uses.get(fieldNamed(name, place))?.at(-1)).filter(isOn);

/** What the line has that conflicts with `field`, if anything. */
const rivalOf = ({ _name: name }: Field, place: Place, uses: Uses): Use | undefined =>
  place.conflicts
    ?.flatMap((names) => (names.includes(name as string) ? givenOf(names, place, uses) : []))
    .find((use) => use.kind);

/** Whether this use of a variable gives way to the line. */
export const isOverruled = (variable: Use, uses: Uses): unknown =>
  rivalOf(variable._field as Field, variable._place, uses) && isOn(variable);

/** The fault for a field, or for several if any one would do. */
const missing = (fields: readonly Field[], place: Place, uses: Uses, needer?: Use): ArgumentsError => {
  // It would not help to give one that conflicts with the line, or to set its variable.
  const open = fields.filter((field) => !rivalOf(field, place, uses));
  const variables = open.flatMap(({ env }) => env || []).join(" or ");
  const rival = !open.length && rivalOf(fields[0], place, uses);
  const reasons = [
    needer && labelOf(needer) + " needs it",
    rival && labelOf(rival) + " rules it out",
    variables && "give it or set " + variables,
  ];
  const kind = fields[1] || fields[0].keys.length ? "missing option" : "missing argument";
  const key = fields.map((field) => field._label ?? field.keys.join("/")).join(" or ");
  return placed(new ArgumentsError(kind, { key, cause: reasons.filter(Boolean).join("; ") || undefined }));
};

export const relationProblemsOf = (place: Place, uses: Uses): ArgumentsError[] => {
  // A field is missing once, however many need it.
  const reported = place._fields.filter((field) => isRequired(field) && !uses.has(field));
  const problems = reported.map((field) => missing([field], place, uses));
  for (const names of place.conflicts ?? []) {
    const [first, ...others] = givenOf(names, place, uses).sort(byPlace);
    for (const use of others) {
      const cause = "cannot be used with " + labelOf(first);
      problems.push(placed(new ArgumentsError("conflicting options", { key: labelOf(use), cause }), use.index));
    }
  }
  if (!place.requires && !place.requiresOne) return problems;
  for (const [name, needs = []] of Object.entries(place.requires ?? {})) {
    const [needer] = givenOf([name], place, uses);
    for (const field of needs.map((need) => fieldNamed(need, place))) {
      if (needer && !isOn(uses.get(field)?.at(-1)) && !reported.includes(field)) {
        reported.push(field);
        problems.push(missing([field], place, uses, needer));
      }
    }
  }
  for (const names of place.requiresOne ?? []) {
    const fields = names.map((name) => fieldNamed(name, place));
    const isSettled = givenOf(names, place, uses).length || fields.some((field) => reported.includes(field));
    if (!isSettled) problems.push(missing(listed(fields).length ? listed(fields) : fields, place, uses));
  }
  return problems;
};
