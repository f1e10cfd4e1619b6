import type { ArgumentsError } from "../common/error.js";
import type { Note, NotedError } from "../common/note.js";
import type { Operations } from "./operations.js";

/** Gives `error` what `cli` needs to find its reason. `index` is that of the argument at fault, if there is one. */
export const noting = (line: Operations, error: ArgumentsError, index = 0): NotedError => {
  // The keys of a query in a `catch` or a `finally` are left out. The arguments are not copied, so what it takes is gone.
  const count = line._queries.length;
  return Object.defineProperty(error, "readNote", {
    value: (): Note => [line._queries.slice(0, count), line._args, index, line._end],
  });
};
