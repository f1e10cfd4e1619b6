// What a help page and the line add to the message of a fault.
import { ArgumentsError } from "../common/error.js";
import { keysOn } from "../common/page.js";
import { withoutValue } from "../common/secret.js";
import { hintsFor } from "../common/typos.js";
import { COMMAND_FIRST } from "./dispatch.js";

/** What the page and the line tell of the unexpected argument `value`, if that is no typo. */
const reasonFor = (value: string, page: string, line: readonly string[], left: readonly string[]): string => {
  const takesValue = keysOn(page);
  // `value` has lost what may be a secret.
  const word = left.find((word) => withoutValue(word) === value) ?? value;
  const [key] = word.split("=");
  const hasKey = (word: string) => word.split("=")[0] === key;
  if (takesValue[key] === false && key !== word) return ": it takes no value";
  if (key in takesValue && line.filter(hasKey).length > left.filter(hasKey).length) return ": it is given twice";
  // Only the exact name counts: whoever wrote `--last` for the cluster `-lart` would lose four flags.
  return key[0] === "-" && "-" + key in takesValue ? `; did you mean -${key}?` : "";
};

/** Adds advice to the message of `error`. `line` is what the handler was given, and `left` what it has not taken. */
export const advise = (
  error: ArgumentsError & { _isAdvised?: true },
  page: string,
  line: readonly string[],
  left: readonly string[],
): void => {
  const { kind, value = "" } = error;
  // The innermost page alone gives advice, and lite and spec give their own. A request in doubt has had its page.
  if (error._isAdvised || error.program || kind === "ambiguous option" || kind === "help" || kind === "version") return;
  error._isAdvised = true;
  // Behind a `--`, the right key would be no option either.
  const isOption = kind === "unexpected argument" && left[0] !== "--";
  // `dispatch` has given the hints for a command. A word with one dash may be a cluster, so no key is near it.
  const hints =
    (kind !== "unknown command" &&
      hintsFor(value, (isOption && /^(--|-?[–—])/.test(value) && page.match(/\B-[\w\xc0-\uffff-]+/g)) || [])) ||
    (isOption ? reasonFor(value, page, line, left) : "");
  // The usage may start on the line below its heading, and go on in lines that are aligned with the first.
  const usage = kind === "missing argument" && /^ *usage:\s*.+(\r?\n {7}.+)*/im.exec(page)?.[0].trim();
  // One reason is enough.
  if (hints && error.cause === COMMAND_FIRST) error.message = new ArgumentsError(kind, { value }).message;
  error.message += hints + " (see --help)" + (usage ? "\n\n" + usage : "");
};
