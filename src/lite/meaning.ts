// What a word or a key means in a command. Nothing here keeps any state.
import { looksLikeOption } from "../common/syntax.js";
import { find, type Place } from "./place.js";
import type { Slot } from "./slot.js";

export const slotOf = (place: Place, key: string): Slot | undefined => find(place._known, key) as Slot | undefined;

/** Declared keys such as `-4` and `-6` win over the numbers `-4` and `-46`. */
export const isOption = (place: Place, arg: string): boolean =>
  looksLikeOption(arg) || (/^-\d/.test(arg) && [...arg.slice(1)].every((digit) => slotOf(place, "-" + digit)));

/** The option that takes a value for `key`. A child's that comes too early does too, lest that be read as the command. */
export const takerOf = (place: Place, key: string): Slot | undefined => {
  const slot = slotOf(place, key) ?? place._children.map((child) => slotOf(child._enter(), key)).find(Boolean);
  if (slot?._takesValue(key)) return slot;
};

/** Whether `key`, which has no value attached, takes the `next` argument as one. */
export const takesNext = (place: Place, key: string, next: string | undefined): unknown => {
  const taker = takerOf(place, key);
  const takesAnything = taker && slotOf(place, key)?._needsValue;
  // A greedy option leaves what means something else: an option, a child's name or the command `help`.
  return (
    takesAnything ||
    (taker?._isGreedy &&
      next !== undefined &&
      !isOption(place, next) &&
      !find(place._children, next) &&
      !(next === "help" && place._children[0]))
  );
};
