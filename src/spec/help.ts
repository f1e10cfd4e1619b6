// Lays out the usage line, the table and the help page.
import type { Choices } from "../common/values.js";
import { isShort, namesOf, negationsOf, type Scope, type Slot } from "./scope.js";
import { widthOf, withoutEscapes } from "./width.js";
import { wordsOf, wrap } from "./wrap.js";

interface Row {
  readonly _heading: string;
  /** The spaces ahead of the label. */
  readonly _indent: number;
  readonly _label: string;
  /** The description, in pieces that are best kept on one line each. */
  readonly _text: string[];
}

const WIDTH = 80;
/** A description beside its label gets at least this many columns. */
const NARROWEST_TEXT = 24;
/** Where a description starts when it is below its label. */
const BELOW = 10;

const longKeyOf = ({ keys }: Slot): string | undefined => keys.find((key) => !isShort(key));

/** What follows a field's keys: `<PX>`, `[=<WHEN>]`, `...`. For a free argument that is all there is. */
const placeholderOf = (slot: Slot): string => {
  const dots = slot.kind === "count" || slot.variadic || (slot.kind === "free" && slot.multiple) ? "..." : "";
  const hint = slot.hint ?? (longKeyOf(slot) ?? "VALUE").replace(/^--?/, "").toUpperCase();
  if (slot.kind === "free") return (slot.required ? `<${hint}>` : `[${hint}]`) + dots;
  if (slot.kind !== "option") return dots;
  return slot.bare === undefined ? ` <${hint}>${dots}` : `[=<${hint}>${dots}]`;
};

const defaultOf = (slot: Slot): string | undefined => {
  if (slot.default === undefined || (slot.kind === "flag" && !slot.default)) return;
  const texts = [slot.default].flat().map((value) => (value === "" ? '""' : value?.toString?.()));
  return texts.filter((text) => !text?.startsWith("[object ")).join(", ");
};

/** A line break in a default would break its row. JSON has no escape for DEL and the C1 controls. */
const visible = (text: string): string =>
  text.replace(/[^ -~\xa0-\uffff]/g, (char) => (char < " " ? JSON.stringify(char).slice(1, -1) : encodeURI(char)));

const rowOf = (slot: Slot, heading: string): Row => {
  const keys = [...slot.keys.filter(isShort), ...slot.keys.filter((key) => !isShort(key)), ...negationsOf(slot)];
  const notes = Object.entries({
    env: slot.env,
    default: defaultOf(slot),
    "possible values": (slot.type as Choices<string> | undefined)?.choices?.join(", "),
  }).flatMap(([name, text]) => (text ? `[${name}: ${visible(text)}] ` : []));
  return {
    _heading: slot.group ?? heading,
    // Long keys line up, whether or not a short one comes first.
    _indent: keys.length && !isShort(keys[0]) ? 6 : 2,
    _label: keys.join(", ") + placeholderOf(slot),
    _text: [...(slot.help ? wordsOf(slot.help + " ") : []), ...notes],
  };
};

const optionsOf = (scopes: readonly Scope[]): Slot[] =>
  scopes.flatMap((scope) => scope._slots).filter((slot) => slot.kind !== "free");

const fieldRowsOf = (scope: Scope): Row[] => {
  const rowsOf = (slots: readonly Slot[], heading: string) => slots.map((slot) => rowOf(slot, heading));
  const rows = [
    ...rowsOf(scope._frees, "Arguments"),
    ...rowsOf([...optionsOf([scope]), ...scope._builtIns], "Options"),
    ...rowsOf(optionsOf(scope._path.slice(0, -1)), "Global options"),
  ];
  // The two standard sections come ahead of the groups.
  const rank = ({ _heading }: Row) => ["Options", "Arguments"].indexOf(_heading);
  return rows.sort((a, b) => rank(b) - rank(a));
};

const hang = (first: string, pieces: readonly string[], indent: number, width: number): string =>
  wrap(pieces, width - indent)
    .map((line, index) => ((index ? " ".repeat(indent) : first) + line).trimEnd())
    .join("\n");

/** The rows under their headings, with the descriptions in one column. */
const tableOf = (rows: readonly Row[], width: number): string => {
  const endOf = (row: Row) => row._indent + widthOf(withoutEscapes(row._label)) + 2;
  // One long label must not push every description to the right.
  const beside = Math.max(...rows.map((row) => (endOf(row) > width / 2 ? BELOW : endOf(row))));
  const column = width - beside < NARROWEST_TEXT ? BELOW : beside;
  const linesOf = (row: Row): string => {
    const indent = " ".repeat(row._indent);
    if (endOf(row) <= column)
      return hang(indent + row._label + " ".repeat(column - endOf(row) + 2), row._text, column, width);
    const label = hang(indent, [row._label], row._indent, width);
    return row._text.length ? label + "\n" + hang(" ".repeat(column), row._text, column, width) : label;
  };
  return [...new Set(rows.map((row) => row._heading))]
    .map((heading) => [heading + ":", ...rows.filter((row) => row._heading === heading).map(linesOf)].join("\n"))
    .join("\n\n");
};

const synopsisOf = (scope: Scope): string[] => [
  ...scope._path.flatMap((step) => [step.name, ...(step === scope ? [] : step._frees.map(placeholderOf))]),
  ...(optionsOf(scope._path).some((slot) => !slot.required) ? ["[OPTIONS]"] : []),
  ...optionsOf(scope._path)
    .filter((slot) => slot.required)
    .map((slot) => (longKeyOf(slot) ?? slot.keys[0]) + placeholderOf(slot)),
  ...scope._frees.map(placeholderOf),
  ...(scope._children.length ? ["<COMMAND>"] : []),
];

export const usageOf = (scope: Scope): string => "Usage: " + synopsisOf(scope).join(" ");

export const optionTableOf = (scope: Scope, width = WIDTH): string => tableOf(fieldRowsOf(scope), width);

export const helpOf = (scope: Scope, width = WIDTH): string => {
  const commands = scope._children.map(
    (child): Row => ({
      _heading: "Commands",
      _indent: 2,
      _label: namesOf(child).join(", "),
      _text: child.about ? wordsOf(child.about.split("\n")[0]) : [],
    }),
  );
  const synopsis = synopsisOf(scope).map((part) => part + " ");
  return [
    ...(scope.about ? [hang("", wordsOf(scope.about), 0, width)] : []),
    hang("Usage: ", synopsis, 7, width),
    tableOf([...commands, ...fieldRowsOf(scope)], width),
  ].join("\n\n");
};
