// A variable is where a secret belongs, so no message repeats one.
import { ArgumentsError } from "../../common/error.js";

/** A shorter text is no secret, and may be a word of the reason by chance, as `a` is in `expected a number`. */
const SHORTEST_SECRET = 4;

/** `reason` with `…` for each `text` that is not a part of a longer word, as `warn` is in `one of info, warning`. */
const masked = (reason: string, text: string): string =>
  reason.replaceAll(text, (_, at) => (/\w/.test(reason.charAt(at - 1) + reason.charAt(at + text.length)) ? text : "…"));

/** The same fault, with `text` left out of its message. A type may repeat it in the reason, as `URL` does on Deno. */
export const unquoted = ({ kind, key, cause }: ArgumentsError, text: string): ArgumentsError => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const told = typeof reason === "string" && text.length >= SHORTEST_SECRET ? masked(reason, text) : reason;
  return Object.assign(new ArgumentsError(kind, { key, cause: told }), { value: text, cause });
};
