import type { ArgumentsError } from "../../common/error.js";
import type { Keys } from "../../common/syntax.js";
import { bool } from "../../common/values.js";
import type { Field } from "../declare/field.js";
import type { Use } from "../read/reading.js";
import { define, type Whole } from "./define.js";
import type { FromEnv, Keyed } from "./settings.js";
import { convertFor } from "./values.js";

interface FlagSettings extends Keyed, FromEnv {
  /** The result when the flag is absent. */
  readonly default?: boolean | undefined;
  /** Adds `--no-name` for each long key. The last one given wins. */
  readonly negatable?: boolean | undefined;
}

const stateOf = (use: Use, problems: ArgumentsError[]): unknown =>
  use._texts.length && !use._problem ? convertFor(use, use._texts[0], bool, problems) : !use._isOff;

/** A toggle is this too, with no default. */
export const FLAG: Whole = {
  _name: "flag",
  _settings: ["default", "env", "negatable"],
  _take({ _owner: owner }, attached, at) {
    const next = at._argv[at._index + 1];
    if (!owner.booleanValues) return;
    if (attached[0] === "=") return [attached.slice(1)];
    // Any other word may be a file's name.
    return !attached && (next === "true" || next === "false") ? [next] : undefined;
  },
  _value: (field, uses, problems) => uses.map((use) => stateOf(use, problems)).pop() ?? field.default ?? false,
  _turnsOff: (use) => stateOf(use, []) === false,
  _choices: ["true", "false"],
  // Nothing else in its row would tell how to turn it off.
  _placeholder: (field, owner) => (owner?.booleanValues && field.default && !field.negatable ? "[=false]" : ""),
  _shownDefault: (field) => field.default || undefined,
};

/** An option with no value. Its result is whether it was given. */
export const flag = (keys: Keys, settings?: FlagSettings): Field<boolean> => define(FLAG, keys, settings);
