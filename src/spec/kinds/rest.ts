import { addItem, assign, isFull } from "../arguments.js";
import { check } from "../checks.js";
import type { Match } from "../match.js";
import { readOptions } from "../options.js";
import type { Slot } from "../scope.js";
import { define } from "./kind.js";
import type { Completed, Described, Field } from "./settings.js";

interface RestSettings extends Described, Completed {
  /** For wrappers: also takes each argument that no field takes, as typed. */
  readonly unknown?: boolean | undefined;
}

/** Whether the option at `index` has a key that nobody declared. A trial reading finds out, and is thrown away. */
const hasUnknownKey = (match: Match, index: number): boolean => {
  const trial: Match = { ...match, _items: [], _uses: new Map(), _problems: [] };
  if (match._argv[index][0] === "-") readOptions(trial, index);
  return trial._problems.some(({ kind }) => kind === "unexpected argument");
};

/** All that follows `--`, called `name` in the help. The free fields get none of it. */
export const rest = (name: string, settings?: RestSettings): Field<string[]> =>
  define([], settings, {
    _settings: ["unknown", "complete"],
    _label: name,
    _check(slot) {
      check(slot._scope, slot === slot._scope._rests[0], "more than one rest");
    },
    _claim(match, index, isFree) {
      const take = (index: number) => assign(match, this as Slot, addItem(match, index));
      if (!isFree && match._argv[index] === "--") {
        match._isEnded = true;
        while (match._next < match._argv.length) take(match._next++);
        return true;
      }
      // Where a command is due, a word is that command or a typo.
      const isUnknown =
        settings?.unknown && (isFree ? isFull(match) && !match._scope._children.length : hasUnknownKey(match, index));
      if (isUnknown) take(index);
      if (isUnknown && isFree && match._scope.stopAtFirstFree) match._isEnded = true;
      return isUnknown;
    },
    _yield: (uses) => uses.map((use) => use._texts[0]),
    _placeholder: settings?.unknown ? `[${name}]...` : `[-- <${name}>...]`,
  });
