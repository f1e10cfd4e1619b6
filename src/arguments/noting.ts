import type { ArgumentsError } from "../common/error.js";
import type { Note, Noted } from "../common/note.js";
import type { Operations } from "./operations.js";

/**
 * Gives `error` what `cli` needs to find its reason, unseen by those who compare, log or serialise it.
 * `index` is that of the argument at fault, if there is one.
 */
export const noting = (line: Operations, error: ArgumentsError, index = 0): Noted =>
  Object.defineProperty(error, "noted", {
    value: [
      line.noted.slice(),
      index,
      line._end,
      FEATURE.COMBINED_FLAGS && line._leftovers()[index] !== line._args[index],
    ] satisfies Note,
  });
