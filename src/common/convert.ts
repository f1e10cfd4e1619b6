import { ArgumentsError } from "./error.js";

/** Turns text into a value, or throws to refuse it. A class with a static `fromStr` qualifies. */
export interface FromStr<T> {
  fromStr(text: string): T;
}

/** A `FromStr` that needs no `this`. As a property, `fromStr` tells a linter so, and may be passed on alone. */
export type UnboundFromStr<T> = { fromStr: FromStr<T>["fromStr"] };

/** A value type, or a plain function that does what its `fromStr` would. */
export type Converter<T> = FromStr<T> | ((text: string) => T);

/** Applies `type` to `text`, and turns a refusal into an "invalid value" error. Without a type, `T` is `string`. */
export const convert = <T>(text: string, type: Converter<T> | undefined, key?: string): T => {
  let cause: unknown;
  // A class is a function too, so a `fromStr` goes first. What is no type has no `bind`, so it throws a `TypeError`.
  const read = type && (((type as FromStr<T>).fromStr ?? type) as (text: string) => T).bind(type);
  try {
    const value = read ? read(text) : (text as T);
    // biome-ignore lint/suspicious/noSelfCompare: only NaN fails it, and it is smaller than Number.isNaN.
    if (value === value) return value;
  } catch (thrown) {
    cause = thrown;
  }
  throw new ArgumentsError("invalid value", { key, value: text, cause });
};
