// Reads one argument as getopt would, from what the program has asked for.
import { nearest } from "../../common/hints.js";
import type { Asked } from "./asked.js";

/** `-vofile` is `[["-v", "-o"], "-o", "file"]`. The keys end at one that takes a value, or that nobody asked for. */
export const cut = (arg: string, asked: Asked): [keys: string[], last: string, value: string | undefined] => {
  const [name] = arg.split("=", 1);
  const isOneKey = asked.has(name) || !/^-[^-]/.test(name);
  const keys: string[] = [];
  let rest = arg.slice(1);
  for (const key of isOneKey ? [name] : [...name.slice(1)].map((letter) => "-" + letter)) {
    keys.push(key);
    rest = rest.slice(key.length - 1);
    if (!asked.has(key) || asked.get(key)?.value) break;
  }
  return [keys, keys[keys.length - 1], rest ? rest.replace(/^=/, "") : undefined];
};

/** Whether `arg` is meant as a long key, with one dash too few. `-output` is, but `-ooutput` is `-o output`. */
export const isSlip = (arg: string, asked: Asked, offered: readonly string[]): boolean => {
  const [name] = arg.split("=", 1);
  if (asked.has(name)) return false;
  const names = [...asked.keys(), ...offered].filter((key) => key.startsWith("-" + arg.slice(0, 3)));
  const [, last, value] = cut(name, asked);
  // If each letter of `-lart` is a key, it is no typo of `--last`.
  const isAllKeys = asked.has(last) && value === undefined;
  return isAllKeys ? names.includes("-" + name) : !!nearest(name, names);
};
