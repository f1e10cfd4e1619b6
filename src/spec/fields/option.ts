import { ArgumentsError } from "../../common/error.js";
import type {
  Absent,
  Certain,
  Expected,
  IfList,
  NullDefault,
  Off,
  Probe,
  Seen,
  Value,
} from "../../common/inference.js";
import type { Keys } from "../../common/syntax.js";
import { type Field, needsValue } from "../declare/field.js";
import { longKeyOf } from "../declare/keys.js";
import { isName, isOption, type Position } from "../read/position.js";
import { define, type Whole } from "./define.js";
import type { IfNamed, NeedsType } from "./named-types.js";
import type { FromEnv, Keyed, List, Single, Valued } from "./settings.js";
import { valueFrom } from "./values.js";

interface OptionSettings<T, Bare, Negatable> extends Valued<T>, Keyed, FromEnv {
  /** What the help calls the value. */
  readonly hint?: string | undefined;
  /** Lets a repeat replace the earlier value, where it would be a fault. */
  readonly lastWins?: boolean | undefined;
  /** The result when it is given with no value. The next argument is then not the value, unless it is `greedy`. */
  readonly bare?: NoInfer<T> | Bare;
  /** Beside `bare`: the next argument is the value, unless it is an option, `--` or a command's name. */
  readonly greedy?: boolean | undefined;
  /** Adds `--no-name` for each long key, which gives `false`. The last one given wins. */
  readonly negatable?: Negatable | undefined;
}

type Repeated =
  | { readonly multiple: true; readonly variadic?: boolean }
  | {
      /** Takes the values up to the next option: `-f a b c`. */
      readonly variadic: true;
    };

/** Whether `next` is a value of an option that has `count` of them so far. */
const isValue = (field: Field, count: number, next: string | undefined, at: Position): boolean => {
  if (next === undefined || (count && !field.variadic)) return false;
  const isDue = needsValue(field) && !count;
  // As in getopt, a single value that must come is the next argument, whatever that is.
  if (isDue && !field.variadic) return true;
  return !isOption(next, at._place) && (isDue || !isName(next, at, field.greedy));
};

const hintOf = (field: Field): string => {
  const key = longKeyOf(field.keys) ?? "-value";
  return field.hint ?? key.slice(key[1] === "-" ? 2 : 1).toUpperCase();
};

const OPTION: Whole = {
  _name: "option",
  _settings: [
    "type",
    "required",
    "default",
    "multiple",
    "complete",
    "delimiter",
    "env",
    "variadic",
    "lastWins",
    "bare",
    "hint",
    "negatable",
    "greedy",
  ],
  _take({ _field: field }, attached, at) {
    if (attached[0] === "=") return [attached.slice(1)];
    const texts = attached ? [attached] : [];
    const isOpen = attached || needsValue(field) || field.greedy;
    let next = at._index + 1;
    while (isOpen && isValue(field, texts.length, at._argv[next], at)) texts.push(at._argv[next++]);
    return texts;
  },
  _refuse: (field, texts, key) =>
    needsValue(field) && !texts.length ? new ArgumentsError("missing value", { key }) : undefined,
  _value: valueFrom,
  _hint: hintOf,
  _placeholder(field) {
    const name = hintOf(field);
    const dots = field.variadic ? "..." : "";
    if (needsValue(field)) return ` <${name}>${dots}`;
    return field.greedy ? ` [${name}]${dots}` : `[=<${name}>${dots}]`;
  },
  _shownDefault: (field) => field.default,
};

/** An option whose value is text, and `undefined` when the option is absent. */
export function option<T = string>(keys: [string] extends [T] ? Keys : never): Field<NoInfer<T> | undefined>;
/** An option with a value. It is a list if `multiple` or `variadic`, and `undefined` if optional and absent. */
export function option<
  Multiple extends boolean | undefined,
  Variadic extends boolean | undefined,
  Given,
  T = string,
  const Bare = never,
  Negatable extends boolean = false,
>(
  keys: Keys,
  settings:
    | IfList<
        Multiple,
        Variadic,
        OptionSettings<T, Bare, Negatable> & List<Expected<Given, Value<T, Bare>>> & Repeated,
        | (OptionSettings<T, Bare, Negatable> & Single<Expected<Given, Value<T, Bare>> | Off<Negatable> | null>)
        | undefined
      >
    | Probe<Given, Multiple, Variadic>,
): Field<
  | IfList<Multiple, Variadic, Value<T, Bare>[], Value<T, Bare> | Absent<Given, T> | NullDefault<Given, T>>
  | Off<Negatable>
>;
/** An option that collects its values in a list. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, First = unknown>(
  keys: Keys | Seen<First>,
  settings: OptionSettings<T, Bare, Negatable> & NeedsType<T> & List<Value<T, Bare>> & Repeated,
  ...none: IfNamed<First>
): Field<Value<T, Bare>[] | Off<Negatable>>;
/** An option that always has a value, being required or having a default. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, First = unknown>(
  keys: Keys | Seen<First>,
  settings: OptionSettings<T, Bare, Negatable> &
    NeedsType<T> &
    Single<Value<T, Bare> | Off<Negatable>> &
    Certain<Value<T, Bare> | Off<Negatable>>,
  ...none: IfNamed<First>
): Field<Value<T, Bare> | Off<Negatable>>;
/** An option with a value, which is `undefined` when the option is absent. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, First = unknown>(
  keys: Keys | Seen<First>,
  settings: (OptionSettings<T, Bare, Negatable> & NeedsType<T> & Single<Value<T, Bare> | Off<Negatable>>) | undefined,
  ...none: IfNamed<First>
): Field<Value<T, Bare> | Off<Negatable> | undefined>;
export function option(keys: Keys, settings?: object): Field {
  return define(OPTION, keys, settings);
}
