// The keys that a field answers to.
import type { Field } from "./field.js";

/** A dash and one code point, which may take two code units. */
export const isShort = (key: string): boolean => key.length < 4 && [...key].length === 2;

export const longKeyOf = (keys: readonly string[]): string | undefined => keys.find((key) => !isShort(key));

/** What help and faults call a field. */
export const nameOf = (field: Field): string => field._label ?? longKeyOf(field.keys) ?? field.keys[0];

/** The `--no-name` of each long one of `keys`, if the field has those. */
export const negationsOf = (field: Field, keys = field.keys): string[] =>
  field.negatable ? keys.filter((key) => !isShort(key)).map((key) => key.replace(/^--?/, "$&no-")) : [];

const asWord = (capitals: string): string => "-" + capitals.toLowerCase();

const spellingsOf = (key: string): string[] => {
  const camel = key.replace(/\b-[a-z]/g, (text) => text[1].toUpperCase());
  const kebab = key.replace(/(?<=[a-z\d])[A-Z]+/g, asWord);
  // A key that is declared as `--no-out-dir` may be typed as a negation is, `--no-outDir`.
  return [key, camel, kebab, camel.replace(/(?<=^--?no)[A-Z]/, asWord)];
};

/** `--parseJSONData` as `--parse-json-data`, where `spellingsOf` takes a run of capitals for one word. */
export const inWords = (key: string): string => key.replace(/(?<=[a-z\d][A-Z]*)[A-Z]([A-Z]+(?![a-z]))?/g, asWord);

/** The keys that turn a field on, or give it a value. */
export const onKeysOf = ({ keys, hiddenKeys }: Field, camelCase?: boolean): readonly string[] => {
  const declared = hiddenKeys ? keys.concat(hiddenKeys) : keys;
  return camelCase ? [...new Set(declared.flatMap(spellingsOf))] : declared;
};

export const keysOf = (field: Field, camelCase?: boolean): readonly string[] => {
  const keys = onKeysOf(field, camelCase);
  return field.negatable ? keys.concat(negationsOf(field, keys)) : keys;
};
