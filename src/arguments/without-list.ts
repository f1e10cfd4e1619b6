// The types of the six entries that take no list of value keys. Their code is built from index.ts, like the others'.
import { Arguments as ArgumentsWithList } from "./arguments.js";

export * from "./index.js";

/**
 * A command line that is consumed by asking it questions. Ask for the options in any order, then call `free()` or
 * `finish()`: the result is getopt's reading of the line, or an `ArgumentsError`.
 */
export declare class Arguments extends ArgumentsWithList {
  /** A parser over its own copy of `argv`. */
  constructor(argv: readonly string[]);
  /** The same as `new Arguments(argv)`. */
  static fromVec(argv: readonly string[]): Arguments;
  /** A parser over this program's arguments. */
  static fromEnv(): Arguments;
}
