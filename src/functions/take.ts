// The one loop behind the queries, and the two ways to read a token.
import { apply, type Converter } from "../common/convert.js";
import { aliasesOf, type Keys } from "../common/syntax.js";
import { fault } from "./fault.js";
import type { Token } from "./line.js";

/** Takes every token of these keys, and gives what `read` makes of each. If `read` throws, none is taken. */
export const take = <T>(line: object, keys: Keys | readonly [undefined], read: (token: Token) => T): T[] => {
  const aliases: readonly unknown[] = aliasesOf(keys as Keys);
  const tokens = (line as Token[]).filter((token) => aliases.includes(token[0]));
  const results = tokens.map(read);
  for (const token of tokens) token[0] = "";
  return results;
};

/** The key of a flag, which may have no value. */
export const readFlag = ([key, value]: Token): string | undefined => {
  if (value !== undefined) throw fault("unexpected value", key, value);
  return key;
};

/** Takes every value of these keys. The free arguments are the values of no key. Without a type, `T` is `string`. */
export const valuesOf = <T>(line: object, keys: Keys | readonly [undefined], type?: Converter<T>): T[] =>
  take(line, keys, ([key, text]) => {
    if (text === undefined) throw fault("missing value", key);
    // This is `convert`, which would bring the error's class into the bundle.
    let cause: unknown;
    try {
      const value = type ? apply(type, text) : (text as T);
      // biome-ignore lint/suspicious/noSelfCompare: only NaN fails it, and it is smaller than Number.isNaN.
      if (value === value) return value;
    } catch (thrown) {
      cause = thrown;
    }
    throw fault("invalid value", key, text, cause);
  });
