// Words an error for the user, with what the program's queries and its help text add to it.
import { clip, hintsFor } from "../common/hints.js";
import type { Noted } from "../common/note.js";
import { whyLeftOver } from "./left-over.js";
import { whyMissing } from "./missing.js";

const OPTION_NAMES = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;
/** It may start on the line below its heading, and go on in lines that are aligned with the first. */
const USAGE = /^ *usage:\s*.+(\r?\n {7}.+)*/im;

const reasonFor = (error: Noted, help: string): string => {
  const { kind, value = "", noted } = error;
  const shown = help ? (help.match(OPTION_NAMES) ?? []) : undefined;
  if (kind === "unexpected argument" && /^[-–—]/.test(value)) {
    return noted ? whyLeftOver(value, noted, shown) : hintsFor(value, shown ?? []);
  }
  if (noted && error.key) return whyMissing(kind === "missing value", noted, shown);
  // `dispatch` has given its own hints.
  return kind === "unknown command" ? "" : hintsFor(value, []);
};

export const describe = (error: Noted, help = ""): string => {
  const usage = error.kind === "missing argument" && USAGE.exec(help);
  return (
    clip(error.message) + reasonFor(error, help) + (help && " (see --help)") + (usage ? "\n\n" + usage[0].trim() : "")
  );
};
