import type { ArgumentsError } from "../common/error.js";
import type { Note, NotedError } from "../common/note.js";
import type { Operations } from "./operations.js";

/** Gives `error` what `cli` needs to find its reason. `index` is that of the argument at fault, if there is one. */
export const noting = (line: Operations, error: ArgumentsError, index = 0): NotedError => {
  // A query in a `catch` or a `finally` is no part of the reason.
  const count = line._queries.length;
  return Object.defineProperty(error, "readNote", {
    value: (): Note => [line._queries.slice(0, count), line._args, index, line._end],
  });
};
