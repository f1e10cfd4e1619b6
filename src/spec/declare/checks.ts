// What a declaration has to keep to. A fault here is the programmer's, so it is a `TypeError`.
import type { FromStr } from "../../common/convert.js";
import { spellingOf } from "../../common/syntax.js";
import { type Declaration, INHERITED, inherited, namesOf, type Settings } from "./declaration.js";
import { type Field, isList, needsValue } from "./field.js";
import { isShort, keysOf, longKeyOf } from "./keys.js";

/** The settings that every kind of field takes. */
const COMMON = ["help", "group", "hidden", "hiddenKeys", "local"];

/** The settings that only some kinds take. */
const SETTINGS = [
  ...["type", "required", "default", "multiple", "complete", "delimiter", "env", "variadic", "lastWins", "bare"],
  ...["hint", "negatable", "greedy", "unknown"],
];

const COMMAND_SETTINGS = [
  ...["name", "about", "footer", "version", "completions", "aliases", "hidden", "fields", "commands", "defaultCommand"],
  ...["requiresOne", "conflicts", "requires"],
];

export const fail = (command: string, fault: string): never => {
  throw new TypeError(`command ${command}: ${fault}`);
};

const isObject = (settings: unknown): boolean => typeof settings === "object" && !Array.isArray(settings);

export const checkSettings = (given: Settings & { readonly name: string }): void => {
  if (!isObject(given)) fail(`${given}`, "the name goes in an object, with the other settings");
  for (const setting in given) {
    const isKnown = COMMAND_SETTINGS.includes(setting) || INHERITED.includes(setting as never);
    if (!isKnown) fail(given.name, `unknown setting ${setting}`);
  }
};

export const checkFields = (command: string, fields: Readonly<Record<string, Field>>): void => {
  Object.keys(fields).forEach((name, index) => {
    const field = fields[name];
    const kind = field?._kind ?? fail(command, `${name} is not a field`);
    // The usual cause is `flag("-v", "--verbose")`.
    if (!isObject(field._given ?? {}))
      fail(command, `${name} needs its settings in an object, and its keys in one array`);
    for (const setting in field._given) {
      if (COMMON.includes(setting) || kind._settings?.includes(setting)) continue;
      if (!SETTINGS.includes(setting)) fail(command, `${name} has the unknown setting ${setting}`);
      if ((field[setting as keyof Field] ?? false) !== false) fail(command, `${name} has no use for ${setting}`);
    }
    if (field.type && typeof ((field.type as FromStr<unknown>).fromStr ?? field.type) !== "function") {
      fail(command, `the type of ${name} is no function or value type`);
    }
    if (field.delimiter && !isList(field)) fail(command, `${name} needs multiple for delimiter`);
    if (field.greedy && needsValue(field)) fail(command, `${name} needs bare for greedy`);
    if (!field.keys.length && (field._label === undefined || field.hiddenKeys || field.local)) {
      fail(command, `${name} has no key`);
    }
    if (field.negatable && !longKeyOf(field.keys)) fail(command, `${name} has no long key to negate`);
    const fault = kind._check?.(field, Object.values(fields).slice(0, index), Object.keys(fields));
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

/** The keys of a command's fields: those that its children have too, and the `local` ones. */
export const keysIn = (
  fields: Declaration["fields"],
  { camelCase }: Settings,
): [globals: string[], locals: string[]] => {
  const globals: string[] = [];
  const locals: string[] = [];
  for (const field of Object.values(fields)) (field.local ? locals : globals).push(...keysOf(field, camelCase));
  return [globals, locals];
};

/** Checks what only shows under a parent, which has these `settings`. Its `locals` only reach a default child. */
export const checkKeysBelow = (
  parent: Declaration,
  settings: Settings,
  globals: readonly string[],
  locals: readonly string[],
  hasVersion: unknown,
): void => {
  if (hasVersion && settings.versionKeys) checkKeys(parent.name, settings.versionKeys, settings);
  for (const child of parent._children) {
    const own = inherited(child, settings);
    let below = globals;
    let ahead = child.name === parent.defaultCommand ? locals : [];
    // The child has checked its own keys. They only need another look if one may be a parent's, or is spelt anew, here
    // or further down.
    const isInDoubt = settings.longOnly || own.longOnly || own.camelCase !== child.camelCase || child._children.length;
    if (isInDoubt || below.concat(ahead).some((key) => child._ownKeys.has(key))) {
      const [ownGlobals, ownLocals] = keysIn(child.fields, own);
      below = below.concat(ownGlobals);
      ahead = ahead.concat(ownLocals);
      checkKeys(child.name, below.concat(ahead), own);
    }
    checkKeysBelow(child, own, below, ahead, hasVersion || child.version);
  }
};

/** Checks the names of the children, and those that the settings refer to. */
export const checkNames = (declaration: Declaration): void => {
  const { name: command, fields, _children: children, conflicts, requires, requiresOne, defaultCommand } = declaration;
  if (conflicts || requires || requiresOne) {
    const needs = Object.values(requires ?? {}).map((names = []) => names);
    for (const [setting, lists] of Object.entries({ conflicts, requiresOne, requires: needs })) {
      if (lists && !lists.every?.(Array.isArray)) fail(command, `${setting} needs lists of field names`);
    }
    if (requiresOne?.some((names) => !names.length)) fail(command, "requiresOne has an empty list");
    for (const name of [conflicts, requiresOne, Object.entries(requires ?? {})].flat(3)) {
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
