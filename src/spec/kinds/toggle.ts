import type { Keys } from "../../common/syntax.js";
import { stateOf } from "./flag.js";
import { define } from "./kind.js";
import type { Described, Field, FromEnv } from "./settings.js";

/** A flag with a `--no-name` for each long key. Its result is `undefined` when neither is given. */
export const toggle = (keys: Keys, settings?: Described & FromEnv): Field<boolean | undefined> =>
  define(
    keys,
    { ...settings, negatable: true },
    { _settings: ["env", "negatable"], _yield: stateOf, _placeholder: "" },
  );
