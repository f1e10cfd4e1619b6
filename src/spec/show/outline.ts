// A plain description of a command. The usage line, the help and the man page are all laid out from it.
import type { Choices } from "../../common/values.js";
import { visible } from "../../common/visible.js";
import type { Declaration } from "../declare/declaration.js";
import { type Field, isRequired, type Kind, listed, repeats } from "../declare/field.js";
import { nameOf, negationsOf } from "../declare/keys.js";
import { childOf, type Place } from "../declare/place.js";

/** What the outline asks of a kind of field. */
export interface Shows extends Kind {
  /** How a field is shown, after its keys if it has any: ` <PX>`, `[=<WHEN>]`, `...`. */
  _placeholder?(field: Field, owner?: Place): string;
  /** What the help calls the value of an option. */
  _hint?(field: Field): string;
  /** The values that Tab offers for a field that has no `type`. */
  readonly _choices?: readonly string[];
  /** The default to show, if it has one that is worth it. */
  _shownDefault?(field: Field): unknown;
}

/** A command as plain data, which `JSON.stringify` can write. */
export interface Outline {
  readonly name: string;
  /** The synopsis, from the outermost command's name on. */
  readonly usage: string;
  readonly aliases: readonly string[];
  readonly hidden: boolean;
  readonly about?: string | undefined;
  readonly footer?: string | undefined;
  readonly version?: string | undefined;
  readonly defaultCommand?: string | undefined;
  /** Its own fields, in order. */
  readonly fields: readonly {
    readonly name: string;
    /** The function that made it. */
    readonly kind: "flag" | "toggle" | "count" | "option" | "free" | "rest";
    /** As declared, then each `--no-name`. Hidden keys are left out. */
    readonly keys: readonly string[];
    /** Whether its absence is a fault. */
    readonly required: boolean;
    /** Whether it is a list, or counts. */
    readonly multiple: boolean;
    readonly hidden: boolean;
    /** What the help calls its value. */
    readonly hint?: string | undefined;
    readonly help?: string | undefined;
    readonly group?: string | undefined;
    /** The name of its variable. */
    readonly env?: string | undefined;
    readonly choices?: readonly string[] | undefined;
    /** The text that the help shows. */
    readonly default?: string | undefined;
  }[];
  readonly commands: readonly Outline[];
}

/** The outline of a field, with what only our own layouts need. */
export type FieldPage = Outline["fields"][number] & {
  /** Those of its keys that are a `--no-name`. */
  readonly _negations: readonly string[];
  readonly _placeholder: string;
  readonly _delimiter: string | undefined;
  /** What the help calls the fields that it conflicts with, and those that may be given in its place. */
  readonly _rivals: string | undefined;
  readonly _alternatives: string | undefined;
};

/** The outline of a command, with what only our own layouts need. */
export interface Page extends Omit<Outline, "commands"> {
  readonly fields: readonly FieldPage[];
  readonly commands: readonly Pick<Declaration, "name" | "aliases" | "hidden" | "about">[];
  /** The start of the usage line, up to its name. */
  readonly _path: readonly string[];
  /** The rest of the usage line, in phrases. */
  readonly _synopsis: readonly string[];
  readonly _builtIns: readonly FieldPage[];
  /** The options that it has from its parents, and the rest if that is a parent's. */
  readonly _inherited: readonly FieldPage[];
  readonly _default: Page | undefined;
}

export interface Tree extends Page {
  readonly commands: readonly Tree[];
}

const textOf = (value: unknown): string | undefined => {
  if (value === undefined) return;
  const texts = [value].flat().map((value) => (value === "" ? '""' : value?.toString?.()));
  return visible(texts.filter((text) => !text?.startsWith("[object ")).join(", ")) || undefined;
};

const placeholderOf = (field: Field, owner?: Place): string =>
  (field._kind as Shows)._placeholder?.(field, owner) ?? "";

/** What the help calls the listed fields that are in one of `lists` with `field`. */
const othersIn = (lists: readonly (readonly unknown[])[], field: Field, owner: Place): string => {
  const names = lists.filter((names) => names.includes(field._name)).flat();
  return listed(owner._fields.filter((other) => other !== field && names.includes(other._name)))
    .map(nameOf)
    .join(", ");
};

const fieldOutlineOf = (field: Field, owner: Place): FieldPage => {
  const kind: Shows = field._kind;
  const negations = negationsOf(field);
  return {
    name: field._name as string,
    kind: kind._name as FieldPage["kind"],
    keys: field.keys.concat(negations),
    required: isRequired(field),
    multiple: repeats(field),
    hidden: !!field.hidden,
    hint: kind._hint?.(field) ?? field._label,
    help: field.help,
    group: field.group,
    env: field.env,
    choices: (field.type as Choices<string> | undefined)?.choices,
    default: textOf(kind._shownDefault?.(field)),
    _negations: negations,
    _placeholder: placeholderOf(field, owner),
    _delimiter: field.delimiter,
    _rivals: owner.conflicts && othersIn(owner.conflicts, field, owner),
    _alternatives: owner.requiresOne && othersIn(owner.requiresOne, field, owner),
  };
};

/** What the usage line has for these fields: the options that it must spell out, or all of any other kind. */
const phrasesOf = (fields: readonly Field[]): string[] =>
  listed(fields).flatMap((field) => {
    if (!field.keys.length) return placeholderOf(field);
    return isRequired(field) ? nameOf(field) + placeholderOf(field) : [];
  });

/** Its children are only named, so that one page does not cost the whole tree. */
export const outlineOf = (place: Place): Page => {
  const parents = place._path.slice(0, -1);
  const isInherited = (field: Field) => (field.keys.length && !field.local) || field === place._rest;
  const options = [...parents.flatMap((step) => step._fields.filter(isInherited)), ...place._fields].filter(
    (field) => field.keys.length,
  );
  const path = [
    ...parents.flatMap((step) => [
      step._shownName,
      ...phrasesOf([...step._fields.filter((field) => field.local), ...step._frees]),
    ]),
    place._shownName,
  ].filter(Boolean);
  const synopsis = [
    ...(listed(options).every(isRequired) ? [] : ["[OPTIONS]"]),
    ...phrasesOf([...options, ...place._frees]),
    ...(place._children.length ? [place._default ? "[COMMAND]" : "<COMMAND>"] : []),
    ...phrasesOf(place._rest ? [place._rest] : []),
  ];
  return {
    name: place.name,
    usage: [...path, ...synopsis].join(" "),
    aliases: place.aliases ?? [],
    hidden: !!place.hidden,
    about: place.about,
    footer: place.footer,
    version: place.version,
    defaultCommand: place.defaultCommand,
    fields: place._fields.map((field) => fieldOutlineOf(field, place)),
    commands: place._children,
    _path: path,
    _synopsis: synopsis,
    _builtIns: place._builtIns
      .filter((field) => !(parents.length && field._isOutermost))
      .map((field) => fieldOutlineOf(field, place)),
    _inherited: parents.flatMap((step) => step._fields.filter(isInherited).map((field) => fieldOutlineOf(field, step))),
    _default: place._default && outlineOf(place._default),
  };
};

export const treeOf = (place: Place): Tree => ({
  ...outlineOf(place),
  commands: place._children.map((child) => treeOf(childOf(place, child))),
});
