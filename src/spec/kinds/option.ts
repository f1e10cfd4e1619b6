import { ArgumentsError } from "../../common/error.js";
import { aliasesOf, type Keys } from "../../common/syntax.js";
import { commandNamed } from "../arguments.js";
import { isOption, longKeyOf } from "../keys.js";
import type { Match } from "../match.js";
import { define } from "./kind.js";
import type { Certain, Field, FromEnv, KnownSettings, List, Single, Typed, Valued } from "./settings.js";
import { valueFrom } from "./values.js";

interface OptionSettings<T, Bare, Negatable> extends Valued<T>, FromEnv {
  /** What the help calls the value. */
  readonly hint?: string | undefined;
  /** Lets a repeat replace the earlier value, where it would be a fault. */
  readonly lastWins?: boolean | undefined;
  /** The result when it is given with no value. The next argument is then not the value, unless it is `greedy`. */
  readonly bare?: NoInfer<T> | Bare;
  /** Beside `bare`: the next argument is the value, unless it is an option, `--` or a command's name. */
  readonly greedy?: boolean | undefined;
  /** Beside `bare`: adds `--no-name` for each long key, which gives `false`. The last one given wins. */
  readonly negatable?: Negatable | undefined;
}

type Repeated =
  | { readonly multiple: true; readonly variadic?: boolean }
  | {
      /** Takes the values up to the next option: `-f a b c`. */
      readonly variadic: true;
    };

type Frozen<T> = { readonly [Key in keyof T]: Frozen<T[Key]> };

/** One value of an option. `Bare` is inferred as a constant, so `[]` has to be told for the `string[]` that it is. */
type Value<T, Bare> = NoInfer<T> | NoInfer<Exclude<Bare, T | undefined | (Bare extends object ? Frozen<T> : never)>>;

/** What `--no-name` gives. */
type Off<Negatable> = NoInfer<Negatable extends true ? false : never>;

/** Whether a command's name may come here and `word` is one, of this command's children or of its default's. */
const isName = (match: Match, word: string): unknown => {
  const { _default } = match._scope;
  return commandNamed(match, word) || (_default && isName({ ...match, _scope: _default, _frees: [] }, word));
};

/** An option whose value is text, and `undefined` when the option is absent. */
export function option<T = string>(keys: [string] extends [T] ? Keys : never): Field<NoInfer<T> | undefined>;
/** An option that collects its values in a list. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, Given = unknown>(
  keys: Keys,
  settings: OptionSettings<T, Bare, Negatable> & Typed<T, Given> & List<Value<T, Bare>> & Repeated,
): Field<Value<T, Bare>[] | Off<Negatable>>;
/** An option that always has a value, being required or having a default. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, Given = unknown>(
  keys: Keys,
  settings: OptionSettings<T, Bare, Negatable> &
    Typed<T, Given> &
    Single<Value<T, Bare> | Off<Negatable>> &
    Certain<Value<T, Bare> | Off<Negatable>>,
): Field<Value<T, Bare> | Off<Negatable>>;
/** An option with a value, which is `undefined` when the option is absent. */
export function option<T = string, const Bare = never, Negatable extends boolean = false, Given = unknown>(
  keys: Keys,
  settings:
    | (OptionSettings<T, Bare, Negatable> & Typed<T, Given> & Single<Value<T, Bare> | Off<Negatable>>)
    | undefined,
): Field<Value<T, Bare> | Off<Negatable> | undefined>;
export function option(keys: Keys, settings?: object): Field {
  const { bare, greedy, variadic, multiple, hint }: KnownSettings = settings ?? {};
  const needsValue = bare === undefined;

  const isValue = (match: Match, next: string | undefined): boolean =>
    next !== undefined &&
    // As in getopt, a single value that must come is the next argument, whatever that is.
    ((needsValue && !variadic) || !(isOption(next, match._scope) || (greedy && isName(match, next))));

  const read = (match: Match, attached: string, key: string): string[] => {
    const texts = attached ? [attached.replace(/^=/, "")] : [];
    const isOpen = attached ? attached[0] !== "=" : needsValue || greedy;
    while (isOpen && (variadic || !texts.length) && isValue(match, match._argv[match._next])) {
      texts.push(match._argv[match._next++]);
    }
    if (needsValue && !texts.length) throw new ArgumentsError("missing value", { key });
    return texts;
  };

  const name = hint ?? (longKeyOf(aliasesOf(keys)) ?? "VALUE").replace(/^--?/, "").toUpperCase();
  const dots = variadic ? "..." : "";
  const optional = greedy ? ` [${name}]${dots}` : `[=<${name}>${dots}]`;

  return define(keys, settings, {
    _settings: [
      "type",
      "required",
      "default",
      "multiple",
      "complete",
      (multiple || variadic) && "delimiter",
      "env",
      "variadic",
      "lastWins",
      "bare",
      "hint",
      ...(needsValue ? [] : (["negatable", "greedy"] as const)),
    ],
    _read: read,
    _yield: valueFrom,
    _placeholder: needsValue ? ` <${name}>${dots}` : optional,
    _repeats: multiple || variadic,
  });
}
