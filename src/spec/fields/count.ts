import type { Keys } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import { define, type Whole } from "./define.js";
import type { Keyed } from "./settings.js";

const COUNT: Whole = { _name: "count", _repeats: true, _value: (_, uses) => uses.length, _placeholder: () => "..." };

/** An option with no value. Its result is how often it was given, as in `-vvv`. */
export const count = (keys: Keys, settings?: Keyed): Field<number> => define(COUNT, keys, settings);
