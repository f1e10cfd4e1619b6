// The queries for free arguments, and for whatever is left.
import type { Converter } from "../common/convert.js";
import type { Key } from "../common/syntax.js";
import { fault } from "./fault.js";
import type { Line, Token } from "./line.js";
import { take, valuesOf } from "./take.js";

/** Takes the next free argument, if there is one. An array tells its absence from a value of `undefined`. */
const takeNext = <T>(line: object, name: string, type?: Converter<T>): T[] => {
  // The search goes on from where it last ended, which keeps a loop of queries linear.
  const tokens = line as Token[] & { _next: number };
  tokens._next ??= 0;
  while (tokens[tokens._next]?.[0] !== undefined) tokens._next++;
  const next = tokens.slice(tokens._next, tokens._next + 1);
  // It is read as the value of an option called `name`, so that its errors have that key.
  return take(next, [undefined], ([, value]) => valuesOf([[name, value]], name as Key, type)[0]);
};

/** A query that gives text, or what a `type` makes of it. */
interface ArgumentQuery<Absent> {
  <Listed extends Key>(args: Line<Listed>, name: string): string | Absent;
  <Listed extends Key, T>(args: Line<Listed>, name: string, type: Converter<T>): T | Absent;
}

/** Takes the next free argument, as text or read by `type`. Its errors call it `name`. Throws if there is none. */
export const takeArgument: ArgumentQuery<never> = <T>(args: object, name: string, type?: Converter<T>): T => {
  const values = takeNext(args, name, type);
  if (!values.length) throw fault("missing argument", name);
  return values[0];
};

/** Takes the next free argument, as text or read by `type`, if there is one. Its errors call it `name`. */
export const takeOptArgument: ArgumentQuery<undefined> = <T>(args: object, name: string, type?: Converter<T>) =>
  takeNext(args, name, type)[0];

/** Takes all free arguments, as text or read by `type`. Throws if an option is left, so call it last. */
export const takeFree: {
  <Listed extends Key>(args: Line<Listed>): string[];
  <Listed extends Key, T>(args: Line<Listed>, type: Converter<T>): T[];
} = <T>(args: object, type?: Converter<T>): T[] => {
  for (const [key] of args as Token[]) if (key) throw fault("unexpected argument", undefined, key);
  return valuesOf(args, [undefined], type);
};

/** Takes the free arguments after the first `--`. */
export const takeDashDash = <Listed extends Key>(args: Line<Listed>): string[] =>
  valuesOf(
    (args as unknown as Token[]).filter(([, , isAfterDashDash]) => isAfterDashDash),
    [undefined],
  );

/** Throws if anything is left. */
export const finish = <Listed extends Key>(args: Line<Listed>): void => {
  for (const [key, value] of args as unknown as Token[]) {
    if (key !== "") throw fault("unexpected argument", undefined, key ?? value);
  }
};
