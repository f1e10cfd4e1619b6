// What a field is. Each later stage adds its own questions to `Kind`, and imports no kind.
import type { Converter } from "../../common/convert.js";

declare const RESULT: unique symbol;

/** One field of a command, made by `flag`, `toggle`, `count`, `option`, `free` or `rest`. It parses to a `T`. */
export interface Field<T = unknown> {
  /** This only carries the type. */
  readonly [RESULT]: T;
}

/** @internal What it is at run time: its settings, and these. */
export interface Field extends FieldSettings {
  readonly _kind: Kind;
  readonly keys: readonly string[];
  /** The settings as they were given, for `command` to check. */
  readonly _given?: object | undefined;
  /** What help and faults call it, if it has no keys. */
  readonly _label?: string | undefined;
  /** Its name in the result. It gets one in its place, unless it is a built-in option. */
  readonly _name?: string;
  /** For a built-in option: whether only the outermost page lists it. */
  readonly _isOutermost?: boolean;
}

/** Every setting of every kind. */
interface FieldSettings {
  readonly help?: string | undefined;
  readonly group?: string | undefined;
  readonly hidden?: boolean | undefined;
  readonly type?: Converter<unknown>;
  readonly required?: boolean | undefined;
  readonly default?: unknown;
  readonly multiple?: boolean | undefined;
  readonly complete?: "file" | "directory" | ((prefix: string) => Iterable<string>) | undefined;
  readonly delimiter?: string | undefined;
  readonly env?: string | undefined;
  readonly variadic?: boolean | undefined;
  readonly lastWins?: boolean | undefined;
  readonly bare?: unknown;
  readonly hint?: string | undefined;
  readonly negatable?: boolean | undefined;
  readonly greedy?: boolean | undefined;
  readonly unknown?: boolean | undefined;
  readonly hiddenKeys?: readonly string[] | undefined;
  readonly local?: boolean | undefined;
}

/** What the fields that one function makes have in common. */
export interface Kind {
  /** The name of that function. */
  readonly _name: string;
  /** Whether it takes what the free fields do not, in place of a share of their arguments. */
  readonly _isRest?: boolean;
  /** Whether each field is meant to be given more than once, though it is no list. */
  readonly _repeats?: boolean;
  /** The settings that a field may have, beside those that all take. */
  readonly _settings?: readonly string[];
  /** What is wrong with a field that comes after these, if anything. `names` has their names, in that order. */
  _check?(field: Field, earlier: readonly Field[], names: readonly string[]): string | false | undefined;
}

export const isRequired = (field: Field): boolean => !!field.required && field.default === undefined;

export const needsValue = (field: Field): boolean => field.bare === undefined;

export const isList = (field: Field): boolean | undefined => field.multiple || field.variadic;

/** Whether it is meant to be given more than once. */
export const repeats = (field: Field): boolean => !!(isList(field) || field._kind._repeats);

/** The fields or commands that are not hidden. */
export const listed = <T extends { readonly hidden?: boolean | undefined }>(all: readonly T[]): T[] =>
  all.filter(({ hidden }) => !hidden);
