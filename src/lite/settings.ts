// The types of the settings. Each means what it does in spec.
import type { Converter } from "../common/convert.js";
import type { Key } from "../common/syntax.js";

/** Without this, a setting that only spec has would compile when the settings are in a variable. */
type SpecOnly<Names extends string> = { readonly [Name in Names]?: "needs pico-argv/spec" };

/** The settings of a field that only spec has. */
export const FIELD_IN_SPEC = [
  "complete",
  "delimiter",
  "env",
  "group",
  "hidden",
  "hiddenKeys",
  "lastWins",
  "local",
  "variadic",
] as const;

/** The same of a command. */
export const COMMAND_IN_SPEC = [
  "abbreviations",
  "aliases",
  "booleanValues",
  "camelCase",
  "completions",
  "conflicts",
  "hidden",
  "lastWins",
  "longOnly",
  "requires",
  "requiresOne",
  "stopAtFirstFree",
] as const;

export interface Described extends SpecOnly<(typeof FIELD_IN_SPEC)[number]> {
  /** What the help says about it. */
  readonly help?: string | undefined;
}

export interface FlagSettings extends Described {
  /** The result when the flag is absent. */
  readonly default?: boolean | undefined;
  /** Adds `--no-name` for each long key. The last one given wins. */
  readonly negatable?: boolean | undefined;
}

export interface Valued<T> extends Described {
  /** Reads the text. Without it, the result is the text. */
  readonly type?: Converter<T>;
  /** Makes its absence a fault. */
  readonly required?: boolean | undefined;
}

export interface OptionSettings<T, Bare, Negatable> extends Valued<T> {
  /** What the help calls the value. */
  readonly hint?: string | undefined;
  /** The result when it is given with no value. The next argument is then not the value, unless it is `greedy`. */
  readonly bare?: NoInfer<T> | Bare;
  /** Beside `bare`: the next argument is the value, unless it is an option, `--` or a command's name. */
  readonly greedy?: boolean | undefined;
  /** Adds `--no-name` for each long key, which gives `false`. The last one given wins. */
  readonly negatable?: Negatable | undefined;
}

export interface Single<T> {
  readonly multiple?: false;
  /** The result when it is absent. */
  readonly default?: NoInfer<T> | undefined;
}

export interface List<T> {
  /** Collects every occurrence. */
  readonly multiple: true;
  /** The result when it is absent. */
  readonly default?: readonly NoInfer<T>[] | undefined;
}

/** The settings of `command` that do not shape the result's type. `Child` is a child's name. */
export interface CommandSettings<Child = string> extends SpecOnly<(typeof COMMAND_IN_SPEC)[number]> {
  /** What the command does, for the help. */
  readonly about?: string | undefined;
  /** Text for the end of the help, such as examples and links. */
  readonly footer?: string | undefined;
  /** Turns on `--version`. */
  readonly version?: string | undefined;
  /** The keys that print the version, in place of `--version`. Child commands inherit them. */
  readonly versionKeys?: readonly Key[] | undefined;
  /** The child command for a line that names none. */
  readonly defaultCommand?: Child | undefined;
}
