// Reads a whole line from left to right, by spec's rules.
import type { ErrorKind } from "../common/error.js";
import { fault } from "../common/fault.js";
import { commandList } from "../common/hints.js";
import { looksLikeOption } from "../common/syntax.js";
import { cut } from "./cut.js";
import { isKnown, requestIn, slotOf, takerOf, takesNext } from "./meaning.js";
import { find, type Place } from "./place.js";
import type { Slot } from "./slot.js";

/**
 * What more there is to say of a `key` in `arg` that was unknown where it stood, once the line has `chosen` a command.
 * It never repeats `arg`, whose rest may be a secret.
 */
const reasonFor = (chosen: Place, key: string, arg: string): string | undefined => {
  if (slotOf(chosen, key)) return "it belongs after " + chosen._name;
  if (arg.split("=")[0] !== key) return "a word with one dash is read letter by letter";
};

/**
 * Gives the command that `argv` chooses, and a step for each use and each fault, in line order. The steps wait, since a
 * request for help or the version comes before all faults and converters. It throws the answer to such a request.
 */
export const read = (place: Place, argv: readonly string[]): [Place, (() => void)[]] => {
  const steps: (() => void)[] = [];
  /** `"command"` is the word `help`, after which a word is a command's name or a typo. */
  let request: string | undefined;
  let isEnded: true | undefined;
  /** After an unknown command, no word has a meaning. */
  let isLost: boolean | undefined;
  /** Whether an option of the default child has come, which rules out a command's name. */
  let isEarly: boolean | undefined;
  let freeIndex = 0;
  let index = 0;

  const reject = (kind: ErrorKind, value: string, reason?: string) =>
    steps.push(() => {
      throw fault(kind, undefined, value, reason);
    });

  const readKey = (key: string, text: string | undefined, arg: string) => {
    const slot = slotOf(place, key);
    isEarly ||= place._default?._own.includes(slot as Slot);
    steps.push(() => {
      // By now, `place` is the command that the whole line chose.
      if (!slot) throw fault("unexpected argument", undefined, key, reasonFor(place, key, arg));
      // No value is read for the default child if another was named. That name is the fault.
      if (slot === slotOf(place, key) || !slot._takesValue(key)) slot._use(key, text);
    });
    return slot;
  };

  const readOptions = (arg: string) => {
    // Only the last key can take the next argument: an earlier one would have had the rest attached.
    const slots = cut(arg, (key) => takerOf(place, key)).map(([key, attached]) =>
      readKey(key, attached ?? (takesNext(place, key, argv[index]) ? argv[index++] : undefined), arg),
    );
    request ??= requestIn(place, arg, slots);
  };

  const readWord = (arg: string) => {
    const child = !isEnded && find(place._children, arg);
    if (child) {
      if (isEarly) reject("unexpected argument", arg, "the command comes first");
      place = child._enter();
    } else if (!isEnded && isKnown(place, arg)) {
      request ??= "command";
    } else {
      if (request !== "command") place = place._default ?? place;
      const slot = place._frees[freeIndex];
      if (slot) {
        if (!slot._isList) freeIndex++;
        steps.push(() => slot._use(slot._free as string, arg));
      } else if (place._children[0] && !isEnded) {
        reject("unknown command", arg, commandList(place._children.map((child) => child._label)));
        isLost = true;
        if (request === "command") request = undefined;
      } else {
        reject("unexpected argument", arg, isEnded && "after --, nothing is a command or an option");
      }
    }
  };

  while (index < argv.length) {
    const arg = argv[index++];
    if (!isEnded && arg === "--") isEnded = true;
    // A declared key such as `-1` wins over the number.
    else if (!isEnded && (looksLikeOption(arg) || (arg[0] === "-" && isKnown(place, arg)))) readOptions(arg);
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
