// Reads an argument as getopt would, from what the program has asked for.
import type { Step } from "../common/note.js";

/** How the program has asked for a key. One with an optional value is both a `flag` and a `value`. */
interface Asking {
  readonly flag?: true;
  readonly value?: true;
  /** Where the last query for it took one and stopped. */
  readonly _takenAt: number | undefined;
}

export type Asked = ReadonlyMap<string, Asking>;

export const askedIn = (steps: readonly Step[]): Asked => {
  const asked = new Map<string, Asking>();
  for (const [keys, what, index] of steps) {
    for (const key of keys) asked.set(key, { ...asked.get(key), [what]: true, _takenAt: index });
  }
  return asked;
};

/** The one of `keys` that the program takes once, and has taken from an argument no later than `index`. */
export const takenAmong = (keys: readonly string[], asked: Asked, index = Infinity) =>
  keys.find((key) => (asked.get(key)?._takenAt as number) <= index);

/** The keys in `arg`, the last of them, and the value attached to that. It ends at a key that nobody asked for. */
export const cut = (arg: string, asked: Asked): [keys: string[], last: string, value: string | undefined] => {
  const [name] = arg.split("=", 1);
  const isWhole = asked.has(name) || !/^-[^-]/.test(name);
  const keys: string[] = [];
  let rest = arg.slice(1);
  let last = name;
  for (last of isWhole ? [name] : [...name.slice(1)].map((letter) => "-" + letter)) {
    keys.push(last);
    rest = rest.slice(last.length - 1);
    if (!asked.has(last) || asked.get(last)?.value) break;
  }
  return [keys, last, rest ? rest.replace(/^=/, "") : undefined];
};
