// What a declaration has to keep to. A fault here is the programmer's, so it is a `TypeError`.
import { namesOf, negationsOf } from "./keys.js";
import type { KnownSettings } from "./kinds/settings.js";
import type { Scope, Slot } from "./scope.js";

/** The settings that only some kinds of field take. One that is not known at all is ignored. */
const SETTINGS: readonly (keyof KnownSettings)[] = [
  "type",
  "required",
  "default",
  "multiple",
  "complete",
  "delimiter",
  "env",
  "variadic",
  "lastWins",
  "bare",
  "hint",
  "negatable",
  "greedy",
  "unknown",
];

export const check = ({ name }: Scope, isSound: unknown, fault: string): void => {
  if (!isSound) throw new TypeError(`command ${name}: ${fault}`);
};

export const checkField = (slot: Slot): void => {
  const { _scope: scope, _name: name } = slot;
  check(scope, slot._settings, `${name} is not a field`);
  for (const setting of SETTINGS) {
    const isOff = (slot[setting] ?? false) === false;
    check(scope, isOff || slot._settings.includes(setting), `${name} has no use for ${setting}`);
  }
  check(scope, slot._label !== undefined || slot.keys.length, `${name} has no key`);
  check(scope, !slot.negatable || negationsOf(slot).length, `${name} has no long key to negate`);
};

export const checkCommand = (scope: Scope): void => {
  const { _children: children, fields = {}, conflicts = [], requires = {}, defaultCommand } = scope;
  for (const slot of scope._slots) slot._check?.(slot);
  for (const name of [conflicts, Object.entries(requires)].flat(3)) {
    check(scope, !name || Object.hasOwn(fields, name), `unknown field ${name}`);
  }
  check(
    scope,
    !children.length || !Object.hasOwn(fields, "command"),
    "the field name command is taken by the commands",
  );
  check(scope, !defaultCommand || scope._default, `unknown command ${defaultCommand}`);
  children.flatMap(namesOf).forEach((name, index, names) => {
    check(scope, /^[^-]/.test(name), `malformed command name ${name}`);
    check(scope, names.indexOf(name) === index, `duplicate command ${name}`);
  });
};
