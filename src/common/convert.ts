import { ArgumentsError } from "./error.js";

/** Turns text into a value, or throws to refuse it. A class with a static `fromStr` qualifies. */
export interface FromStr<T> {
  fromStr(text: string): T;
}

/** Applies `type` to `text`, and turns a refusal into an "invalid value" error. Without a type, `T` is `string`. */
export const convert = <T>(text: string, type: FromStr<T> | undefined, key?: string): T => {
  let cause: unknown;
  try {
    const value = type ? type.fromStr(text) : (text as T);
    // biome-ignore lint/suspicious/noSelfCompare: only NaN fails it, and it is smaller than Number.isNaN.
    if (value === value) return value;
  } catch (thrown) {
    cause = thrown;
  }
  throw new ArgumentsError("invalid value", { key, value: text, cause });
};
