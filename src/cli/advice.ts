// What a help page adds to the message of a fault.
import type { ArgumentsError } from "../common/error.js";
import { hintsFor } from "../common/typos.js";
import { COMMAND_FIRST } from "./dispatch.js";

const POINTER = " (see --help)";
const KEYS = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;
/** It may start on the line below its heading, and go on in lines that are aligned with the first. */
const USAGE = /^ *usage:\s*.+(\r?\n {7}.+)*/im;

/** Adds advice to the message of `error`. `isEnded` tells that all the line has left stands behind a `--`. */
export const advise = (error: ArgumentsError, page: string, isEnded: boolean): void => {
  const { kind, message, value = "" } = error;
  // Lite and spec give their own advice, and the innermost page has given its.
  if (kind === "help" || kind === "version" || error.program || message.includes(POINTER)) return;
  // A word with one dash may be a cluster: whoever wrote `--last` for `-lart` would lose four flags.
  const isKey = kind === "unexpected argument" && !isEnded && /^(--|-?[–—])/.test(value);
  // `dispatch` has given the hints for a command.
  const hints = kind === "unknown command" ? "" : hintsFor(value, (isKey && page.match(KEYS)) || []);
  const usage = kind === "missing argument" && USAGE.exec(page);
  error.message =
    (hints ? message.replace(": " + COMMAND_FIRST, "") + hints : message) +
    POINTER +
    (usage ? "\n\n" + usage[0].trim() : "");
};
