// A plain description of a command. The usage line, the help and the man page are all laid out from it.
import type { Choices } from "../../common/values.js";
import type { Declaration } from "../declare/declaration.js";
import { type Field, isRequired, type Kind, listed } from "../declare/field.js";
import { longKeyOf, negationsOf } from "../declare/keys.js";
import { childOf, type Place } from "../declare/place.js";

/** What the outline asks of a kind of field. */
export interface Shows extends Kind {
  /** How a field is shown, after its keys if it has any: ` <PX>`, `[=<WHEN>]`, `...`. */
  _placeholder?(field: Field): string;
  /** The default to show, if it has one that is worth it. */
  _shownDefault?(field: Field): unknown;
}

export interface FieldOutline {
  readonly kind: string;
  readonly keys: readonly string[];
  readonly hidden: boolean;
  readonly help: string | undefined;
  readonly group: string | undefined;
  readonly env: string | undefined;
  readonly choices: readonly string[] | undefined;
  readonly default: string | undefined;
  readonly _negations: readonly string[];
  readonly _placeholder: string;
  readonly _isRest: boolean | undefined;
  readonly _delimiter: string | undefined;
  /** What the help calls the fields that it conflicts with. */
  readonly _rivals: readonly string[];
}

export interface Outline<Child = Pick<Declaration, "name" | "aliases" | "hidden" | "about">> {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly hidden: boolean;
  readonly about: string | undefined;
  readonly footer: string | undefined;
  readonly version: string | undefined;
  readonly defaultCommand: string | undefined;
  readonly fields: readonly FieldOutline[];
  readonly commands: readonly Child[];
  /** The start of the usage line, up to its name. */
  readonly _path: readonly string[];
  /** The rest of the usage line, in phrases. */
  readonly _synopsis: readonly string[];
  readonly _builtIns: readonly FieldOutline[];
  /** The options that it has from its parents, and the rest if that is a parent's. */
  readonly _inherited: readonly FieldOutline[];
  readonly _default: Outline | undefined;
}

export interface Tree extends Outline<Tree> {}

/** A line break in a default would break its row. JSON has no escape for DEL and the C1 controls. */
export const visible = (text: string): string =>
  text.replace(/[^ -~\xa0-\uffff]/g, (char) => (char < " " ? JSON.stringify(char).slice(1, -1) : encodeURI(char)));

const textOf = (value: unknown): string => {
  const texts = [value].flat().map((value) => (value === "" ? '""' : value?.toString?.()));
  return visible(texts.filter((text) => !text?.startsWith("[object ")).join(", "));
};

const placeholderOf = (field: Field): string => (field._kind as Shows)._placeholder?.(field) ?? "";

const nameOf = (field: Field): string => field._label ?? longKeyOf(field.keys) ?? field.keys[0];

const fieldOutlineOf = (field: Field, { conflicts = [], _fields: fields }: Place): FieldOutline => {
  const shown = (field._kind as Shows)._shownDefault?.(field);
  const rivals: unknown[] = conflicts.filter((names) => names.includes(field._name as string)).flat();
  return {
    kind: field._kind._name,
    keys: field.keys,
    hidden: !!field.hidden,
    help: field.help,
    group: field.group,
    env: field.env,
    choices: (field.type as Choices<string> | undefined)?.choices,
    default: (shown !== undefined && textOf(shown)) || undefined,
    _negations: negationsOf(field),
    _placeholder: placeholderOf(field),
    _isRest: field._kind._isRest,
    _delimiter: field.delimiter,
    _rivals: rivals.length
      ? listed(fields.filter((other) => other !== field && rivals.includes(other._name))).map(nameOf)
      : [],
  };
};

const placeholdersOf = (fields: readonly Field[]): string[] => listed(fields).map(placeholderOf);

const synopsisOf = (place: Place): string[] => {
  const options = listed(place._path.flatMap((step) => step._fields)).filter((field) => field.keys.length);
  return [
    ...(options.every(isRequired) ? [] : ["[OPTIONS]"]),
    ...options.filter(isRequired).map((field) => nameOf(field) + placeholderOf(field)),
    ...placeholdersOf(place._frees),
    ...(place._children.length ? [place._default ? "[COMMAND]" : "<COMMAND>"] : []),
    ...placeholdersOf(place._rest ? [place._rest] : []),
  ];
};

/** Its children are only named, so that one page does not cost the whole tree. */
export const outlineOf = (place: Place): Outline => {
  const parents = place._path.slice(0, -1);
  const isInherited = (field: Field) => field.keys.length || field === place._rest;
  return {
    name: place.name,
    aliases: place.aliases ?? [],
    hidden: !!place.hidden,
    about: place.about,
    footer: place.footer,
    version: place.version,
    defaultCommand: place.defaultCommand,
    fields: place._fields.map((field) => fieldOutlineOf(field, place)),
    commands: place._children,
    _path: [...parents.flatMap((step) => [step._shownName, ...placeholdersOf(step._frees)]), place._shownName].filter(
      Boolean,
    ),
    _synopsis: synopsisOf(place),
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
