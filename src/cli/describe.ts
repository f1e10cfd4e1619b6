// Words an error for the user, with what the program's help text adds to it.
import type { ArgumentsError } from "../common/error.js";
import { clip, hintsFor } from "../common/hints.js";

const OPTION_NAMES = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;
/** It may start on the line below its heading, and go on in lines that are aligned with the first. */
const USAGE = /^ *usage:\s*.+(\r?\n {7}.+)*/im;

/** Why an argument is left over though the help names its key. The queries cannot tell which reason holds. */
const reasonsFor = (value: string, names: readonly string[]): string => {
  const key = [value.split("=", 1)[0], value.slice(0, 2)].find((key) => names.includes(key));
  if (!key) return "";
  const reason = key === value ? "it may" : key + " may take no value, or may";
  return `; ${reason} have been given more than once, or out of place, such as after --`;
};

export const describe = ({ kind, message, value = "" }: ArgumentsError, help = ""): string => {
  const names = (kind === "unexpected argument" && /^[-–—]/.test(value) && help.match(OPTION_NAMES)) || [];
  // `dispatch` has given its own hints.
  const hints = kind === "unknown command" ? "" : hintsFor(value, names) || reasonsFor(value, names);
  const usage = kind === "missing argument" && USAGE.exec(help);
  return clip(message) + hints + (help && " (see --help)") + (usage ? "\n\n" + usage[0].trim() : "");
};
