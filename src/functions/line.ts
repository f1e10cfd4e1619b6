// Reads a command line once, from left to right, as getopt does.
import { envArgs } from "../common/env.js";
import { type Key, looksLikeOption } from "../common/syntax.js";
import type { List } from "./keys.js";

/** An option or a free argument. The `key` is `undefined` for a free argument, and `""` once the token is taken. */
export type Token = [key: string | undefined, value: string | undefined, isAfterDashDash?: boolean | undefined];

// `[…][0]` drops the name `Line`, which the entry does not export, so a library's declarations can spell the type out.
/** A command line for the `take` functions to consume. `Listed` is the keys that take a value. */
export type Line<Listed extends Key> = [
  {
    /** This only carries the type. At run time a line is an array of tokens. */
    readonly "~valueKeys": (key: Listed) => Listed;
  },
][0];

const tokensOf = (argv: readonly string[], valueKeys: readonly string[]): Token[] => {
  const tokens: Token[] = [];
  let isAfterDashDash: boolean | undefined;
  for (let index = 0; index < argv.length; ) {
    const arg = argv[index++];
    if (!isAfterDashDash && valueKeys.includes(arg)) {
      // The last branch would read this too, but the whole parse would take twice as long.
      tokens.push([arg, argv[index++]]);
    } else if (isAfterDashDash || !looksLikeOption(arg)) {
      tokens.push([undefined, arg, isAfterDashDash]);
    } else if (arg === "--") {
      isAfterDashDash = true;
    } else {
      let text = arg.slice(1);
      let value: string | undefined;
      while (text && value === undefined) {
        // A long name runs up to the `=`. A short one is one code point.
        const [name] = arg[1] === "-" ? text.split("=") : text;
        const key = "-" + name;
        text = text.slice(name.length);
        if (text[0] === "=") value = text.slice(1);
        else if (valueKeys.includes(key)) value = text || argv[index++];
        tokens.push([key, value]);
      }
    }
  }
  return tokens;
};

/**
 * A line over `argv`, which is left alone. It never throws.
 * @param valueKeys Every key that takes a value.
 */
export const fromVec = tokensOf as unknown as <Listed extends Key = never>(
  argv: readonly string[],
  valueKeys: List<Listed>,
) => Line<Listed>;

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
    const [key, value] = tokensOf([argv[index]], valueKeys).at(-1) ?? [];
    if (!key) break;
    const takesNext = value === undefined && (valueKeys as readonly string[]).includes(key);
    index += takesNext ? 2 : 1;
  }
  return [argv.slice(0, index), argv.slice(argv[index] === "--" ? index + 1 : index)];
};
