// Reads a whole line from left to right, and finds the field of each argument.

import { commandList, DASHES_FIRST } from "../../common/commands.js";
import { ArgumentsError } from "../../common/error.js";
import { withoutValue } from "../../common/secret.js";
import { type Field, listed } from "../declare/field.js";
import { childOf, type Place, restOf } from "../declare/place.js";
import { builtInOf, isUnknown, readOptions } from "./options.js";
import { commandNamed, isFull, isName, isOption, mayName, type Position, type Reads } from "./position.js";
import { askedBy, labelOf, placed, type Reading, type Use } from "./reading.js";

type Open<T> = { -readonly [Name in keyof T]: T[Name] };

/** Gives each free argument its field. A list leaves one for each field after it. */
const share = (frees: Open<Use>[], fields: readonly Field[]): void => {
  fields.forEach((field, position) => {
    const count = field.multiple ? Math.max(frees.length - (fields.length - position - 1), 1) : 1;
    for (const use of frees.splice(0, count)) use._field = field;
  });
};

/** A use of the default child's field, while that child has not been entered. */
const earlyUse = (uses: readonly Use[], { _path: path }: Place): Use | undefined =>
  uses.find(({ _field: field }) => field?._name !== undefined && !path.some((step) => step._fields.includes(field)));

export const read = (root: Place, argv: readonly string[]): Reading => {
  const at: Open<Position> = {
    _argv: argv,
    _index: 0,
    _place: root,
    _freeCount: 0,
    _isEnded: false,
    _isAfterDashes: false,
  };
  const uses: Use[] = [];
  const problems: ArgumentsError[] = [];
  /** The free arguments of the current command. Their fields depend on how many there are. */
  const frees: Use[] = [];
  let rest = restOf(root);
  let request: Use | undefined;
  /** After an unknown command, nobody can tell which arguments are wrong. */
  let isLost = false;
  /** Whether a word was refused where a command's name may stand. No page is that command's. */
  let hasWrongName: boolean | undefined;

  const refuse = (value: string, cause?: string) => {
    if (!isLost) problems.push(placed(new ArgumentsError("unexpected argument", { value, cause }), at._index));
  };

  /** The first request holds, but help goes before the version. */
  const ask = (use: Use | undefined) => {
    if (!request || (askedBy(request) === "version" && askedBy(use) === "help")) request = use;
  };

  const enter = (next: Place) => {
    share(frees, at._place._frees);
    at._place = next;
    at._freeCount = 0;
    rest = restOf(next);
  };

  const isClaimed = (options?: readonly Use[]) => rest && (rest._kind as Reads)._claims?.(rest, at, options);

  const addWord = (field?: Field): Open<Use> => {
    const { _index: index, _place: place } = at;
    const use: Use = {
      kind: "free",
      index,
      _place: place,
      _field: field,
      _texts: [argv[index]],
      _mayBeName: mayName(at),
    };
    uses.push(use);
    return use;
  };

  const addOptions = (options: readonly Use[]) => {
    const builtIn = builtInOf(options);
    if (builtIn && options.some((use) => use !== builtIn && use._isAttached)) {
      // Beside another key's attached value, as in `-host`, the `h` may be a part of a slip.
      refuse(builtIn._label as string, "a word with one dash is read letter by letter");
    } else if (!hasWrongName) {
      ask(builtIn);
    }
    // A huge cluster must not make a fault of every letter.
    const unknown: unknown[] = [];
    for (const use of options) {
      uses.push(use);
      if (use._problem) problems.push(placed(use._problem, at._index));
      else if (isUnknown(use) && !unknown.includes(use._label)) {
        unknown.push(use._label);
        refuse(use._label as string);
      }
    }
    const last = options.at(-1) as Use;
    at._index += last._texts.length - (last._isAttached ? 1 : 0);
  };

  const readWord = (word: string) => {
    const use = addWord();
    if (isLost) return;
    // After `help`, a word is a command's name or a typo, and never meant for the default.
    const isForDefault = () => (request?.kind === "command" ? isName(word, at) : isFull(at) || isClaimed());
    while (at._place._default && !commandNamed(word, at) && isForDefault()) enter(at._place._default);
    const { _place: place } = at;
    const child = commandNamed(word, at);
    // `--version 2.0` is meant to set a version, and not to print one.
    const mayTake = askedBy(request) !== "version";
    // A word that only that rule refuses does not stand in the way of help.
    const mayBeWrongName = mayTake || (isFull(at) && !isClaimed());
    if (child) {
      use.kind = "command";
      const early = child !== place && earlyUse(uses, place);
      if (early) refuse(word, "the command comes first, before " + labelOf(early));
      if (child === place) ask(use);
      else enter(childOf(place, child));
    } else if (mayTake && isClaimed()) {
      use._field = rest;
    } else if (mayTake && !isFull(at)) {
      at._freeCount = frees.push(use);
    } else if (mayName(at)) {
      problems.push(placed(new ArgumentsError("unknown command", { value: withoutValue(word) }), at._index));
      isLost = true;
      hasWrongName ||= mayBeWrongName;
      if (request?.kind === "command") request = undefined;
    } else {
      refuse(withoutValue(word));
      hasWrongName ||= mayBeWrongName && use._mayBeName;
    }
    if (place.stopAtFirstFree && !place._children.length) at._isEnded = true;
  };

  for (; at._index < argv.length; at._index++) {
    const arg = argv[at._index];
    const dashes = arg === "--" && !at._isAfterDashes && rest && (rest._kind as Reads)._startsAt?.(rest, at, uses);
    if (dashes || (arg === "--" && !at._isEnded)) {
      at._isEnded = at._isAfterDashes = true;
      if (dashes === "kept") addWord(rest);
    } else if (at._isEnded || !isOption(arg, at._place)) {
      readWord(arg);
    } else if (arg[0] === "-") {
      const options = readOptions(at);
      if (isClaimed(options)) addWord(rest);
      else addOptions(options);
    } else {
      // Its dash was pasted.
      refuse(withoutValue(addWord()._texts[0]));
    }
  }

  // `--help` alone is the parent's page.
  while (at._place._default && ((!isLost && !request) || earlyUse(uses, at._place))) enter(at._place._default);
  const { _place: place } = at;
  share(frees, place._frees);
  if (place._children.length && !isLost) {
    const names = listed(place._children).map((child) => child.name);
    const cause = at._isEnded && argv.at(-1) !== "--" ? DASHES_FIRST : commandList(names);
    problems.push(placed(new ArgumentsError("missing command", { cause })));
  }
  return { _place: place, _uses: uses, _problems: problems, _request: request };
};
