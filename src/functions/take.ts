// The one loop behind the queries, and how a flag's token is read.
import { fault } from "../common/fault.js";
import { aliasesOf, type Keys } from "../common/syntax.js";
import type { Line, Token } from "./line.js";

/** Takes every option of these keys, and gives what `read` makes of each. If `read` throws, none is taken. */
export const take = <T>(line: Line, keys: Keys, read: (token: Token) => T): T[] => {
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
