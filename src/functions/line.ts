// Reads a command line once, from left to right, as getopt does.
import { envArgs } from "../common/env.js";
import { type Key, looksLikeOption } from "../common/syntax.js";
import type { List } from "./keys.js";

/** An option, how many free arguments stand ahead of it, and the argument that it was typed in. */
export type Token = [key: string, value: string | undefined, freesAhead: number, arg: string];

/**
 * A command line for the `take` functions to consume. `Listed` is the keys that take a value. As a parameter's type, it
 * admits any line that lists at least those.
 */
export interface Line<Listed extends Key = never> {
  /** This only carries the type. */
  readonly "~valueKeys": (key: Listed) => unknown;
  /** @internal The options that are left. */
  _options: Token[];
  /** @internal The free arguments. They are kept apart, so that no other query looks at thousands of file names. */
  _frees: string[];
  /** @internal How many of those stand ahead of any `--`. */
  readonly _end: number;
  /** @internal How many of those are taken. To remove them one by one would make a loop of queries quadratic. */
  _next: number;
}

/**
 * A line over `argv`, which is left alone. It never throws.
 * @param valueKeys Every key that takes a value.
 */
export const fromVec = <Listed extends Key = never>(argv: readonly string[], valueKeys: List<Listed>): Line<Listed> => {
  const options: Token[] = [];
  const frees: string[] = [];
  let index = 0;
  while (index < argv.length) {
    const arg = argv[index++];
    if (arg === "--") break;
    if (valueKeys.includes(arg as never)) {
      // The last branch would read this too, but the whole parse would take twice as long.
      options.push([arg, argv[index++], frees.length, arg]);
    } else if (!looksLikeOption(arg)) {
      frees.push(arg);
    } else {
      let text = arg.slice(1);
      let value: string | undefined;
      while (text && value === undefined) {
        // A long name runs up to the `=`. A short one is one code point.
        const [name] = arg[1] === "-" ? text.split("=") : text;
        const key = "-" + name;
        text = text.slice(name.length);
        if (text[0] === "=") value = text.slice(1);
        else if (valueKeys.includes(key as never)) value = text || argv[index++];
        options.push([key, value, frees.length, arg]);
      }
    }
  }
  const end = frees.length;
  while (index < argv.length) frees.push(argv[index++]);
  return { _options: options, _frees: frees, _end: end, _next: 0 } as Line<Listed>;
};

/**
 * A line over this program's arguments. It never throws.
 * @param valueKeys Every key that takes a value.
 */
export const fromEnv = <Listed extends Key = never>(valueKeys: List<Listed>): Line<Listed> =>
  fromVec(envArgs(), valueKeys);

/**
 * Cuts `argv` before its first free argument, or at a `--` that comes first, which is dropped.
 * @param valueKeys Every key that takes a value, among the options ahead of the cut.
 */
export const splitAtFirstFree = <Listed extends Key = never>(
  argv: readonly string[],
  valueKeys: List<Listed>,
): [own: string[], rest: string[]] => {
  let index = 0;
  while (index < argv.length) {
    const [key, value] = fromVec([argv[index]], valueKeys)._options.at(-1) ?? [];
    if (!key) break;
    const takesNext = value === undefined && valueKeys.includes(key as never);
    index += takesNext ? 2 : 1;
  }
  return [argv.slice(0, index), argv.slice(argv[index] === "--" ? index + 1 : index)];
};
