// A variable is where a secret belongs, so its text is kept out of a message.
import { ArgumentsError } from "../../common/error.js";
import type { Choices } from "../../common/values.js";

/** A shorter text is no secret, and may be a word of the reason by chance, as `a` is in `expected a number`. */
const SHORTEST_SECRET = 4;
/** A longer text is not a part of a word by chance. It is the secret itself, as in `no file key_TOKEN`. */
const LONGEST_PART = 15;

/** Choices as zod and valibot list them, and as `bool` does. */
const LISTS = /"[^"]*"( ?\| ?"[^"]*")+|true\/false/g;

/** `reason` with `…` for each `text`, unless it stands there by chance. `choices` is the type's own list. */
const masked = (reason: string, text: string, choices: string): string => {
  if (text.length < SHORTEST_SECRET) return reason;
  const lists = [choices, ...(reason.match(LISTS) ?? [])];
  return reason.replaceAll(text, (_, start) => {
    const end = start + text.length;
    const isListed = lists.some((list) => {
      const at = reason.lastIndexOf(list, start);
      return at >= 0 && at + list.length >= end;
    });
    // As `warn` is in `warning`. A `-` or a `.` ends a word, since a secret stands beside one in `sk-TOKEN.pem`.
    const isInWord = /\w/.test(reason.charAt(start - 1) + reason.charAt(end));
    return isListed || (isInWord && text.length <= LONGEST_PART) ? text : "…";
  });
};

/** The same fault, with `text` left out of its message. A type may repeat it in the reason, as `URL` does on Deno. */
export const unquoted = ({ kind, key, cause }: ArgumentsError, text: string, type: unknown): ArgumentsError => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const choices = (type as Partial<Choices<string>> | undefined)?.choices?.join?.(", ") ?? "";
  // A token that was read from a file ends in a line break, which a type may trim.
  const told = typeof reason === "string" ? masked(masked(reason, text, choices), text.trim(), choices) : reason;
  return Object.assign(new ArgumentsError(kind, { key, cause: told }), { value: text, cause });
};
