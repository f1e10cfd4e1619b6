// The one loop behind the queries, and the two ways to read a token.
import type { Converter, FromStr } from "../common/convert.js";
import { aliasesOf, type Keys } from "../common/syntax.js";
import { fault } from "./fault.js";
import type { AnyLine, Token } from "./line.js";

/** Takes every option of these keys, and gives what `read` makes of each. If `read` throws, none is taken. */
export const take = <T>(line: AnyLine, keys: Keys, read: (token: Token) => T): T[] => {
  const aliases = aliasesOf(keys);
  const results: T[] = [];
  const left: Token[] = [];
  for (const token of line._options) {
    if (aliases.includes(token[0])) results.push(read(token));
    else left.push(token);
  }
  line._options = left;
  return results;
};

/** The key of a flag, which may have no value. */
export const readFlag = ([key, value]: Token): string => {
  if (value !== undefined) throw fault("unexpected value", key, value);
  return key;
};

/** This is `convert`, which would bring the error's class into the bundle. Without a type, `T` is `string`. */
export const readText = <T>(text: string | undefined, type?: Converter<T> & Partial<FromStr<T>>, key?: string): T => {
  if (text === undefined) throw fault("missing value", key);
  let cause: unknown;
  try {
    const value = type ? (type.fromStr ? type.fromStr(text) : (type as (text: string) => T)(text)) : (text as T);
    // biome-ignore lint/suspicious/noSelfCompare: only NaN fails it, and it is smaller than Number.isNaN.
    if (value === value) return value;
  } catch (thrown) {
    cause = thrown;
  }
  throw fault("invalid value", key, text, cause);
};
