// An unknown option puts what follows it in doubt. A fault that is found there may only be its echo.
import type { ArgumentsError } from "../../common/error.js";
import { nearest } from "../../common/typos.js";
import { listedKeysOf } from "../declare/place.js";
import type { Reading, Use } from "../read/reading.js";

/** Whether `use` is meant as an option, though no field has taken it. Its dash may have been pasted. */
const isStray = ({ kind, _field: field, _texts: texts }: Use): boolean =>
  !field && (kind === "option" || /^[–—]/.test(texts[0]));

/** Whether the next argument may be the value of the stray option `arg`. It is not, if that is a slip for a flag. */
const mayWantValue = ({ _place: place, _isAttached: isAttached }: Use, arg: string): boolean => {
  if (isAttached || arg.includes("=")) return false;
  const meant = place._keys.get(nearest(arg, listedKeysOf(place)) as string);
  return !meant || meant._field._kind._name === "option";
};

/** What may have been misplaced because the value of a stray option was read as a word. */
const inDoubt = (uses: readonly Use[], argv: readonly string[]): readonly Use[] => {
  const at = uses.findIndex((word, at) => {
    const before = uses[at - 1];
    const index = (word.index as number) - 1;
    return word.kind === "free" && before?.index === index && isStray(before) && mayWantValue(before, argv[index]);
  });
  // Each later word has the wrong field. If a command's name was due, the options have the wrong command too.
  return at < 0 ? [] : uses.slice(at).filter((use) => use.kind === "free" || uses[at]._mayBeName);
};

/** The words that no field took because a `--` stands before the command, as in `-- create -o a.tar`. */
const strandedIn = (problems: readonly ArgumentsError[], uses: readonly Use[]): readonly Use[] =>
  problems.some(({ kind }) => kind === "missing command")
    ? uses.filter((use) => use.kind === "free" && !use._field && !use._mayBeName)
    : [];

/** The problems that are worth telling. `--confg site.json build` has one, and so has `-file.txt`. */
export const withoutEchoes = (
  problems: readonly ArgumentsError[],
  { _uses: uses }: Reading,
  argv: readonly string[],
): ArgumentsError[] => {
  const stranded = strandedIn(problems, uses);
  const echoes = new Set([...inDoubt(uses, argv), ...stranded].map((use) => use.index));
  const hasStrayLetter = uses.some((use, at) => isStray(use) && uses[at + 1]?.index === use.index);
  return problems.filter(({ kind, index }) => {
    // The `t` of `-file.txt` makes a repeat of a real `-t`.
    const isRepeat = hasStrayLetter && kind === "repeated option";
    // A missing option may be among the stranded words.
    const isEcho = echoes.has(index) || isRepeat || (stranded.length > 0 && kind === "missing option");
    // After an unknown letter, the rest of its argument may be anything.
    if (kind === "unexpected argument") echoes.add(index);
    return !isEcho;
  });
};
