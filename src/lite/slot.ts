// A field in its command, for one line. It is told each of its uses, and then gives its value.
import type { Converter } from "../common/convert.js";
import { fault, readText } from "../common/fault.js";
import type { Keys } from "../common/syntax.js";
import type { Choices } from "../common/values.js";
import type { Row } from "./help.js";
import { refuse } from "./refuse.js";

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
  /** What faults call it, if it is a free argument. */
  readonly _free: string | undefined;
  readonly _isRequired: boolean | undefined;
  readonly _isList: boolean | undefined;
  /** How the usage line shows it. */
  readonly _usage: string;
  /** Whether a value must come, and so may be any next argument. */
  readonly _needsValue: boolean;
  /** Whether a value may be the next argument, if that means nothing else. */
  readonly _isGreedy: boolean;
  /** What a built-in option asks for. */
  readonly _asksFor?: string;
  /** Whether this one of its keys can have a value. */
  _takesValue(key: string): unknown;
  _use(key: string, text?: string): void;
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

/**
 * Makes a field, which gives a new slot for each line. An option takes every setting, so the defaults here are its own.
 * @param others The settings that this kind of field does not take.
 * @param shown How the help shows an option's value. It is empty for an option that has none.
 * @param free The name of a free argument.
 */
export const define = <T>(
  given: Keys,
  {
    help,
    negatable,
    default: fallback,
    type,
    required,
    multiple,
    bare,
    greedy,
    hint = ([given].flat().find(isLong) ?? "--value").slice(2).toUpperCase(),
    ...unknown
  }: Traits = {},
  others: object = unknown,
  shown = bare === undefined ? ` <${hint}>` : greedy ? ` [${hint}]` : `[=<${hint}>]`,
  free?: string,
) =>
  ((name): Slot => {
    const keys = [given].flat();
    const offKeys = keys.filter((key) => negatable && isLong(key)).map((key) => "--no" + key.slice(1));
    const isRequired = required && fallback === undefined;
    /** One for each use since the last `--no-name`. */
    let values: unknown[] | undefined;
    for (const name in others) refuse(name);
    if (
      !(free ?? keys[0]) ||
      !keys.every((key) => /^-(-[^-=\s][^=\s]*|[^-=\s])$/u.test(key)) ||
      (negatable && !offKeys[0]) ||
      (greedy && bare === undefined)
    )
      refuse(name);
    if (free) shown = (isRequired ? `<${free}>` : `[${free}]`) + (multiple ? "..." : "");
    return {
      _name: name,
      _keys: [...keys, ...offKeys],
      _label: (isLong(keys[0]) ? "    " : "") + [keys.join(", ") + shown, ...offKeys].join(", "),
      _text: () => [
        help,
        // No text, `false` and a plain object tell the reader nothing.
        !/^(false|\[object .*)?$/.test([fallback].flat().join(", ")) &&
          "[default: " + [fallback].flat().join(", ") + "]",
        type?.choices && "[possible values: " + type.choices.join(", ") + "]",
      ],
      _usage: (keys.at(-1) ?? "") + shown,
      _free: free,
      _isRequired: isRequired,
      _isList: multiple,
      _needsValue: bare === undefined,
      _isGreedy: greedy || bare === undefined,
      _takesValue: (key) => shown && !offKeys.includes(key),
      _use(key, text) {
        if (text !== undefined && (!shown || offKeys.includes(key))) throw fault("unexpected value", key, text);
        values ??= [];
        if (offKeys.includes(key)) values = [];
        else values.push(text === undefined && bare !== undefined ? bare : readText(text, type, key));
        if (values.length > 1 && shown && !multiple) throw fault("repeated option", key);
      },
      _value() {
        if (!values && isRequired) throw fault(free ? "missing argument" : "missing option", free ?? keys.join("/"));
        return values ? values.length > 0 && (multiple ? values : values[0]) : multiple ? (fallback ?? []) : fallback;
      },
    };
  }) as Field<T>;
