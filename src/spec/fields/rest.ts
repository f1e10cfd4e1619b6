import type { Field } from "../declare/field.js";
import { isUnknown } from "../read/options.js";
import { isFull } from "../read/position.js";
import { define, type Whole } from "./define.js";
import type { Completed, Described } from "./settings.js";

interface RestSettings extends Described, Completed {
  /** For wrappers: also takes each argument that no field takes, as typed. */
  readonly unknown?: boolean | undefined;
}

const REST: Whole = {
  _name: "rest",
  _isRest: true,
  _settings: () => ["unknown", "complete"],
  _check: (_, earlier) => earlier.some(({ _kind: kind }) => kind === REST) && "more than one rest",
  _claims: ({ unknown }, at, options) =>
    at._isAfterDashes ||
    // Where a command is due, a word is that command or a typo.
    (unknown && (options ? options.some(isUnknown) : isFull(at) && !at._place._children.length)),
  _value: (_, uses) => uses.map((use) => use._texts[0]),
  _placeholder: ({ unknown, _label: name }) => (unknown ? `[${name}]...` : `[-- <${name}>...]`),
};

/** All that follows `--`, called `name` in the help. The free fields get none of it. */
export const rest = (name: string, settings?: RestSettings): Field<string[]> => define(REST, [], settings, name);
