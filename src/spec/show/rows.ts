// The rows that the help and the man page have in common.
import { summaryOf } from "../../common/summary.js";
import { visible } from "../../common/visible.js";
import { namesOf } from "../declare/declaration.js";
import { listed } from "../declare/field.js";
import { isShort } from "../declare/keys.js";
import type { FieldPage, Page } from "./outline.js";

/** Marks a heading or a key. */
export type Style = (text: string) => string;

export interface Row {
  readonly _heading: string;
  /** The spaces ahead of the label. */
  readonly _indent: number;
  /** The keys, or a command's names. With the placeholder and the negations, they are the label. */
  readonly _names: readonly string[];
  readonly _placeholder: string;
  readonly _negations: readonly string[];
  /** The description, with a space at its end. */
  readonly _text: string;
  /** What follows it in brackets, each with a space at its end. */
  readonly _notes: readonly string[];
}

const noteOf = (name: string, text: string | undefined): string => (text ? `[${name}: ${visible(text)}] ` : "");

const rowOf = (field: FieldPage, heading: string): Row => {
  const keys = field.keys.filter((key) => !field._negations.includes(key)).sort((a, b) => +isShort(b) - +isShort(a));
  return {
    _heading: field.group ?? heading,
    // Long keys line up, whether or not a short one comes first.
    _indent: keys.length && !isShort(keys[0]) ? 6 : 2,
    _names: keys,
    _placeholder: field._placeholder,
    _negations: field._negations,
    _text: field.help ? field.help + " " : "",
    _notes: [
      noteOf("env", field.env),
      noteOf("default", field.default),
      noteOf("possible values", field.choices?.join(", ")),
      noteOf("delimiter", field._delimiter && `"${field._delimiter}"`),
      noteOf("conflicts with", field._rivals),
      noteOf("required unless", field._alternatives),
    ].filter(Boolean),
  };
};

export const fieldRowsOf = ({ fields, _builtIns: builtIns, _inherited: inherited }: Page): Row[] => {
  const rowsOf = (fields: readonly FieldPage[], heading: string) =>
    listed(fields).map((field) => rowOf(field, heading));
  const hasKeys = (field: FieldPage) => field.keys.length;
  const frees = fields.filter(({ kind }) => kind === "free");
  const rows = [
    ...rowsOf([...frees, ...[...fields, ...inherited].filter(({ kind }) => kind === "rest")], "Arguments"),
    ...rowsOf([...fields.filter(hasKeys), ...builtIns], "Options"),
    ...rowsOf(inherited.filter(hasKeys), "Global options"),
  ];
  // The two standard sections come ahead of the groups.
  const rank = ({ _heading }: Row) => ["Options", "Arguments"].indexOf(_heading);
  return rows.sort((a, b) => rank(b) - rank(a));
};

export const commandRowsOf = ({ commands, defaultCommand }: Page): Row[] =>
  listed(commands).map((child) => ({
    _heading: "Commands",
    _indent: 2,
    _names: namesOf(child),
    _placeholder: "",
    _negations: [],
    _text: child.about ? summaryOf(child.about) + " " : "",
    _notes: child.name === defaultCommand ? ["[default] "] : [],
  }));

/** The rows of a child, without what its parent has described already. */
export const ownRowsOf = (child: Page): Row[] => [
  ...commandRowsOf(child),
  ...fieldRowsOf({ ...child, _builtIns: [], _inherited: [] }),
];

/** What a line may hold without the default child's name. */
export const defaultRowsOf = ({ _default: child }: Page): Row[] => {
  if (!child) return [];
  const whose = child.hidden ? " without a command" : " for " + child.name;
  return [...ownRowsOf(child).map((row) => ({ ...row, _heading: row._heading + whose })), ...defaultRowsOf(child)];
};

/** `plain` marks the placeholder. */
export const rowLabelOf = (row: Omit<Row, "_heading" | "_indent">, style: Style, plain: Style = String): string =>
  row._negations.reduce(
    (label, key) => label + ", " + style(key),
    row._names.map(style).join(", ") + plain(row._placeholder),
  );

/** The rows under each heading, in the order that the headings first appear. */
export const sectionsOf = (rows: readonly Row[]): [heading: string, rows: Row[]][] =>
  [...new Set(rows.map((row) => row._heading))].map((heading) => [
    heading,
    rows.filter((row) => row._heading === heading),
  ]);
