import type { Keys } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import { define, type Whole } from "./define.js";
import { FLAG } from "./flag.js";
import type { FromEnv, Keyed } from "./settings.js";

const TOGGLE: Whole = /* @__PURE__ */ Object.assign({}, FLAG, {
  _name: "toggle",
  _settings: ["env", "negatable"],
  _value: (field, uses, ...more) => (uses.length ? FLAG._value(field, uses, ...more) : undefined),
} satisfies Partial<Whole>);

/** A flag with a `--no-name` for each long key. Its result is `undefined` when neither is given. */
export const toggle = (keys: Keys, settings?: Keyed & FromEnv): Field<boolean | undefined> =>
  Object.assign(define<boolean | undefined>(TOGGLE, keys, settings), { negatable: true });
