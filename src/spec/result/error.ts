// The one error that `parse` throws for all the faults in a line.

import { ArgumentsError } from "../../common/error.js";
import type { Reading } from "../read/reading.js";
import { clip } from "./clip.js";
import { withoutEchoes } from "./echoes.js";
import { describe, slipsIn } from "./explain.js";

/** More faults than this are only counted, so that the message stays short. */
const MOST_SHOWN = 20;

/** `ending` follows the faults in the message. */
export const errorFor = (
  problems: readonly ArgumentsError[],
  reading: Reading,
  argv: readonly string[],
  ending: string,
): ArgumentsError => {
  const told = withoutEchoes(problems, reading, argv);
  const shown = told.slice(0, MOST_SHOWN).map((problem) => describe(problem, reading, argv));
  const lines = shown.filter((line, at) => line !== shown[at - 1] || told[at].index !== told[at - 1].index);
  const more = told.length - shown.length;
  if (lines.length + more > 1) lines.unshift(`${lines.length + more} problems:`);
  if (more) lines.push(`and ${more} more`);
  const message = `${[...lines, ...slipsIn(problems, reading)].map(clip).join("\n  ")}\n\n${ending}`;
  const error = Object.assign(new ArgumentsError(problems[0].kind, problems[0]), {
    message,
    program: reading._place._path[0].name,
  });
  // An echo may quote the value of an unknown key, so a log of the whole error must not show the list.
  return Object.defineProperty(error, "problems", { value: problems, writable: true });
};
