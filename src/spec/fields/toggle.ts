import type { Keys } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import { define, type Whole } from "./define.js";
import { stateOf, turnsOff } from "./flag.js";
import type { Described, FromEnv } from "./settings.js";

const TOGGLE: Whole = {
  _name: "toggle",
  _settings: () => ["env", "negatable"],
  _value: (_, uses, problems) => stateOf(uses.at(-1), problems),
  _turnsOff: turnsOff,
};

/** A flag with a `--no-name` for each long key. Its result is `undefined` when neither is given. */
export const toggle = (keys: Keys, settings?: Described & FromEnv): Field<boolean | undefined> =>
  define(TOGGLE, keys, { ...settings, negatable: true });
