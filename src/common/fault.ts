// Faults for the entries that leave the class `ArgumentsError` out of a bundle.
import type { Converter, FromStr } from "./convert.js";
import type { ErrorKind } from "./error.js";

/**
 * An `ArgumentsError` in all but its class, which a bundle can then do without: `instanceof` goes by the mark. It words
 * the message as the class does, which a test checks. A shared function would make both entries larger.
 */
export const fault = (kind: ErrorKind, key?: string, value?: string, cause?: unknown): Error => {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const message =
    kind +
    (value === undefined ? "" : " " + JSON.stringify(value)) +
    (key ? (/value/.test(kind) ? " for " : " ") + key : "") +
    (typeof reason === "string" ? ": " + reason : "");
  return Object.assign(Error(message.replace(/[^ -~\xa0-\uffff]/g, encodeURI)), {
    name: "ArgumentsError",
    isArgumentsError: true,
    kind,
    key,
    value,
    cause,
  });
};

/** This is `convert`, which would bring the error's class into the bundle. Without a type, `T` is `string`. */
export const readText = <T>(text: string | undefined, type?: Converter<T>, key?: string): T => {
  if (text === undefined) throw fault("missing value", key);
  // What is no type throws a `TypeError` here, where no user is blamed for it.
  const read = type && (((type as FromStr<T>).fromStr ?? type) as (text: string) => T).bind(type);
  let cause: unknown;
  try {
    const value = read ? read(text) : (text as T);
    // biome-ignore lint/suspicious/noSelfCompare: only NaN fails it, and it is smaller than Number.isNaN.
    if (value === value) return value;
  } catch (thrown) {
    cause = thrown;
  }
  throw fault("invalid value", key, text, cause);
};
