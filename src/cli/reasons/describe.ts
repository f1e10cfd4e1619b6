// Words an error for the user, with what the program's queries and its help text add to it.
import { clip, hintsFor } from "../../common/hints.js";
import type { NotedError } from "../../common/note.js";
import { askedIn } from "./asked.js";
import { whyLeftOver } from "./left-over.js";
import { whyMissing } from "./missing.js";

const OPTION_NAMES = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;
/** It may start on the line below its heading, and go on in lines that are aligned with the first. */
const USAGE = /^ *usage:\s*.+(\r?\n {7}.+)*/im;

/** A reason may name an argument. A huge one would bury the message, and a control character would reach the terminal. */
// biome-ignore lint/complexity/useRegexLiterals: a `\p` literal is compiled on import, which slows every start.
const isPrintable = (reason: string): boolean => reason.length < 200 && !RegExp("\\p{Cc}", "u").test(reason);

const reasonFor = (error: NotedError, help: string): string => {
  const { kind, value = "" } = error;
  // An error has no note if it is the program's own, or comes from another entry or release.
  const note = error.readNote?.();
  const asked = askedIn(note?.[0] ?? []);
  // A key that the page leaves out may be hidden on purpose.
  const offered = help ? (help.match(OPTION_NAMES) ?? []) : [...asked.keys()];
  if (kind === "unexpected argument" && /^[-–—]/.test(value)) {
    return note ? whyLeftOver(value, note, asked, offered, error.isBeforeCommand) : hintsFor(value, offered);
  }
  if (note && error.key) return whyMissing(kind === "missing value", note, asked, offered);
  // `dispatch` has given its own hints.
  return kind === "unknown command" ? "" : hintsFor(value, []);
};

export const describe = (error: NotedError, help = ""): string => {
  const usage = error.kind === "missing argument" && USAGE.exec(help);
  const reason = reasonFor(error, help);
  return (
    clip(error.message) +
    (isPrintable(reason) ? reason : "") +
    (help && " (see --help)") +
    (usage ? "\n\n" + usage[0].trim() : "")
  );
};
