// Reads a whole line from left to right, by spec's rules.

import { DASHES_FIRST } from "../common/commands.js";
import type { ErrorKind } from "../common/error.js";
import { fault } from "../common/fault.js";
import { withoutValue } from "../common/secret.js";
import { isOption, slotOf, takerOf, takesNext } from "./meaning.js";
import { find, type Place } from "./place.js";
import { isLong, type Slot } from "./slot.js";

/**
 * Gives the command that `argv` chooses, and a step for each use and each fault, in line order. The steps wait, since a
 * request for help comes before all faults and converters. A request is a step that throws its kind.
 */
export const read = (place: Place, argv: readonly string[]): [Place, (() => void)[]] => {
  let steps: (() => void)[] = [];
  /** `"command"` is the word `help`, after which a word is a command's name or a typo. */
  let request: "help" | "version" | "command" | undefined;
  let isEnded: true | undefined;
  /** After an unknown command, no word has a meaning. */
  let isLost: unknown;
  /** Whether an option of the default child has come, which rules out a command's name. */
  let isEarly: boolean | undefined;
  let freeIndex = 0;
  let index = 0;

  const reject = (kind: ErrorKind, arg?: string, reason?: string) =>
    steps.push(() => {
      throw fault(kind, undefined, arg && withoutValue(arg), reason);
    });

  /** The first request for help holds, and goes before one for the version. */
  const ask = (what: typeof request) => {
    if (!request || request === "version") request = what;
  };

  const commands = () => "expected one of " + place._children.map((child) => child._label).join(", ");

  const readOptions = (arg: string) => {
    let asked: Slot["_asksFor"];
    let isInDoubt: unknown;
    let rest = arg.slice(1);
    while (rest) {
      // A long name runs up to the `=`. A short one is one code point.
      const [name] = isLong(arg) ? rest.split("=") : rest;
      const key = "-" + name;
      const slot = slotOf(place, key);
      rest = rest.slice(name.length);
      const isAttached = rest && (rest[0] === "=" || takerOf(place, key));
      // Only the last key can take the next argument: an earlier one would have had the rest attached.
      const text = isAttached ? rest.replace(/^=/, "") : takesNext(place, key, argv[index]) ? argv[index++] : undefined;
      isInDoubt ||= !slot || isAttached;
      // Beside an unknown letter or an attached value, as in `-host`, the `h` may be a part of a slip.
      if (asked && isInDoubt) reject("unexpected argument", arg);
      if (asked !== "help") asked = slot?._asksFor ?? asked;
      if (isAttached) rest = "";
      isEarly ||= place._default?._own.includes(slot as Slot);
      steps.push(() => {
        // By now, `place` is the command that the whole line chose.
        if (!slot) throw fault("unexpected argument", undefined, key, slotOf(place, key) && "the command comes first");
        // No value is read for the default child if another was named. That name is the fault.
        if (slot === slotOf(place, key) || !slot._takesValue(key)) slot._use(text, key);
      });
    }
    if (asked && !isInDoubt) ask(asked);
  };

  const readWord = (arg: string) => {
    const isNameDue = !isEnded && place._children[0];
    const child = find(place._children, arg);
    if (child && isNameDue) {
      if (isEarly) reject("unexpected argument", arg, "the command comes first");
      place = child._enter();
    } else if (isNameDue && arg === "help") {
      ask("command");
    } else {
      if (request !== "command") place = place._default ?? place;
      const slot = place._frees[freeIndex];
      if (slot) {
        // `--version 2.0` is meant to set a version, and not to print one.
        if (request === "version") reject("unexpected argument", arg);
        if (!slot._isList) freeIndex++;
        steps.push(() => slot._use(arg));
      } else {
        isLost = isNameDue;
        if (isLost && request === "command") request = undefined;
        if (isLost && place._children[0]) reject("unknown command", arg, commands());
        else if (child || place._children[0]) reject("unexpected argument", arg, DASHES_FIRST);
        else reject("unexpected argument", arg, slotOf(place, arg) && "options go before --");
      }
    }
  };

  while (index < argv.length && !isLost) {
    const arg = argv[index++];
    if (!isEnded && arg === "--") isEnded = true;
    else if (!isEnded && isOption(place, arg)) readOptions(arg);
    else readWord(arg);
  }
  // `--help` alone is the parent's page.
  if (!isLost && (!request || isEarly)) place = place._default ?? place;
  if (request === "version") {
    reject(request);
  } else if (request) {
    steps = [];
    reject("help");
  }
  if (place._children[0]) reject("missing command", undefined, commands());
  return [place, steps];
};
