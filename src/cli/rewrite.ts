// How to write an argument so that every build reads it.
import { nearest } from "../common/hints.js";
import { looksLikeOption } from "../common/syntax.js";
import { type Asked, cut } from "./asked.js";

/** A longer argument would bury its advice, and a control character cannot be typed. */
export const isTypable = (arg: string): boolean => /^[ -~\xa0-\uffff]{1,200}$/.test(arg);

/** `word` as it is typed in a shell. */
const quote = (word: string): string =>
  /^[\w./-][\w./:=-]*$/.test(word) ? word : "'" + word.replaceAll("'", "'\\''") + "'";

/** Whether `arg` is meant as a long key, with one dash too few. `-output` is, but `-ooutput` is `-o output`. */
export const isSlip = (arg: string, asked: Asked, shown: readonly string[] = []): unknown => {
  const [name] = arg.split("=", 1);
  const names = [...asked.keys(), ...shown].filter((key) => key.startsWith("-" + arg.slice(0, 3)));
  return !asked.has(name) && nearest(name, names);
};

/** The advice to write `arg` with each key and its value apart, if that changes it, and not its meaning. */
export const writeAs = (arg: string, asked: Asked, subject = quote(arg)): string => {
  const [keys, last, value] = cut(arg, asked);
  const words = value === undefined ? keys : [...keys, value];
  // Apart, a value with a dash may be taken for an option, and an optional value for a free argument.
  const isLost = value !== undefined && (looksLikeOption(value) || asked.get(last)?.flag);
  return words.length > 1 && !isLost && isTypable(arg)
    ? "; write " + subject + " as " + words.map(quote).join(" ")
    : "";
};
