/** An option's name with its dashes, such as `-v` or `--verbose`. */
export type Key = `-${string}`;

/** A key, or any number of aliases. */
export type Keys = Key | readonly Key[];

export const aliasesOf = (keys: Keys): readonly string[] => (typeof keys === "string" ? [keys] : keys);

/** Whatever starts with a dash is an option, except `-` itself and a decimal number. */
export const OPTION = /^-(?!$|(\d*\.\d+|\d+\.?)(e[+-]?\d+)?$)/i;
