// What an `Arguments` tells `cli` about a fault. It crosses entries and releases, so a new shape needs a new name.
import type { ArgumentsError } from "./error.js";

/** One query for an option. It has `takenAt` if it took the argument at that index, and looked no further. */
export type Query = [keys: readonly string[], wanted: "flag" | "value", takenAt?: number];

export type Note = readonly [
  /** What the program had asked by the time of the fault. */
  queries: readonly Query[],
  /** The parser's arguments as they were typed, with a hole for each that is consumed. */
  args: readonly (string | undefined)[],
  /** Where the argument at fault is, if there is one. */
  index: number,
  /** Where the options end: at the `--`, or at the end of the line. */
  end: number,
];

/** Neither member is enumerable, so the error compares, logs and serialises as one without them. */
export type NotedError = ArgumentsError & {
  /** As a function it copies nothing until `run` calls it, and shows a log none of the user's text. */
  readonly readNote?: () => Note;
  /** Whether `dispatch` saw a command's name behind the argument at fault. */
  readonly isBeforeCommand?: boolean;
};
