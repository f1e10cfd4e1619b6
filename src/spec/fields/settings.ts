// The types of the settings that several kinds share.
import type { Converter } from "../../common/convert.js";
import type { Key } from "../../common/syntax.js";

export interface Described {
  /** What the help says about it. */
  readonly help?: string | undefined;
  /** The heading that the help lists it under. */
  readonly group?: string | undefined;
  /** It works, but is never listed or suggested. */
  readonly hidden?: boolean | undefined;
}

export interface Keyed extends Described {
  /** More keys that work, but are never listed, suggested or abbreviated. */
  readonly hiddenKeys?: readonly Key[] | undefined;
  /** Accepts it only ahead of a child's name. Children do not list it, and may declare the same key. */
  readonly local?: boolean | undefined;
}

export interface Completed {
  /** What Tab offers: file names, folder names, or those of a function's candidates that match the prefix. */
  readonly complete?: "file" | "directory" | ((prefix: string) => Iterable<string>) | undefined;
}

export interface FromEnv {
  /** The environment variable to read when the line does not have it. It beats `default`. An empty one is unset. */
  readonly env?: string | undefined;
}

export interface Valued<T> extends Described, Completed {
  /** Reads the text. Without it, the result is the text. */
  readonly type?: Converter<T>;
  /** Makes its absence a fault. */
  readonly required?: boolean | undefined;
}

export interface Single<T> {
  readonly multiple?: false;
  readonly variadic?: false;
  /** The result when it is absent. */
  readonly default?: NoInfer<T> | undefined;
}

export interface List<T> {
  /** Collects every occurrence. */
  readonly multiple?: boolean;
  /** Splits each value at this text before `type` reads it: `a,b` is two values. */
  readonly delimiter?: string | undefined;
  /** The result when it is absent. */
  readonly default?: readonly NoInfer<T>[] | undefined;
}

export type Many = { readonly multiple: true };
