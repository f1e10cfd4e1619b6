// The rows that the help and the man page have in common.
import { namesOf } from "../declare/declaration.js";
import { listed } from "../declare/field.js";
import { isShort } from "../declare/keys.js";
import { type FieldOutline, type Outline, visible } from "./outline.js";

/** Marks a heading or a key. */
export type Style = (text: string) => string;

export interface Row {
  readonly _heading: string;
  /** The spaces ahead of the label. */
  readonly _indent: number;
  /** The keys, or a command's names. With the placeholder, they are the label. */
  readonly _names: readonly string[];
  readonly _placeholder: string;
  /** The description, with a space at its end. */
  readonly _text: string;
  /** What follows it in brackets, each with a space at its end. */
  readonly _notes: readonly string[];
}

const noteOf = (name: string, text: string | undefined): string[] => (text ? [`[${name}: ${visible(text)}] `] : []);

const rowOf = (field: FieldOutline, heading: string): Row => {
  const keys = [...field.keys.filter(isShort), ...field.keys.filter((key) => !isShort(key)), ...field._negations];
  return {
    _heading: field.group ?? heading,
    // Long keys line up, whether or not a short one comes first.
    _indent: keys.length && !isShort(keys[0]) ? 6 : 2,
    _names: keys,
    _placeholder: field._placeholder,
    _text: field.help ? field.help + " " : "",
    _notes: [
      ...noteOf("env", field.env),
      ...noteOf("default", field.default),
      ...noteOf("possible values", field.choices?.join(", ")),
    ],
  };
};

export const fieldRowsOf = ({ fields, _builtIns: builtIns, _globals: globals }: Outline): Row[] => {
  const rowsOf = (fields: readonly FieldOutline[], heading: string) =>
    listed(fields).map((field) => rowOf(field, heading));
  const frees = fields.filter((field) => !field.keys.length && !field._isRest);
  const rows = [
    ...rowsOf([...frees, ...fields.filter((field) => field._isRest)], "Arguments"),
    ...rowsOf([...fields.filter((field) => field.keys.length), ...builtIns], "Options"),
    ...rowsOf(globals, "Global options"),
  ];
  // The two standard sections come ahead of the groups.
  const rank = ({ _heading }: Row) => ["Options", "Arguments"].indexOf(_heading);
  return rows.sort((a, b) => rank(b) - rank(a));
};

export const commandRowsOf = ({ commands, defaultCommand }: Outline): Row[] =>
  listed(commands).map((child) => ({
    _heading: "Commands",
    _indent: 2,
    _names: namesOf(child),
    _placeholder: "",
    _text: child.about ? child.about.split("\n")[0] + " " : "",
    _notes: child.name === defaultCommand ? ["[default] "] : [],
  }));

/** The rows under each heading, in the order that the headings first appear. */
export const sectionsOf = (rows: readonly Row[]): [heading: string, rows: Row[]][] =>
  [...new Set(rows.map((row) => row._heading))].map((heading) => [
    heading,
    rows.filter((row) => row._heading === heading),
  ]);
