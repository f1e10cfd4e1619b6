import type { ErrorKind } from "../common/error.js";

/**
 * An `ArgumentsError` in all but its class, which a bundle can then do without: `instanceof` goes by the mark. It words
 * the message as the class does, which a test checks. A shared function would put both entries over their budgets.
 */
export const fault = (kind: ErrorKind, key?: string, value?: string, cause?: unknown): Error => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const message =
    kind +
    (value === undefined ? "" : " " + JSON.stringify(value)) +
    (key ? (/value/.test(kind) ? " for " : " ") + key : "") +
    (typeof reason === "string" ? ": " + reason : "");
  // biome-ignore lint/complexity/useRegexLiterals: a `\p` literal is compiled on import, which slows every start.
  return Object.assign(new Error(message.replace(RegExp("\\p{Cc}", "gu"), encodeURI)), {
    name: "ArgumentsError",
    isArgumentsError: true,
    kind,
    key,
    value,
    cause,
  });
};
