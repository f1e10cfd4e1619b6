// Checks a declaration, and turns it into the form that matching and help work from.
import { spellingOf } from "../common/syntax.js";
import type { Definition, Field } from "./fields.js";

/** The settings of `command` that do not shape the result's type. */
export interface Settings {
  /** Turns on `--version`. */
  readonly version?: string | undefined;
  /** What the command does, for the help. */
  readonly about?: string | undefined;
  /** Other names for a child command. */
  readonly aliases?: readonly string[] | undefined;
  /** Ends the options at the first free argument. Child commands inherit it. */
  readonly stopAtFirstFree?: boolean | undefined;
  /** Reads `-name` as `--name`, with no clusters. Child commands inherit it. */
  readonly longOnly?: boolean | undefined;
  /** Accepts a unique prefix of a long key. Child commands inherit it. */
  readonly abbreviations?: boolean | undefined;
}

export interface Declaration extends Settings {
  readonly name: string;
  readonly fields?: Readonly<Record<string, Field>>;
  readonly commands?: readonly { readonly _declaration: Declaration }[];
}

/** A field in its command. The built-in `--help` and `--version` have no name. */
export interface Slot extends Definition {
  readonly _name?: string;
  readonly _builtIn?: "help" | "version";
}

/** What a key stands for. */
export interface Meaning {
  readonly _slot: Slot;
  readonly _isNegated: boolean;
}

/** A command in its place among its parents. */
export interface Scope extends Declaration {
  /** The outermost command first, and this one last. */
  readonly _path: readonly Scope[];
  readonly _slots: readonly Slot[];
  readonly _frees: readonly Slot[];
  readonly _builtIns: Slot[];
  /** Every key that is accepted here, the parents' too, spelt as the stream yields it. */
  readonly _keys: Map<string, Meaning>;
  readonly _children: Scope[];
}

export const namesOf = ({ name, aliases = [] }: Scope): string[] => [name, ...aliases];

export const isShort = (key: string): boolean => /^-.$/u.test(key);

export const negationsOf = ({ keys, negatable }: Slot): string[] =>
  negatable ? keys.filter((key) => !isShort(key)).map((key) => key.replace(/^--?/, "$&no-")) : [];

/** Throws a `TypeError` if the declaration is faulty, on its own or under `parent`. */
export const scopeOf = (declaration: Declaration, parent?: Scope): Scope => {
  const { name, fields = {}, commands = [] } = declaration;
  const check = (isSound: unknown, fault: string) => {
    if (!isSound) throw new TypeError(`command ${name}: ${fault}`);
  };
  const slots = Object.entries(fields).map(([name, field]): Slot => {
    const definition = field as unknown as Definition;
    check(definition?.kind, `${name} is not a field`);
    return { ...definition, _name: name, required: definition.required && definition.default === undefined };
  });
  const path = [...(parent?._path ?? [])];
  const scope: Scope = {
    ...declaration,
    stopAtFirstFree: declaration.stopAtFirstFree ?? parent?.stopAtFirstFree,
    longOnly: declaration.longOnly ?? parent?.longOnly,
    abbreviations: declaration.abbreviations ?? parent?.abbreviations,
    _path: path,
    _slots: slots,
    _frees: slots.filter((slot) => slot.kind === "free"),
    _builtIns: [],
    _keys: new Map(),
    _children: [],
  };
  path.push(scope);

  const addKeys = (slot: Slot, keys: readonly string[], isNegated = false) => {
    // Aliases share one meaning.
    const meaning = { _slot: slot, _isNegated: isNegated };
    for (const key of keys) {
      const isWellFormed = /^--?[^-=\s][^=\s]*$/.test(key) && (scope.longOnly || key[1] === "-" || isShort(key));
      check(isWellFormed, `malformed key ${key}`);
      const spelling = spellingOf(key, scope.longOnly);
      check(!scope._keys.has(spelling), `duplicate key ${key}`);
      scope._keys.set(spelling, meaning);
    }
  };
  for (const slot of path.flatMap((scope) => scope._slots)) {
    check(slot.kind === "free" || slot.keys.length, `${slot._name} has no key`);
    check(!slot.negatable || negationsOf(slot).length, `${slot._name} has no long key to negate`);
    addKeys(slot, slot.keys);
    addKeys(slot, negationsOf(slot), true);
  }
  const addBuiltIn = (builtIn: "help" | "version", wanted: string[]) => {
    const keys = wanted.filter((key) => !scope._keys.has(key));
    const slot: Slot = { kind: "flag", keys, help: "Print " + builtIn, _builtIn: builtIn };
    addKeys(slot, keys);
    if (keys.length) scope._builtIns.push(slot);
  };
  addBuiltIn("help", ["-h", "--help"]);
  if (path.some((scope) => scope.version)) addBuiltIn("version", ["--version"]);

  scope._frees.forEach(({ hint, required, multiple }, index) => {
    const before = scope._frees.slice(0, index);
    check(!required || before.every((slot) => slot.required), `required ${hint} follows an optional argument`);
    // `SOURCE... TARGET` can be told apart, but nothing else after a list can.
    check((required && !multiple) || !before.some((slot) => slot.multiple), `${hint} follows a list`);
  });

  check(!commands.length || !Object.hasOwn(fields, "command"), "the field name command is taken by the commands");
  scope._children.push(...commands.map((child) => scopeOf(child._declaration, scope)));
  scope._children.flatMap(namesOf).forEach((name, index, names) => {
    check(/^[^-]/.test(name), `malformed command name ${name}`);
    check(names.indexOf(name) === index, `duplicate command ${name}`);
  });
  return scope;
};
