// What an `Arguments` tells `cli` about a fault. It crosses entries and releases, and holds no text of the user's.
import type { ArgumentsError } from "./error.js";

/**
 * A query for a `"flag"` or a `"value"`, or the `"stop"` of one that took the argument at `index` and looked no further.
 * `"command"` says that `dispatch` saw a command's name behind the argument at fault.
 */
export type Step = readonly [keys: readonly string[], what: "flag" | "value" | "stop" | "command", index?: number];

export type Note = readonly [
  steps: readonly Step[],
  /** Where the argument at fault is. */
  index: number,
  /** Where the options end: at the `--`, or at the end of the line. */
  end: number,
  /** Whether queries have taken letters from the argument at fault. */
  isPartial: boolean,
];

export type Noted = ArgumentsError & { readonly noted?: Note };
