/** An option's name with its dashes, such as `-v` or `--verbose`. */
export type Key = `-${string}`;

/** A key, or any number of aliases. */
export type Keys = Key | readonly Key[];

export const aliasesOf = (keys: Keys): readonly string[] => (typeof keys === "string" ? [keys] : keys);

/** Whatever starts with a dash is an option, except `-` itself and a decimal number. */
export const looksLikeOption = (arg: string): boolean =>
  // `Number` checks the form, so most starts compile no pattern. It also reads `-Infinity` and trailing blanks.
  arg[0] === "-" && arg !== "-" && !(+arg <= 0 && /[\d.]$/.test(arg));

/** How the stream yields `key`. With `longOnly` the number of dashes means nothing: it is `-n`, or else `--name`. */
export const spellingOf = (key: string, longOnly: boolean | undefined): Key =>
  // biome-ignore lint/complexity/useRegexLiterals: Babel's ES5 form of a `u` literal misreads a lone surrogate.
  (longOnly ? key.replace(/^--?/, RegExp("^--?.$", "su").test(key) ? "-" : "--") : key) as Key;
