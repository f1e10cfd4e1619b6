// The fields. Each says its kind, which settings it takes, and what it sets itself.
import type { Absent, Expected, IfList, NullDefault, Off, Probe, Value } from "../common/inference.js";
import type { Keys } from "../common/syntax.js";
import type { Described, FlagSettings, List, OptionSettings, Single, Valued } from "./settings.js";
import { define, type Field, type Traits } from "./slot.js";

/** An option with no value. Its result is whether it was given. */
export const flag = (keys: Keys, settings?: FlagSettings): Field<boolean> =>
  define("flag", keys, ["help", "default", "negatable"], { bare: true, default: false }, settings);

/** A flag with a `--no-name` for each long key. Its result is `undefined` when neither is given. */
export const toggle = (keys: Keys, settings?: Described): Field<boolean | undefined> =>
  define("flag", keys, ["help"], { bare: true, negatable: true }, settings);

/** An option with no value. Its result is how often it was given, as in `-vvv`. */
export const count = (keys: Keys, settings?: Described): Field<number> =>
  ((name) => {
    const slot = define("flag", keys, ["help"], { bare: true, multiple: true }, settings)(name);
    return { ...slot, _label: slot._label + "...", _value: () => (slot._value() as true[]).length };
  }) as Field<number>;

/** An option with a value. */
export const option = ((keys: Keys, settings?: Traits) =>
  define(
    "option",
    keys,
    ["help", "default", "type", "required", "multiple", "negatable", "bare", "greedy", "hint"],
    {},
    settings,
  )) as {
  /** An option whose value is text, and `undefined` when the option is absent. */
  (keys: Keys): Field<string | undefined>;
  /** An option with a value. It is a list if `multiple`, and `undefined` if optional and absent. */
  <Multiple extends boolean | undefined, Given, T = string, const Bare = never, Negatable extends boolean = false>(
    keys: Keys,
    settings:
      | IfList<
          Multiple,
          false,
          OptionSettings<T, Bare, Negatable> & List<Expected<Given, Value<T, Bare>>>,
          | (OptionSettings<T, Bare, Negatable> & Single<Expected<Given, Value<T, Bare>> | Off<Negatable> | null>)
          | undefined
        >
      | Probe<Given, Multiple>,
  ): Field<
    | IfList<Multiple, false, Value<T, Bare>[], Value<T, Bare> | Absent<Given, T> | NullDefault<Given, T>>
    | Off<Negatable>
  >;
};

/** A free argument. */
export const free = ((name: string, settings?: Traits) =>
  define("argument", [], ["help", "default", "type", "required", "multiple"], { hint: name }, settings)) as {
  /** A free argument that is text and may be absent, called `name` in the help. */
  (name: string): Field<string | undefined>;
  /** A free argument, called `name` in the help. It is a list if `multiple`, and `undefined` if optional and absent. */
  <Multiple extends boolean | undefined, Given, T = string>(
    name: string,
    settings:
      | IfList<
          Multiple,
          false,
          Valued<T> & List<Expected<Given, T>>,
          (Valued<T> & Single<Expected<Given, T> | null>) | undefined
        >
      | Probe<Given, Multiple>,
  ): Field<IfList<Multiple, false, NoInfer<T>[], NoInfer<T> | Absent<Given, T> | NullDefault<Given, T>>>;
};
