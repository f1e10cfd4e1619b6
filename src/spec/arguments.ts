// Reads the arguments that are not options: the names of commands, and free arguments.
import { ArgumentsError } from "../common/error.js";
import { askForHelp } from "./built-ins.js";
import { namesOf } from "./keys.js";
import { addUse, type FreeItem, type Match, report, type Use } from "./match.js";
import type { Scope, Slot } from "./scope.js";

/** The command that `word` names, if a name may come here. For `help`, which leads nowhere, it is the current one. */
export const commandNamed = (match: Match, word: string): Scope | undefined => {
  const { _children: children, _frees: slots } = match._scope;
  // The required free arguments of a parent come before the command's name.
  if (!children.length || match._isEnded || slots[match._frees.length]?.required) return;
  const child = children.find((child) => namesOf(child).includes(word));
  return child ?? (word === "help" && !slots.length ? match._scope : undefined);
};

/** A use of the default child's option, while that child has not been entered. */
export const earlyUse = (match: Match): Use | undefined =>
  [...match._uses].find(([slot]) => !match._scope._path.includes(slot._scope))?.[1][0];

/** Whether the current command has all the free arguments that it can take. */
export const isFull = ({ _scope: { _frees: slots }, _frees: items }: Match): boolean =>
  items.length >= slots.length && !slots.some((slot) => slot.multiple);

export const addItem = (match: Match, index: number): FreeItem => {
  const item: FreeItem = { kind: "free", value: match._argv[index], index, field: undefined, attached: false };
  match._items.push(item);
  return item;
};

export const refuse = (match: Match, value: string, index: number, cause?: string): void => {
  if (!match._isLost) report(match, new ArgumentsError("unexpected argument", { value, cause }), index);
};

export const assign = (match: Match, slot: Slot, item: FreeItem): void => {
  item.field = slot._name;
  addUse(match, slot, { _label: slot._label, _texts: [item.value], index: item.index });
};

/** Shares the current command's free arguments among its fields, and goes on in `next`. */
export const enter = (match: Match, next: Scope): void => {
  const items = match._frees;
  match._scope._frees.forEach((slot, position, slots) => {
    const share = slot._share?.(items.length - (slots.length - position - 1));
    for (const item of items.splice(0, share)) assign(match, slot, item);
  });
  match._scope = next;
};

export const readFree = (match: Match, index: number): void => {
  const { _children: children, stopAtFirstFree } = match._scope;
  const item = addItem(match, index);
  const { value } = item;
  const named = commandNamed(match, value);
  if (match._isLost) return;
  if (named) {
    item.kind = "command";
    const early = earlyUse(match);
    if (early) refuse(match, value, index, "the command comes first, before " + early._label);
    if (named === match._scope) match._request ??= askForHelp;
    enter(match, named);
  } else if (!isFull(match)) {
    match._frees.push(item);
  } else if (children.length && !match._isEnded) {
    report(match, new ArgumentsError("unknown command", { value }), index);
    match._isLost = true;
  } else {
    refuse(match, value, index);
  }
  if (stopAtFirstFree && !children.length) match._isEnded = true;
};
