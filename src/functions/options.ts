// The queries for options. Each takes every occurrence of its keys.
import type { Converter } from "../common/convert.js";
import { fault, readText } from "../common/fault.js";
import { aliasesOf, type Key, type Keys } from "../common/syntax.js";
import type { FlagKeys, ValueKeys } from "./keys.js";
import type { Line } from "./line.js";
import { readFlag, take } from "./take.js";

/** Takes a flag, and tells whether it was given. */
export const takeFlag = <Listed extends Key, K extends Key>(args: Line<Listed>, keys: FlagKeys<K, Listed>): boolean =>
  take(args, keys, readFlag).length > 0;

/** Takes a flag, and tells how often it was given, as in `-vvv`. */
export const takeCount = <Listed extends Key, K extends Key>(args: Line<Listed>, keys: FlagKeys<K, Listed>): number =>
  take(args, keys, readFlag).length;

/** Takes two opposite flags, and tells whether the last one given was an on key. With neither, it is `undefined`. */
export const takeToggle = <Listed extends Key, On extends Key, Off extends Key>(
  args: Line<Listed>,
  onKeys: FlagKeys<On, Listed>,
  offKeys: FlagKeys<Off, Listed>,
): boolean | undefined => {
  const on = aliasesOf(onKeys);
  return take(args, [...on, ...aliasesOf(offKeys)] as Keys, (token) => on.includes(readFlag(token))).pop();
};

/** A query that gives text, or what a `type` makes of it. */
type ValueQuery<Absent> = {
  <Listed extends Key>(args: Line<Listed>, keys: ValueKeys<Listed>): string | Absent;
  <Listed extends Key, T>(args: Line<Listed>, keys: ValueKeys<Listed>, type: Converter<T>): T | Absent;
};

/** Takes an option, and gives its last value, as text or read by `type`. Throws if the option is absent. */
export const takeValue: ValueQuery<never> = <T>(args: Line, keys: Keys, type?: Converter<T>): T => {
  const values = takeValues(args as Line<Key>, keys, type as Converter<T>);
  if (!values.length) throw fault("missing option", aliasesOf(keys).join("/"));
  return values.pop() as T;
};

/** Takes an option, and gives its last value, as text or read by `type`, if the option is there. */
export const takeOptValue: ValueQuery<undefined> = <T>(args: Line, keys: Keys, type?: Converter<T>): T | undefined =>
  takeValues(args as Line<Key>, keys, type as Converter<T>).pop();

/** Takes every value of an option, as text or read by `type`, in command-line order. */
export const takeValues: {
  <Listed extends Key>(args: Line<Listed>, keys: ValueKeys<Listed>): string[];
  <Listed extends Key, T>(args: Line<Listed>, keys: ValueKeys<Listed>, type: Converter<T>): T[];
} = <T>(args: Line, keys: Keys, type?: Converter<T>): T[] =>
  take(args, keys, ([key, text]) => readText(text, type, key));
