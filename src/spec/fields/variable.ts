// A variable is where a secret belongs, so its text is kept out of an error.
import { ArgumentsError } from "../../common/error.js";
import type { Choices } from "../../common/values.js";

/** A reason may share fewer characters with a long text by chance. */
const RUN = 4;

// Either step alone would miss a letter such as `ß` or `İ`.
const folded = (text: string): string => text.toLowerCase().toUpperCase();

/** Whether `reason` shares a run of characters with `text`, in any letter case. */
const sharesRun = (reason: string, text: string): boolean => {
  const [told, secret] = [reason, text].map(folded);
  for (let end = RUN; end <= told.length; end++) {
    if (secret.includes(told.slice(end - RUN, end))) return true;
  }
  return false;
};

/** Whether `reason` holds all of a `text` that is too short for a run. A type may have trimmed, unquoted or escaped it. */
const holdsWhole = (reason: string, text: string): boolean => {
  const [told, secret] = [reason, text].map((one) => folded(one).replace(/[\s"'\\]/g, ""));
  return secret !== "" && told.includes(secret);
};

/** The same fault without the `text` that `type` refused. What the type threw may hold it too, so only a reason is kept. */
export const withoutText = ({ kind, key, cause }: ArgumentsError, text: string, type: unknown): ArgumentsError => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const choices = (type as Partial<Choices<string>> | undefined)?.choices?.join?.(", ");
  // Our own types never repeat a text, so the `x` in their `expected` is there by chance.
  const isOurs = typeof (cause as Error | undefined)?.cause === "boolean";
  const isSafe = typeof reason === "string" && !sharesRun(reason, text) && (isOurs || !holdsWhole(reason, text));
  return new ArgumentsError(kind, { key, cause: isSafe ? reason : choices && "expected one of " + choices });
};
