// The keys that a field answers to.
import type { Field } from "./field.js";

/** A dash and one code point, which may take two code units. */
export const isShort = (key: string): boolean => key.length < 4 && [...key].length === 2;

export const longKeyOf = (keys: readonly string[]): string | undefined => keys.find((key) => !isShort(key));

export const negationsOf = ({ keys, negatable }: Field): string[] =>
  negatable ? keys.filter((key) => !isShort(key)).map((key) => key.replace(/^--?/, "$&no-")) : [];

export const keysOf = (field: Field): readonly string[] =>
  field.negatable ? [...field.keys, ...negationsOf(field)] : field.keys;

// This is a faster `flatMap`.
export const keysIn = (fields: Readonly<Record<string, Field>>): string[] =>
  ([] as string[]).concat(...Object.values(fields).map(keysOf));
