// Finds the declared key that a typed one stands for.
import type { Scope } from "./scope.js";

/** Whether `arg` would be a key, had its dashes not been turned into `–` or `—` on the way. */
export const isPasted = (arg: string, { _keys }: Scope): boolean => {
  if (arg[0] !== "–" && arg[0] !== "—") return false;
  const name = arg.split("=", 1)[0].replace(/[–—]/g, "-").replace(/^-+/, "");
  return _keys.has("-" + name) || _keys.has("--" + name);
};

/** The keys that `key` may stand for: one for each meaning, so that two aliases are not ambiguous. */
export const candidatesFor = (key: string, { _keys, abbreviations, longOnly }: Scope): string[] => {
  if (_keys.has(key)) return [key];
  const prefix = longOnly ? key.replace(/^--?/, "--") : key;
  const names = abbreviations && /^--./.test(prefix) ? [..._keys.keys()].filter((name) => name.startsWith(prefix)) : [];
  return names.filter((name) => name === names.find((other) => _keys.get(other) === _keys.get(name)));
};
