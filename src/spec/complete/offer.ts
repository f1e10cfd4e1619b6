// What may come next in a line. The parser decides, by reading the line with each candidate at its end.
import type { ArgumentsError } from "../../common/error.js";
import type { Choices } from "../../common/values.js";
import { namesOf } from "../declare/declaration.js";
import { type Field, listed, repeats } from "../declare/field.js";
import type { Place } from "../declare/place.js";
import { read } from "../read/read.js";
import type { Shows } from "../show/outline.js";
import { withoutEscapes } from "../show/width.js";
import { CURSOR } from "./line.js";

export interface Offer {
  /** The last word, up to the cursor. */
  readonly _typed: string;
  /** What stands ahead of the value in the last word, such as `--out=`. */
  _head: string;
  /** The names that the shell is to add by itself. */
  _files?: "file" | "directory";
  /** Whole words, each with its description. Not all start as `_typed` does, since a shell may match more loosely. */
  readonly _candidates: Map<string, string>;
}

const valuesFor = (
  { complete, type, _kind: kind }: Field,
  prefix: string,
): readonly string[] | "file" | "directory" => {
  try {
    if (typeof complete === "function") return Array.from(complete(prefix), String);
    return complete ?? (kind as Shows)._choices ?? (type ? [...(type as Choices<string>).choices] : "file");
  } catch {
    // The function threw, or the type has no choices.
    return [];
  }
};

/** The fields that may take the word at the cursor, each with the text that it would get. */
const takersOf = (root: Place, words: readonly string[]): Map<Field, string> => {
  const takers = new Map<Field, string>();
  const { _uses: uses } = read(root, words);
  // In `SOURCE... TARGET`, a word's field depends on whether another follows.
  const others = uses.at(-1)?.kind === "free" ? read(root, [...words, "."])._uses : [];
  for (const use of [...uses, ...others]) {
    const { _field: field, _problem: problem } = use;
    const text = problem?.kind !== "unexpected value" && use._texts.find((text) => text.endsWith(CURSOR));
    if (text && field && !field.hidden) takers.set(field, text.slice(0, -1));
  }
  return takers;
};

/** Whether the parser takes `word` for a key or a command, after the words `before`. */
const mayCome = (root: Place, before: readonly string[], word: string): boolean => {
  const { _uses: uses, _problems: problems } = read(root, [...before, word]);
  const isWord = (index?: number) => index === before.length;
  // The word's own value is still to come, but that of an earlier key is due now.
  const isInTheWay = ({ kind, index }: ArgumentsError) =>
    kind === (isWord(index) ? "unexpected argument" : "missing value");
  return uses.some(({ kind, index }) => isWord(index) && kind !== "free") && !problems.some(isInTheWay);
};

/** The last of `words` ends in `CURSOR`. */
export const offerFor = (root: Place, words: readonly string[]): Offer => {
  const before = words.slice(0, -1);
  const typed = words.at(-1)?.slice(0, -1) ?? "";
  const offer: Offer = { _typed: typed, _head: "", _candidates: new Map() };
  const add = (word: string, help = "") => {
    // The reply is made of lines, and fish splits them at a tab. No argument can hold a NUL.
    if (!/[\t\n\0]/.test(word)) offer._candidates.set(word, withoutEscapes(help).split("\n")[0]);
  };

  const { _place: place, _uses: used } = read(root, before);
  for (const child of typed[0] === "-" ? [] : listed(place._path.flatMap((step) => step._children))) {
    const name = namesOf(child).find((name) => name.startsWith(typed)) ?? child.name;
    if (mayCome(root, before, name)) add(name, child.about);
  }
  const isKey = place._keys.has(typed);
  for (const [key, { _field: field, _isListed: isListed }] of typed[0] === "-" ? place._keys : []) {
    // Each command has its own copy of a built-in option, so go by the key.
    const isSpent = !repeats(field) && used.some((use) => use._field?.keys[0] === field.keys[0]);
    // A shell that matches loosely must not turn one key into another, such as `-v` into `-V`.
    const isRival = isKey && !key.startsWith(typed);
    if (isListed && !isSpent && !isRival && mayCome(root, before, key)) add(key, field.help);
  }
  // `-o` is a finished key, rather than the start of `-ofile`.
  if (isKey) return offer;
  for (const [field, text] of takersOf(root, words)) {
    const prefix = field.delimiter ? (text.split(field.delimiter).pop() as string) : text;
    const values = valuesFor(field, prefix);
    offer._head = typed.slice(0, typed.length - prefix.length);
    if (typeof values !== "string") for (const value of values) add(offer._head + value);
    else if (offer._files !== "file") offer._files = values;
  }
  return offer;
};

/** The candidates that start with what is typed. */
export const fitting = ({ _candidates: candidates, _typed: typed }: Offer): [string, string][] =>
  [...candidates].filter(([word]) => word.startsWith(typed));
