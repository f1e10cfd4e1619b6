import type { Converter, FromStr, UnboundFromStr } from "./convert.js";

/** A boolean as its `cause` marks the error of one of these types, whose messages never repeat the text. */
const refuse = (expected: string, namesBounds = false): never => {
  throw Error("expected " + expected, { cause: namesBounds });
};

const digits = (text: string): string => (/^[+-]?\d+$/.test(text) ? text : refuse("a whole number"));

/** A decimal integer with an optional sign, within the safe integers. */
export const int: UnboundFromStr<number> = {
  // Adding 0 turns -0 into 0.
  fromStr: (text) =>
    Number.isSafeInteger(+digits(text))
      ? +text + 0
      : refuse(`a whole number from ${1 - 2 ** 53} to ${2 ** 53 - 1}`, true),
};

/** A decimal integer with no minus sign, within the safe integers. */
export const uint: UnboundFromStr<number> = {
  fromStr: (text) =>
    digits(text)[0] !== "-" && +text < 2 ** 53 ? +text : refuse("a whole number from 0 to " + (2 ** 53 - 1), true),
};

/** A decimal integer of any size. */
export const bigInt: UnboundFromStr<bigint> = {
  fromStr: (text) => BigInt(digits(text)),
};

/** A finite decimal number, such as `1`, `-.5` or `1e-3`. */
export const float: UnboundFromStr<number> = {
  // `Number` checks the form; the pattern keeps out its blanks, hexadecimals and words.
  fromStr: (text) => (/^[\d.e+-]+$/i.test(text) && Number.isFinite(+text) ? +text : refuse("a number")),
};

/** `true`/`false`, `yes`/`no`, `on`/`off` or `1`/`0`, in any letter case. */
export const bool: UnboundFromStr<boolean> = {
  fromStr: (text) =>
    /^(true|yes|on|1)$/i.test(text) ||
    (/^(false|no|off|0)$/i.test(text) ? false : refuse("true/false, yes/no, on/off or 1/0")),
};

/** One Unicode code point. */
export const char: UnboundFromStr<string> = {
  fromStr: (text) => ([...text].length === 1 ? text : refuse("one character")),
};

/** What `oneOf` returns. Generated help lists the choices. */
export interface Choices<T> extends FromStr<T> {
  readonly choices: readonly T[];
}

/** One of the given words, typed as their union. */
export const oneOf = <const T extends string>(...choices: readonly T[]): UnboundFromStr<T> => {
  const type: Choices<T> = {
    choices,
    fromStr: (text) => (choices.includes(text as T) ? (text as T) : refuse(`one of ${choices.join(", ")}`)),
  };
  return type;
};

/** A number that `type` reads, from `min` to `max`, both included. */
export const range = <T extends number | bigint>(
  type: Converter<T>,
  min: number | bigint,
  max: number | bigint,
): UnboundFromStr<T> => {
  // As in `convert`, what is no type throws here, where no user is blamed for it.
  const read = (((type as FromStr<T>).fromStr ?? type) as (text: string) => T).bind(type);
  return {
    fromStr(text) {
      try {
        const value = read(text);
        if (value >= min && value <= max) return value;
      } catch (error) {
        // The wider bounds of `int` and `uint` would mislead. Any other reason is the type's to give.
        const namesBounds = (error as Error | undefined)?.cause === true;
        if (!(namesBounds && (+text <= min || +text >= max))) throw error;
      }
      return refuse(`a number from ${min} to ${max}`, true);
    },
  };
};
