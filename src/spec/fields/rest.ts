import { type Field, isRequired } from "../declare/field.js";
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
  _repeats: true,
  _settings: ["unknown", "complete"],
  _check: (_, earlier) => earlier.some(({ _kind: kind }) => kind === REST) && "more than one rest",
  _startsAt(field, at, uses) {
    // Without its `--`, a file called `-rf` would reach the wrapped program as options.
    if (!at._isEnded) return field.unknown && uses.some((use) => use._field === field) ? "kept" : "dropped";
    // After `stopAtFirstFree` it is text, but the only way to reach a plain rest.
    const isWanted = !field.unknown && isFull({ ...at, _freeCount: at._freeCount + at._argv.length - at._index - 1 });
    return isWanted ? "dropped" : undefined;
  },
  _claims({ unknown }, at, options) {
    const { stopAtFirstFree, _frees: frees, _children: children } = at._place;
    // `wrap -- ls -l` has to name its program as `wrap ls -l` does.
    if (at._isAfterDashes) return !(stopAtFirstFree && frees.slice(at._freeCount).some(isRequired));
    // Where a command is due, a word is that command or a typo.
    return unknown && (options ? options.some(isUnknown) : isFull(at) && !children.length);
  },
  _value: (_, uses) => uses.map((use) => use._texts[0]),
  _placeholder: ({ unknown, _label: name }) => (unknown ? `[${name}]...` : `[-- <${name}>...]`),
};

/** All that follows `--`, called `name` in the help. */
export const rest = (name: string, settings?: RestSettings): Field<string[]> => define(REST, [], settings, name);
