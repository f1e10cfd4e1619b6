// A field in its command, for one line. It is told each of its uses, and then gives its value.
import type { Converter, FromStr } from "../common/convert.js";
import { copy } from "../common/copy.js";
import type { ErrorKind } from "../common/error.js";
import { fault, readText } from "../common/fault.js";
import type { Keys } from "../common/syntax.js";
import type { Choices } from "../common/values.js";
import { checkSettings } from "./checks.js";
import { noteOf, type Row } from "./help.js";
import { refuse } from "./refuse.js";
import { FIELD_IN_SPEC } from "./settings.js";

declare const RESULT: unique symbol;

/** One field of a command, made by `flag`, `toggle`, `count`, `option` or `free`. It parses to a `T`. */
export interface Field<T = unknown> {
  /** This only carries the type. */
  readonly [RESULT]: T;
  /** @internal At run time it is a function, so a field of spec's cannot pass for one. */
  (name?: string): Slot;
}

/** @internal */
export interface Slot extends Row {
  readonly _isFree: boolean;
  readonly _isRequired: boolean | undefined;
  readonly _isList: boolean | undefined;
  /** How the usage line shows it. */
  readonly _usage: string;
  /** Whether a value must come, and so may be any next argument. */
  readonly _needsValue: boolean;
  /** Whether a value may be the next argument, if that means nothing else. */
  readonly _isGreedy: boolean;
  /** What a built-in option asks for. */
  readonly _asksFor?: "help" | "version";
  /** Whether this one of its keys can have a value. */
  _takesValue(key: string): unknown;
  /** A free argument has no `key`. */
  _use(text: string | undefined, key?: string): void;
  _value(): unknown;
}

/** The settings of every kind. */
export interface Traits {
  readonly help?: string | undefined;
  readonly hint?: string | undefined;
  readonly default?: unknown;
  readonly negatable?: boolean | undefined;
  readonly bare?: unknown;
  readonly greedy?: boolean | undefined;
  readonly type?: (Converter<unknown> & Partial<Choices<string>>) | undefined;
  readonly required?: boolean | undefined;
  readonly multiple?: boolean | undefined;
}

export const isLong = (key = ""): boolean => key[1] === "-";

/** A flag has keys and no value, an option has both, and an argument has only a value. */
type Kind = "flag" | "option" | "argument";

/**
 * Makes a field, which gives a new slot for each line. An argument has its name as `hint`.
 * @param known The settings that this kind takes.
 * @param preset What the kind itself sets.
 */
export const define = <T>(kind: Kind, given: Keys, known: readonly string[], preset: Traits, settings: Traits = {}) => {
  const {
    help,
    default: fallback = preset.default,
    type,
    required,
    multiple,
    negatable,
    bare,
    greedy,
    hint,
  } = { ...preset, ...settings };
  return ((name): Slot => {
    const keys = [given].flat();
    const offKeys = keys.filter((key) => negatable && isLong(key)).map((key) => "--no" + key.slice(1));
    const isRequired = required && fallback === undefined;
    const takesValue = (key: string) => kind !== "flag" && !offKeys.includes(key);
    const word = hint ?? (keys.find(isLong) ?? "--value").slice(2).toUpperCase();
    const optional = greedy ? " [" + word + "]" : "[=<" + word + ">]";
    const free = (isRequired ? "<" + word + ">" : "[" + word + "]") + (multiple ? "..." : "");
    const placeholder =
      kind === "flag" ? "" : kind === "argument" ? free : bare === undefined ? " <" + word + ">" : optional;
    /** One for each use since the last `--no-name`. */
    let values: unknown[] | undefined;
    checkSettings(name, settings, known, FIELD_IN_SPEC);
    if (type && typeof ((type as FromStr<unknown>).fromStr ?? type) !== "function")
      refuse(name, "invalid type: expected a function or a value type");
    if (kind === "argument" ? !hint : !keys[0]) refuse(name, kind === "argument" ? "missing name" : "missing key");
    for (const key of keys) if (!/^-(-[^-=\s][^=\s]*|[^-=\s])$/u.test(key)) refuse(name, "invalid key " + key);
    if (negatable && !offKeys[0]) refuse(name, "missing long key");
    if (greedy && bare === undefined) refuse(name, "missing bare");
    return {
      _keys: [...keys, ...offKeys],
      _name: name,
      _label: (isLong(keys[0]) ? "    " : "") + [keys.join(", ") + placeholder, ...offKeys].join(", "),
      _notes: () => [help, fallback !== false && noteOf("default", fallback), noteOf("possible values", type?.choices)],
      _usage: (keys.at(-1) ?? "") + placeholder,
      _isFree: !keys[0],
      _isRequired: isRequired,
      _isList: multiple,
      _needsValue: bare === undefined,
      _isGreedy: greedy || bare === undefined,
      _takesValue: takesValue,
      _use(text, key = word) {
        if (text !== undefined && !takesValue(key)) throw fault("unexpected value", key, text);
        values ??= [];
        if (offKeys.includes(key)) values = [];
        else if (text === undefined && bare === undefined) throw fault("missing value", key);
        else if (values.length > 0 && kind !== "flag" && !multiple) throw fault("repeated option", key);
        else values.push(text === undefined ? copy(bare) : readText(text, type, key));
      },
      _value() {
        if (values) return values.length > 0 && (multiple ? values : values[0]);
        if (isRequired) throw fault(("missing " + kind) as ErrorKind, keys.join("/") || word);
        return copy(multiple ? (fallback ?? []) : fallback);
      },
    };
  }) as Field<T>;
};
