// A command in its place under its parents. It is made when a line first enters the command, and kept.
import { spellingOf } from "../../common/syntax.js";
import { builtInsOf } from "./built-ins.js";
import { type Declaration, inherited } from "./declaration.js";
import { type Field, listed } from "./field.js";
import { inWords, keysOf, negationsOf, onKeysOf } from "./keys.js";

export interface Place extends Declaration {
  /** The outermost command first, and this one last. */
  readonly _path: readonly Place[];
  /** Where in the path the last command is that the line named. Its `local` keys still hold. */
  readonly _namedAt: number;
  /** What the user is told to type for it: nothing, for a hidden default. */
  readonly _shownName: string;
  /** What `--version` prints: its own name and version, or a parent's. */
  readonly _version: string | undefined;
  /** Its own fields, each with its name. */
  readonly _fields: readonly Field[];
  readonly _frees: readonly Field[];
  /** Its own, or the nearest parent's. */
  readonly _rest: Field | undefined;
  readonly _default: Place | undefined;
  /** Every key that is accepted here, as `spellingOf` gives it: the parents' and the default child's too. */
  readonly _keys: ReadonlyMap<string, KnownKey>;
  readonly _builtIns: readonly Field[];
  readonly _entered: Map<Declaration, Place>;
}

/** What is known of one key. */
export interface KnownKey {
  readonly _field: Field;
  /** The command that declares the field. */
  readonly _owner: Place;
  /** Whether it is the field's `--no-name`. */
  readonly _isOff: boolean;
  /** Whether help, Tab and suggestions know of it. */
  readonly _isListed: boolean;
}

const isRest = (field: Field) => field._kind._isRest;

/** `isImplied` is for a default child that the line has not named. */
export const placeOf = (declaration: Declaration, parent?: Place, isImplied?: boolean): Place => {
  const { name, version, _children: children } = declaration;
  declaration._fields ??= Object.entries(declaration.fields).map(([name, field]) =>
    Object.assign({}, field, { _name: name }),
  );
  const { _fields: fields } = declaration;
  const path = [...(parent?._path ?? [])];
  const isNameless = declaration.hidden && parent?.defaultCommand === name;
  const keys = new Map<string, KnownKey>();
  const builtIns: Field[] = [];
  const place = {
    ...declaration,
    ...inherited(declaration, parent),
    _path: path,
    _namedAt: parent && isImplied ? parent._namedAt : path.length,
    _shownName: isNameless ? "" : name,
    _version: version ? (isNameless ? path[0].name : name) + " " + version : parent?._version,
    _fields: fields,
    _frees: fields.filter((field) => !field.keys.length && !isRest(field)),
    _rest: fields.find(isRest) ?? parent?._rest,
    _default: undefined as Place | undefined,
    _keys: keys,
    _builtIns: builtIns,
    _entered: new Map(),
  };
  path.push(place);

  const addKeys = (field: Field, owner: Place, camelCase?: boolean) => {
    const on = onKeysOf(field, camelCase);
    for (const key of keysOf(field, camelCase)) {
      const isListed = !field.hidden && (field.keys.includes(key) || negationsOf(field).includes(key));
      const known = { _field: field, _owner: owner, _isOff: !on.includes(key), _isListed: isListed };
      keys.set(spellingOf(key, place.longOnly), known);
    }
  };
  path.forEach((step, depth) => {
    for (const field of step._fields) if (!field.local || depth >= place._namedAt) addKeys(field, step, step.camelCase);
  });

  const fallback = children.find((child) => child.name === place.defaultCommand);
  place._default = fallback && placeOf(fallback, place, true);
  for (const [key, known] of place._default?._keys ?? []) if (known._field._name !== undefined) keys.set(key, known);

  for (const builtIn of builtInsOf(path[0], place, place._version)) {
    // A key that a field has is not built in.
    const field = { ...builtIn, keys: builtIn.keys.filter((key) => !keys.has(spellingOf(key, place.longOnly))) };
    if (field.keys.length) builtIns.push(field);
    addKeys(field, place);
  }
  return place;
};

export const childOf = (parent: Place, child: Declaration): Place => {
  if (!parent._entered.has(child)) parent._entered.set(child, placeOf(child, parent));
  return parent._entered.get(child) as Place;
};

/** The command itself, then the one that a line means if it names no child, and so on. */
export const withDefaults = (place?: Place): Place[] => (place ? [place, ...withDefaults(place._default)] : []);

/** The rest of the command that a line means if it names no child. */
export const restOf = (place: Place): Field | undefined => withDefaults(place).at(-1)?._rest;

/**
 * The key with an acronym that `key` spells out in words. This is the last resort, so that it takes nothing from another
 * key, from an abbreviation, or from a rest that forwards what is unknown.
 */
export const spelledOut = (place: Place, key: string): KnownKey | undefined => {
  if (restOf(place)?.unknown) return;
  for (const [other, known] of place._keys) if (known._owner.camelCase && inWords(other) === key) return known;
};

export const listedKeysOf = ({ _keys: keys }: Place): string[] =>
  [...keys.keys()].filter((key) => keys.get(key)?._isListed);

/** The nearest commands below `place` that accept `key`, to tell a user who types it too early. */
export const homesOf = (place: Place, key: string): Place[] =>
  listed(place._children).flatMap((child) => {
    const below = childOf(place, child);
    return below._keys.has(key) ? below : homesOf(below, key);
  });

/** A parent's `local` key, to tell a user who types it too late. */
export const localAbove = ({ _path: path }: Place, key: string): KnownKey | undefined =>
  path.map((step) => step._keys.get(key)).findLast((known) => known?._field.local && path.includes(known._owner));
