// What a declaration has to keep to. A fault here is the programmer's, so it is a `TypeError`.
import { spellingOf } from "../../common/syntax.js";
import { type Declaration, inherited, namesOf, type Settings } from "./declaration.js";
import type { Field } from "./field.js";
import { isShort, keysIn, longKeyOf } from "./keys.js";

/** The settings that only some kinds of field take. One that is not known at all is ignored. */
const SETTINGS = /* @__PURE__ */ new Set([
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
]);

export const fail = (command: string, fault: string): never => {
  throw new TypeError(`command ${command}: ${fault}`);
};

export const checkFields = (command: string, fields: Readonly<Record<string, Field>>): void => {
  Object.keys(fields).forEach((name, index) => {
    const field = fields[name];
    const kind = field?._kind ?? fail(command, `${name} is not a field`);
    for (const setting in field) {
      const isOn = SETTINGS.has(setting) && (field[setting as keyof Field] ?? false) !== false;
      if (isOn && !kind._settings?.(field).includes(setting)) fail(command, `${name} has no use for ${setting}`);
    }
    if (field._label === undefined && !field.keys.length) fail(command, `${name} has no key`);
    if (field.negatable && !longKeyOf(field.keys)) fail(command, `${name} has no long key to negate`);
    const fault = kind._check?.(field, Object.values(fields).slice(0, index));
    if (fault) fail(command, fault);
  });
};

/** Gives the keys as `spellingOf` has them. */
export const checkKeys = (command: string, keys: readonly string[], { longOnly }: Settings): Set<string> => {
  const spellings = new Set<string>();
  keys.forEach((key) => {
    const isWellFormed = /^--?[^-=\s][^=\s]*$/.test(key) && (longOnly || key[1] === "-" || isShort(key));
    if (!isWellFormed) fail(command, `malformed key ${key}`);
    const spelling = spellingOf(key, longOnly);
    if (spellings.has(spelling)) fail(command, `duplicate key ${key}`);
    spellings.add(spelling);
  });
  return spellings;
};

/** Checks what only shows under a parent, which has these `settings`, and passes on these `keys`. */
export const checkKeysBelow = (
  parent: Declaration,
  settings: Settings,
  keys: readonly string[],
  hasVersion: unknown,
): void => {
  if (hasVersion && settings.versionKeys) checkKeys(parent.name, settings.versionKeys, settings);
  for (const child of parent._children) {
    const own = inherited(child, settings);
    // The child has checked its own keys. They only need another look if one may be a parent's, or is spelt anew.
    const isInDoubt = settings.longOnly || own.longOnly || keys.some((key) => child._ownKeys.has(key));
    const all = isInDoubt ? [...keys, ...keysIn(child.fields)] : keys;
    if (isInDoubt) checkKeys(child.name, all, own);
    checkKeysBelow(child, own, all, hasVersion || child.version);
  }
};

/** Checks the names of the children, and those that the settings refer to. */
export const checkNames = (declaration: Declaration): void => {
  const { name: command, fields, _children: children, conflicts, requires, defaultCommand } = declaration;
  if (conflicts || requires) {
    for (const name of [conflicts, Object.entries(requires ?? {})].flat(3)) {
      if (name && !Object.hasOwn(fields, name)) fail(command, `unknown field ${name}`);
    }
  }
  if (defaultCommand && !children.some(({ name }) => name === defaultCommand)) {
    fail(command, `unknown command ${defaultCommand}`);
  }
  if (!children.length) return;
  if (Object.hasOwn(fields, "command")) fail(command, "the field name command is taken by the commands");
  children.flatMap(namesOf).forEach((name, index, names) => {
    if (!name || name[0] === "-") fail(command, `malformed command name ${name}`);
    if (names.indexOf(name) < index) fail(command, `duplicate command ${name}`);
  });
};
