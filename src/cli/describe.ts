// Words an error for the user, with what the program's help text and its line add to it.
import { envArgs } from "../common/env.js";
import type { ArgumentsError } from "../common/error.js";
import { clip, hintsFor } from "../common/hints.js";

const OPTION_NAMES = /(?<![\w-])--?[\w\xc0-\uffff][\w\xc0-\uffff-]*/g;
/** It may start on the line below its heading, and go on in lines that are aligned with the first. */
const USAGE = /^ *usage:\s*.+(\r?\n {7}.+)*/im;

/** Every build reads that. Nothing here knows which build is in use, or whether `-ab` is `-a -b` or `-a b`. */
const APART = "write each option and each value apart";
const MISPLACED = "for another command, given more than once, or out of place, such as after --";

/** The keys that `arg` may hold: each letter of `-n5`, or the `--color` of `--color=auto`. */
const keysIn = (arg: string): string[] =>
  /^-[^-]/.test(arg) ? [...arg.slice(1)].map((letter) => "-" + letter) : arg.split("=", 1);

/** An argument ahead of any `--` that holds one of `keys` with more text. A query may have been unable to read it. */
const joinedIn = (keys: readonly string[]): string | undefined => {
  for (const arg of envArgs()) {
    if (arg === "--") return;
    if (keysIn(arg).some((key) => key !== arg && keys.includes(key))) return arg;
  }
};

/** Why an argument is left over though the help names its key. The queries cannot tell which reason holds. */
const reasonsFor = (value: string, names: readonly string[]): string => {
  const [key] = keysIn(value);
  // A usage line may have its letters together, as in `[-vf]`.
  if (!names.flatMap(keysIn).includes(key)) return "";
  // A key alone may be what the queries have left of a cluster.
  return key === value && !joinedIn([key])
    ? "; it may be " + MISPLACED
    : "; " + APART + ", unless it has a value but takes none, or is " + MISPLACED;
};

/** Points out where a key may be, if it or its value was not found. */
const suspectFor = ({ kind, key = "" }: ArgumentsError): string => {
  const arg = joinedIn(key.split("/"));
  // The value of `-nx` was found. But the `n` of `-Imain` may be taken for a key, and the next argument for its value.
  const isInDoubt = arg && (/^missing/.test(kind) || (kind === "invalid value" && !arg.startsWith(key)));
  // biome-ignore lint/complexity/useRegexLiterals: a `\p` literal is compiled on import, which slows every start.
  return isInDoubt ? "; if " + arg.replace(RegExp("\\p{Cc}", "gu"), encodeURI) + " is the cause, " + APART : "";
};

export const describe = (error: ArgumentsError, help = ""): string => {
  const { kind, message, value = "" } = error;
  const names = (kind === "unexpected argument" && /^[-–—]/.test(value) && help.match(OPTION_NAMES)) || [];
  // `dispatch` has given its own hints. `-output` may be a slip for `--output`, or `-o utput`.
  const hints =
    kind === "unknown command" ? "" : (hintsFor(value, names) + reasonsFor(value, names)).replace("?;", "? If not,");
  const usage = kind === "missing argument" && USAGE.exec(help);
  return (
    clip(message + suspectFor(error)) + hints + (help && " (see --help)") + (usage ? "\n\n" + usage[0].trim() : "")
  );
};
