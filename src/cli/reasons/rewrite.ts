// How to write an argument so that every build reads it.
import { looksLikeOption } from "../../common/syntax.js";
import type { Asked } from "./asked.js";
import { cut } from "./cut.js";

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/**
 * The advice to write `arg` with each key and its value apart, if that changes it, and not its meaning.
 * @param quoted What the message has quoted already. The advice calls that "it".
 */
export const writeAs = (arg: string, asked: Asked, quoted?: string): string => {
  const [keys, last, value] = cut(arg, asked);
  // Apart, a value with a dash may be taken for an option, and an optional value for a free argument.
  if (value !== undefined && (looksLikeOption(value) || asked.get(last)?.flag)) return "";
  // Any other text may be a secret, or no value at all: `-bf pics` may be meant as `-f -b pics`.
  const isShown = value === undefined || PLAIN_NUMBER.test(value);
  const apart = keys.concat(isShown ? (value ?? []) : "VALUE").join(" ");
  const subject = isShown && arg !== quoted ? arg : "it";
  return apart === arg ? "" : "; write " + subject + " as " + apart;
};
