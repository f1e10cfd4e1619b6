// The four kinds of field, and the result that each one's settings imply.
import type { Converter } from "../common/convert.js";
import { aliasesOf, type Keys } from "../common/syntax.js";

declare const RESULT: unique symbol;

/** One field of a command, made by `flag`, `count`, `option` or `free`. It parses to a `T`. */
export interface Field<T = unknown> {
  /** This only carries the type. */
  readonly [RESULT]: T;
}

interface Described {
  /** What the help says about it. */
  readonly help?: string | undefined;
  /** The heading that the help lists it under. */
  readonly group?: string | undefined;
}

interface FlagSettings extends Described {
  /** The result when the flag is absent. */
  readonly default?: boolean | undefined;
  /** Adds `--no-name` for each long key. The last one given wins. */
  readonly negatable?: boolean | undefined;
}

interface ValueSettings<T> extends Described {
  /** Reads the text. Without it, the result is the text. */
  readonly type?: Converter<T>;
  /** Makes its absence a fault. */
  readonly required?: boolean | undefined;
}

interface OptionSettings<T> extends ValueSettings<T> {
  /** What the help calls the value. */
  readonly hint?: string | undefined;
  /** The environment variable to read when the option is absent. It beats `default`. */
  readonly env?: string | undefined;
  /** Lets a repeat replace the earlier value, where it would be a fault. */
  readonly lastWins?: boolean | undefined;
  /** The result when no value is attached. The next argument is then never the value. */
  readonly bare?: NoInfer<T>;
}

interface Single<T> {
  readonly multiple?: false;
  readonly variadic?: false;
  /** The result when it is absent. */
  readonly default?: NoInfer<T> | undefined;
}

interface List<T> {
  /** Collects every occurrence. */
  readonly multiple?: boolean;
  /** Takes the values up to the next option: `-f a b c`. */
  readonly variadic?: boolean;
  /** The result when it is absent. */
  readonly default?: readonly NoInfer<T>[] | undefined;
}

type Certain<T> = { readonly required: true } | { readonly default: NoInfer<T> };

/** What a `Field` is at run time. A free argument has no keys, and its name is the `hint`. */
export interface Definition
  extends OptionSettings<unknown>,
    Omit<List<unknown>, "default">,
    Omit<FlagSettings, "default"> {
  readonly kind: "flag" | "count" | "option" | "free";
  readonly keys: readonly string[];
  readonly default?: unknown;
}

const define = <T>(kind: Definition["kind"], keys: Keys, settings?: object): Field<T> =>
  ({ ...settings, kind, keys: aliasesOf(keys) }) satisfies Definition as unknown as Field<T>;

/** An option with no value. Its result is whether it was given. */
export const flag = (keys: Keys, settings?: FlagSettings): Field<boolean> => define("flag", keys, settings);

/** An option with no value. Its result is how often it was given, as in `-vvv`. */
export const count = (keys: Keys, settings?: Described): Field<number> => define("count", keys, settings);

/** An option that collects its values in a list. */
export function option<T = string>(
  keys: Keys,
  settings: OptionSettings<T> & List<T> & ({ readonly multiple: true } | { readonly variadic: true }),
): Field<NoInfer<T>[]>;
/** An option that always has a value, being required or having a default. */
export function option<T = string>(keys: Keys, settings: OptionSettings<T> & Single<T> & Certain<T>): Field<NoInfer<T>>;
/** An option with a value, which is `undefined` when the option is absent. */
export function option<T = string>(keys: Keys, settings?: OptionSettings<T> & Single<T>): Field<NoInfer<T> | undefined>;
export function option(keys: Keys, settings?: object): Field {
  return define("option", keys, settings);
}

/** A list of free arguments, called `name` in the help. */
export function free<T = string>(
  name: string,
  settings: ValueSettings<T> & Omit<List<T>, "variadic"> & { readonly multiple: true },
): Field<NoInfer<T>[]>;
/** A free argument that is required or has a default, called `name` in the help. */
export function free<T = string>(name: string, settings: ValueSettings<T> & Single<T> & Certain<T>): Field<NoInfer<T>>;
/** A free argument that may be absent, called `name` in the help. */
export function free<T = string>(name: string, settings?: ValueSettings<T> & Single<T>): Field<NoInfer<T> | undefined>;
export function free(name: string, settings?: object): Field {
  return define("free", [], { ...settings, hint: name });
}
