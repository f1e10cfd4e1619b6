// What the program has asked for, key by key.
import type { Query } from "../../common/note.js";

/** How a key was asked for. One with an optional value is both a `flag` and a `value`. */
interface Wanted {
  readonly flag?: true;
  readonly value?: true;
  /** Where the last query for it took one and stopped. A key that is counted or collected has no such place. */
  readonly _takenAt: number | undefined;
}

export type Asked = ReadonlyMap<string, Wanted>;

export const askedIn = (queries: readonly Query[]): Asked => {
  const asked = new Map<string, Wanted>();
  for (const [keys, wanted, takenAt] of queries) {
    for (const key of keys) asked.set(key, { ...asked.get(key), [wanted]: true, _takenAt: takenAt });
  }
  return asked;
};

/** The first of `keys` that the program takes only once, and has taken at an index that `isPlace` accepts. */
export const takenAmong = (keys: readonly string[], asked: Asked, isPlace: (takenAt: number) => boolean) =>
  keys.find((key) => {
    const takenAt = asked.get(key)?._takenAt;
    return takenAt !== undefined && isPlace(takenAt);
  });
