// The faults that are not in one argument: what is missing, and what does not go together.
import { ArgumentsError } from "../common/error.js";
import { byPlace, type Match, report, type Use } from "./match.js";
import type { Scope, Slot } from "./scope.js";

export const reportMissing = (match: Match, { keys, env, _label }: Slot, needer?: Use): void => {
  const reasons = [needer && needer._label + " needs it", env && "give it or set " + env];
  const kind = keys.length ? "missing option" : "missing argument";
  const cause = reasons.filter(Boolean).join("; ") || undefined;
  report(match, new ArgumentsError(kind, { key: _label ?? keys.join("/"), cause }));
};

export const checkRelations = (match: Match, { _slots: slots, conflicts = [], requires = {} }: Scope): void => {
  const slotOf = (name: string) => slots.find((slot) => slot._name === name) as Slot;
  /** The use that gives the field its value, unless that turns it off. */
  const usesOf = (name: string): Use[] =>
    match._uses
      .get(slotOf(name))
      ?.slice(-1)
      .filter((use) => !use._isOff) ?? [];

  for (const names of conflicts) {
    const [first, ...others] = names.flatMap(usesOf).sort(byPlace);
    for (const { _label: key, index } of others) {
      const cause = "cannot be used with " + first._label;
      report(match, new ArgumentsError("conflicting options", { key, cause }), index);
    }
  }
  for (const [name, needs = []] of Object.entries(requires)) {
    const [use] = usesOf(name);
    for (const need of needs) if (use && !usesOf(need).length) reportMissing(match, slotOf(need), use);
  }
};
