// Reads a whole line from left to right, by spec's rules.
import type { ErrorKind } from "../common/error.js";
import { fault } from "../common/fault.js";
import { looksLikeOption } from "../common/syntax.js";
import { find, type Place } from "./place.js";
import { isLong, type Slot } from "./slot.js";

/**
 * Gives the command that `argv` chooses, and a step for each use and each fault, in line order. The steps wait, since a
 * request for help or the version comes before all faults and converters. It throws the answer to such a request.
 */
export const read = (place: Place, argv: readonly string[]): [Place, (() => void)[]] => {
  const steps: (() => void)[] = [];
  /** `"command"` is the word `help`, after which a word is a command's name or a typo. */
  let request: string | undefined;
  let isEnded: boolean | undefined;
  /** After an unknown command, no word has a meaning. */
  let isLost: boolean | undefined;
  /** Whether an option of the default child has come, which rules out a command's name. */
  let isEarly: boolean | undefined;
  let freeIndex = 0;
  let index = 0;

  const reject = (kind: ErrorKind, value: string) =>
    steps.push(() => {
      throw fault(kind, undefined, value);
    });

  const isKnown = (arg: string) => find(place._known, arg) || (arg === "help" && place._children[0]);

  const readOptions = (arg: string) => {
    let rest = arg.slice(1);
    let asked: string | undefined;
    let hasUnknown: boolean | undefined;
    while (rest) {
      // A long name runs up to the `=`, and a short one is one code point.
      const [name] = isLong(arg) ? rest.split("=") : rest;
      const key = "-" + name;
      const slot = find(place._known, key) as Slot | undefined;
      // A child's option that comes too early takes its value along, lest that be read as the command.
      const taker =
        slot ?? (place._children.map((child) => find(child._enter()._known, key)).find(Boolean) as Slot | undefined);
      const next = argv[index];
      let text: string | undefined;
      rest = rest.slice(name.length);
      if (rest[0] === "=" || (taker?._takesValue(key) && rest)) {
        text = rest.replace(/^=/, "");
        rest = "";
      } else if (
        taker?._takesValue(key) &&
        (slot?._needsValue || (taker._isGreedy && next !== undefined && !looksLikeOption(next) && !isKnown(next)))
      ) {
        text = argv[index++];
      }
      if (slot) {
        // A letter after an unknown one may be a part of its value.
        if (!hasUnknown) asked ??= slot._asksFor;
        isEarly ||= place._default?._own.includes(slot);
        steps.push(() => slot._use(key, text));
      } else {
        hasUnknown = true;
        reject("unexpected argument", key);
      }
    }
    // The `h` of `-host` asks for nothing, if that is a slip for a field's long key.
    if (!(hasUnknown && find(place._known, "-" + arg.split("=")[0])?._name)) request ??= asked;
  };

  const readWord = (arg: string) => {
    const child = !isEnded && find(place._children, arg);
    if (child) {
      if (isEarly) reject("unexpected argument", arg);
      place = child._enter();
    } else if (!isEnded && isKnown(arg)) {
      request ??= "command";
    } else {
      if (request !== "command") place = place._default ?? place;
      const slot = place._frees[freeIndex];
      if (slot) {
        if (!slot._isList) freeIndex++;
        steps.push(() => slot._use(slot._free as string, arg));
      } else if (place._children[0] && !isEnded) {
        reject("unknown command", arg);
        isLost = true;
        if (request === "command") request = undefined;
      } else {
        reject("unexpected argument", arg);
      }
    }
  };

  while (index < argv.length) {
    const arg = argv[index++];
    if (!isEnded && arg === "--") isEnded = true;
    // A declared key such as `-1` wins over the number.
    else if (!isEnded && (looksLikeOption(arg) || (arg[0] === "-" && isKnown(arg)))) readOptions(arg);
    else if (!isLost) readWord(arg);
  }
  // `--help` alone is the parent's page.
  if (!isLost && (!request || isEarly)) place = place._default ?? place;
  if (request) {
    throw Object.assign(fault(request === "version" ? request : "help"), {
      message: request === "version" ? place._version : place._help(),
    });
  }
  return [place, steps];
};
