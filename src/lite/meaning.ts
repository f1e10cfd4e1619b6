// What a word or a key means in a command. Nothing here keeps any state.
import { looksLikeOption } from "../common/syntax.js";
import { find, type Place } from "./place.js";
import type { Slot } from "./slot.js";

export const slotOf = (place: Place, key: string): Slot | undefined => find(place._known, key) as Slot | undefined;

/** Whether `word` is a key, a child's name or the command `help`. */
export const isKnown = (place: Place, word: string): unknown =>
  find(place._known, word) || (word === "help" && place._children[0]);

/** The option that takes a value for `key`. A child's that comes too early does too, lest that be read as the command. */
export const takerOf = (place: Place, key: string): Slot | undefined => {
  const slot = slotOf(place, key) ?? place._children.map((child) => slotOf(child._enter(), key)).find(Boolean);
  if (slot?._takesValue(key)) return slot;
};

/** Whether `key`, which has no value attached, takes the `next` argument as one. */
export const takesNext = (place: Place, key: string, next: string | undefined): unknown => {
  const taker = takerOf(place, key);
  const takesAnything = taker && slotOf(place, key)?._needsValue;
  return takesAnything || (taker?._isGreedy && next !== undefined && !looksLikeOption(next) && !isKnown(place, next));
};

/** What a built-in option among the `slots` of `arg` asks for, if it is meant as one. An unknown key has no slot. */
export const requestIn = (place: Place, arg: string, slots: readonly (Slot | undefined)[]): string | undefined => {
  // The `h` of `-host` asks for nothing, if that is a slip for a field's long key.
  const meant = slots.includes(undefined) && slotOf(place, "-" + arg.split("=")[0]);
  const isSlip = meant && !meant._asksFor;
  // Nor does a letter after an unknown one, which may be a part of its value.
  return isSlip ? undefined : slots.find((slot) => !slot || slot._asksFor)?._asksFor;
};
