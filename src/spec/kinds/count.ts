import type { Keys } from "../../common/syntax.js";
import { define } from "./kind.js";
import type { Described, Field } from "./settings.js";

/** An option with no value. Its result is how often it was given, as in `-vvv`. */
export const count = (keys: Keys, settings?: Described): Field<number> =>
  define(keys, settings, { _settings: [], _yield: (uses) => uses.length, _placeholder: "...", _repeats: true });
