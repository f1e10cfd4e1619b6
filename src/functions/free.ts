// The queries for free arguments, and for whatever is left.
import type { Converter } from "../common/convert.js";
import { fault, readText } from "../common/fault.js";
import { withoutValue } from "../common/secret.js";
import type { Key } from "../common/syntax.js";
import type { Line, Token } from "./line.js";

/** Takes the next free argument, if there is one. An array tells its absence from a value of `undefined`. */
const takeNext = <T>(args: Line, name: string, type?: Converter<T>): T[] => {
  const values = args._frees.slice(args._next, args._next + 1).map((text) => readText(text, type, name));
  args._next += values.length;
  return values;
};

/** What to call an option that is left. `-h` and `--help` do work, so for those the fault is in the rest of the word. */
const nameOf = ([key, , , arg]: Token): string => (/^-(h|-help)$/.test(key) ? withoutValue(arg) : key);

/** A query that gives text, or what a `type` makes of it. */
type ArgumentQuery<Absent> = {
  <Listed extends Key>(args: Line<Listed>, name: string): string | Absent;
  <Listed extends Key, T>(args: Line<Listed>, name: string, type: Converter<T>): T | Absent;
};

/**
 * Takes the next free argument, as text or read by `type`. Its errors call it `name`. Throws if there is none. Call
 * `takeDashDash` first, since this takes from after `--` too. It passes over an unknown option, so end with `finish` or
 * `takeFree`.
 */
export const takeArgument: ArgumentQuery<never> = <T>(args: Line, name: string, type?: Converter<T>): T => {
  const values = takeNext(args, name, type);
  if (!values.length) throw fault("missing argument", name);
  return values[0];
};

/**
 * Takes the next free argument, as text or read by `type`, if there is one. Its errors call it `name`. Call
 * `takeDashDash` first, since this takes from after `--` too. It passes over an unknown option, so end with `finish` or
 * `takeFree`.
 */
export const takeOptArgument: ArgumentQuery<undefined> = <T>(args: Line, name: string, type?: Converter<T>) =>
  takeNext(args, name, type)[0];

/** Takes all free arguments, as text or read by `type`, those after `--` too. Throws if an option is left, so call it last. */
export const takeFree: {
  <Listed extends Key>(args: Line<Listed>): string[];
  <Listed extends Key, T>(args: Line<Listed>, type: Converter<T>): T[];
} = <T>(args: Line, type?: Converter<T>): T[] => {
  for (const option of args._options) throw fault("unexpected argument", undefined, nameOf(option));
  const values = args._frees.slice(args._next).map((text) => readText(text, type));
  args._next = args._frees.length;
  return values;
};

/**
 * Takes all that follows the first `--`. Call it before the other queries for free arguments, which take from there
 * too: once one has, this throws.
 */
export const takeDashDash = <Listed extends Key>(args: Line<Listed>): string[] => {
  const { _frees: frees, _end: end, _next: next } = args;
  if (next > end) throw fault("unexpected argument", undefined, "--");
  return frees.splice(end);
};

/** Throws if anything is left, so call it last. */
export const finish = <Listed extends Key>(args: Line<Listed>): void => {
  const [option] = args._options;
  const frees = args._frees;
  const next = args._next;
  const value = option && (next >= option[2] || next >= frees.length) ? nameOf(option) : frees[next];
  if (value !== undefined) throw fault("unexpected argument", undefined, withoutValue(value));
};
