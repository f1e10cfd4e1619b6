import { splitArgs } from "../../split.js";

/** Marks the cursor, so that the last word can be followed through the parser. No text holds this noncharacter. */
export const CURSOR = "\uffff";

/** The words of a half-typed line, the last of which ends in `CURSOR`, and the quote that is still open. */
export const lineOf = (text: string): [words: string[], quote: string] => {
  for (const quote of ["", "'"]) {
    try {
      return [splitArgs(text + CURSOR + quote), quote];
    } catch {
      // Another quote is open.
    }
  }
  return [splitArgs(text + CURSOR + '"'), '"'];
};
