import type { Converter } from "../common/convert.js";
import type { ArgumentsError } from "../common/error.js";
import type { Keys } from "../common/syntax.js";

/** A line, and the operations on it that depend on whether it may have clusters. */
export interface Operations {
  /** @internal The arguments as typed. Rule 1: a consumed one leaves a hole, so a key never meets a later value. */
  _args: (string | undefined)[];
  /** @internal The free queries have taken everything before this index, which keeps a loop of free queries linear. */
  _next: number;
  /** @internal Where the options end: at the end of the line, or at the `--`, which is a hole so that no key takes it. */
  readonly _end: number;
  /**
   * Takes one occurrence of a flag, and tells whether there was one. Loop to count. It may take the `-v` of
   * `--output -v`, which a later query then refuses, so act only after `free()` or `finish()`.
   */
  contains(keys: Keys): boolean;
  /** @internal Takes the leftmost value, or `all` of them. An array tells an absent option from an `undefined` value. */
  _takeValues<T>(keys: Keys, type?: Converter<T>, all?: boolean): T[];
  /** @internal What is left of each argument, with the same holes. Only a cluster can be left in part. */
  _leftovers?(): readonly (string | undefined)[];
  /** @internal The error for what is left of the argument at `index`. */
  _unexpected(index: number): ArgumentsError;
}
