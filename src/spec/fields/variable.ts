// A variable is where a secret belongs, so its text is kept out of an error.
import { ArgumentsError } from "../../common/error.js";
import type { Choices } from "../../common/values.js";

/** Fewer characters are no secret, and may be in a reason by chance, as `a` is in `expected a number`. */
const SHORTEST_SECRET = 4;

// Either step alone would miss a letter such as `ß` or `İ`.
const folded = (text: string): string => text.toLowerCase().toUpperCase();

/** Whether `reason` shares a run of characters with `text`, in any letter case. */
const repeats = (reason: string, text: string): boolean => {
  const [told, secret] = [reason, text].map(folded);
  for (let end = SHORTEST_SECRET; end <= told.length; end++) {
    if (secret.includes(told.slice(end - SHORTEST_SECRET, end))) return true;
  }
  return false;
};

/** The same fault without the `text` that `type` refused. What the type threw may hold it too, so only a reason is kept. */
export const withoutText = ({ kind, key, cause }: ArgumentsError, text: string, type: unknown): ArgumentsError => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const choices = (type as Partial<Choices<string>> | undefined)?.choices?.join?.(", ");
  const isSafe = typeof reason === "string" && !repeats(reason, text);
  return new ArgumentsError(kind, { key, cause: isSafe ? reason : choices && "expected one of " + choices });
};
