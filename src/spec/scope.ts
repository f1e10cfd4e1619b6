// Turns a declaration into the form that reading and help work from.
import { spellingOf } from "../common/syntax.js";
import { builtInsOf } from "./built-ins.js";
import { check, checkCommand, checkField } from "./checks.js";
import type { Declaration } from "./declaration.js";
import { isShort, listed, negationsOf } from "./keys.js";
import type { Definition } from "./kinds/kind.js";
import type { Request } from "./match.js";

/** A field in its command. A built-in option has no name. */
export interface Slot extends Definition {
  readonly _scope: Scope;
  readonly _name?: string;
  readonly _request?: Request;
}

/** What a key stands for. Aliases share one. */
export interface Meaning {
  readonly _slot: Slot;
  /** Whether it is the field's `--no-name`, which takes no value. */
  readonly _isOff: boolean;
  readonly _read: Slot["_read"];
}

/** A command in its place among its parents. */
export interface Scope extends Declaration {
  /** The outermost command first, and this one last. */
  _path: readonly Scope[];
  /** What `--version` prints: its own name and version, or a parent's. */
  _version: string | undefined;
  _slots: readonly Slot[];
  _frees: readonly Slot[];
  _rests: readonly Slot[];
  /** The one in force: its default child's, its own or a parent's. */
  _rest: Slot | undefined;
  _builtIns: readonly Slot[];
  _children: readonly Scope[];
  _default: Scope | undefined;
  /** Every key that is accepted here, as `spellingOf` gives it: the parents' and the default child's too. */
  _keys: Map<string, Meaning>;
  /** The keys of the commands below, to tell a user who types one too early. */
  _below: Map<string, Meaning>;
}

const INHERITED = ["stopAtFirstFree", "longOnly", "abbreviations", "lastWins", "versionKeys"] as const;

const addKeys = (scope: Scope, slot: Slot, keys: readonly string[], isOff = false): void => {
  const meaning = { _slot: slot, _isOff: isOff, _read: isOff ? undefined : slot._read };
  for (const key of keys) {
    const isWellFormed = /^--?[^-=\s][^=\s]*$/.test(key) && (scope.longOnly || key[1] === "-" || isShort(key));
    check(scope, isWellFormed, `malformed key ${key}`);
    const spelling = spellingOf(key, scope.longOnly);
    check(scope, !scope._keys.has(spelling), `duplicate key ${key}`);
    scope._keys.set(spelling, meaning);
  }
};

const addFields = (scope: Scope): void => {
  scope._slots = Object.entries(scope.fields ?? {}).map(([name, field]) => {
    const slot = { ...(field as unknown as Definition), _scope: scope, _name: name };
    checkField(slot);
    slot.required &&= slot.default === undefined;
    return slot;
  });
  scope._frees = scope._slots.filter((slot) => slot._share);
  scope._rests = scope._slots.filter((slot) => slot._claim);
  scope._keys = new Map();
  for (const slot of scope._path.flatMap((step) => step._slots)) {
    addKeys(scope, slot, slot.keys);
    addKeys(scope, slot, negationsOf(slot), true);
    if (slot._claim) scope._rest = slot;
  }
};

const addChildren = (scope: Scope): void => {
  scope._children = (scope.commands ?? []).map((child) => scopeOf(child._declaration, scope));
  scope._default = scope._children.find((child) => child.name === scope.defaultCommand);
  scope._rest = (scope._default ?? scope)._rest;
  for (const [key, meaning] of scope._default?._keys ?? [])
    if (meaning._slot._name !== undefined) scope._keys.set(key, meaning);
  scope._below = new Map(listed(scope._children).flatMap((child) => [...child._below, ...child._keys]));
};

/** A key that a field has is not built in. */
const addBuiltIns = (scope: Scope): void => {
  scope._builtIns = builtInsOf(scope).flatMap((builtIn) => {
    const keys = builtIn.keys.filter((key) => !scope._keys.has(spellingOf(key, scope.longOnly)));
    const slot = { ...builtIn, keys, _scope: scope } as unknown as Slot;
    addKeys(scope, slot, keys);
    return keys.length ? slot : [];
  });
};

/** Throws a `TypeError` if the declaration is faulty, on its own or under `parent`. */
export const scopeOf = (declaration: Declaration, parent?: Scope): Scope => {
  const scope = { ...declaration } as Scope;
  for (const setting of INHERITED) (scope as Record<typeof setting, unknown>)[setting] ??= parent?.[setting];
  scope._path = [...(parent?._path ?? []), scope];
  scope._version = scope.version ? scope.name + " " + scope.version : parent?._version;
  addFields(scope);
  addChildren(scope);
  addBuiltIns(scope);
  checkCommand(scope);
  return scope;
};
