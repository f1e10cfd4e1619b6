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
  /** The names that lead to it. */
  readonly _path: string;
  /** The usage line, in phrases. */
  readonly _synopsis: readonly string[];
  readonly _builtIns: readonly FieldOutline[];
  /** The options that it has from its parents. */
  readonly _globals: readonly FieldOutline[];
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

const fieldOutlineOf = (field: Field): FieldOutline => {
  const shown = (field._kind as Shows)._shownDefault?.(field);
  return {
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
  };
};

const optionsOf = (places: readonly Place[]): Field[] =>
  listed(places.flatMap((place) => place._fields)).filter((field) => field.keys.length);

const placeholdersOf = (fields: readonly Field[]): string[] => listed(fields).map(placeholderOf);

const synopsisOf = (place: Place): string[] => {
  const options = optionsOf(place._path);
  return [
    ...place._path.flatMap((step) => [step.name, ...(step === place ? [] : placeholdersOf(step._frees))]),
    ...(options.every(isRequired) ? [] : ["[OPTIONS]"]),
    ...options.filter(isRequired).map((field) => (longKeyOf(field.keys) ?? field.keys[0]) + placeholderOf(field)),
    ...placeholdersOf(place._frees),
    ...(place._children.length ? [place._default ? "[COMMAND]" : "<COMMAND>"] : []),
    ...placeholdersOf(place._fields.filter((field) => field._kind._isRest)),
  ];
};

/** Its children are only named, so that one page does not cost the whole tree. */
export const outlineOf = (place: Place): Outline => ({
  name: place.name,
  aliases: place.aliases ?? [],
  hidden: !!place.hidden,
  about: place.about,
  footer: place.footer,
  version: place.version,
  defaultCommand: place.defaultCommand,
  fields: place._fields.map(fieldOutlineOf),
  commands: place._children,
  _path: place._path.map((step) => step.name).join(" "),
  _synopsis: synopsisOf(place),
  _builtIns: place._builtIns.map(fieldOutlineOf),
  _globals: optionsOf(place._path.slice(0, -1)).map(fieldOutlineOf),
});

export const treeOf = (place: Place): Tree => ({
  ...outlineOf(place),
  commands: place._children.map((child) => treeOf(childOf(place, child))),
});
