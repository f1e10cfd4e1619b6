// Keys and names: how they are spelt, and which declared key a typed one stands for.
import { looksLikeOption, spellingOf } from "../common/syntax.js";
import type { Scope, Slot } from "./scope.js";

export const namesOf = ({ name, aliases = [] }: Scope): string[] => [name, ...aliases];

export const isShort = (key: string): boolean => /^-.$/u.test(key);

export const longKeyOf = (keys: readonly string[]): string | undefined => keys.find((key) => !isShort(key));

export const negationsOf = ({ keys, negatable }: Slot): string[] =>
  negatable ? keys.filter((key) => !isShort(key)).map((key) => key.replace(/^--?/, "$&no-")) : [];

/** The fields or commands that are not hidden. */
export const listed = <T extends Slot | Scope>(all: readonly T[]): T[] => all.filter(({ hidden }) => !hidden);

export const listedKeysOf = ({ _keys }: Scope): string[] =>
  [..._keys.keys()].filter((key) => !_keys.get(key)?._slot.hidden);

/** Whether `arg` would be a key, had its dashes not been turned into `–` or `—` on the way. */
export const isPasted = (arg: string, { _keys }: Scope): boolean => {
  if (!/^[–—]/.test(arg)) return false;
  const name = arg.split("=", 1)[0].replace(/[–—]/g, "-").replace(/^-+/, "");
  return _keys.has("-" + name) || _keys.has("--" + name);
};

/** A declared key such as `-1` wins over the number. */
export const isOption = (arg: string, scope: Scope): boolean =>
  arg[0] === "-" ? looksLikeOption(arg) || scope._keys.has(spellingOf(arg, scope.longOnly)) : isPasted(arg, scope);

/** The keys that `key` may stand for: one for each meaning, so that two aliases are not ambiguous. */
export const candidatesFor = (key: string, scope: Scope): string[] => {
  const { _keys, abbreviations, longOnly } = scope;
  if (_keys.has(key)) return [key];
  const prefix = longOnly ? key.replace(/^--?/, "--") : key;
  const names =
    abbreviations && /^--./.test(prefix) ? listedKeysOf(scope).filter((name) => name.startsWith(prefix)) : [];
  return names.filter((name) => name === names.find((other) => _keys.get(other) === _keys.get(name)));
};
