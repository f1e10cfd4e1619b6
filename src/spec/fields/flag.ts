import type { ArgumentsError } from "../../common/error.js";
import type { Keys } from "../../common/syntax.js";
import { bool } from "../../common/values.js";
import type { Field } from "../declare/field.js";
import type { Use } from "../read/reading.js";
import { define, type Whole } from "./define.js";
import type { Described, FromEnv } from "./settings.js";
import { convertFor } from "./values.js";

interface FlagSettings extends Described, FromEnv {
  /** The result when the flag is absent. */
  readonly default?: boolean | undefined;
  /** Adds `--no-name` for each long key. The last one given wins. */
  readonly negatable?: boolean | undefined;
}

/** What a use says. Only a variable has text. */
export const stateOf = (use: Use | undefined, problems: ArgumentsError[]): unknown =>
  use && (use._texts.length && !use._problem ? convertFor(use, use._texts[0], bool, problems) : !use._isOff);

export const turnsOff = (use: Use): boolean => stateOf(use, []) === false;

const FLAG: Whole = {
  _name: "flag",
  _settings: () => ["default", "env", "negatable"],
  _value: (field, uses, problems) => stateOf(uses.at(-1), problems) ?? field.default ?? false,
  _turnsOff: turnsOff,
  _shownDefault: (field) => field.default || undefined,
};

/** An option with no value. Its result is whether it was given. */
export const flag = (keys: Keys, settings?: FlagSettings): Field<boolean> => define(FLAG, keys, settings);
