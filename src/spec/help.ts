// Lays out the usage line, the table and the help page.
import { commandRowsOf, fieldRowsOf, type Row, type Style, synopsisOf } from "./rows.js";
import type { Scope } from "./scope.js";
import { widthOf, withoutEscapes } from "./width.js";
import { wordsOf, wrap } from "./wrap.js";

const WIDTH = 80;
/** A description beside its label gets at least this many columns. */
const NARROWEST_TEXT = 24;
/** Where a description starts when it is below its label. */
const BELOW = 10;

const hang = (first: string, pieces: readonly string[], indent: number, width: number): string =>
  wrap(pieces, width - indent)
    .map((line, index) => ((index ? " ".repeat(indent) : first) + line).trimEnd())
    .join("\n");

/** The rows under their headings, with the descriptions in one column. */
export const tableOf = (rows: readonly Row[], width = WIDTH, style: Style = String): string => {
  const labelOf = (row: Row) => row._names.map(style).join(", ") + row._placeholder;
  const endOf = (row: Row) => row._indent + widthOf(withoutEscapes(labelOf(row))) + 2;
  // One long label must not push every description to the right.
  const beside = Math.max(...rows.map((row) => (endOf(row) > width / 2 ? BELOW : endOf(row))));
  const column = width - beside < NARROWEST_TEXT ? BELOW : beside;
  const linesOf = (row: Row): string => {
    const indent = " ".repeat(row._indent);
    if (endOf(row) <= column)
      return hang(indent + labelOf(row) + " ".repeat(column - endOf(row) + 2), row._text, column, width);
    const label = hang(indent, [labelOf(row)], row._indent, width);
    return row._text.length ? label + "\n" + hang(" ".repeat(column), row._text, column, width) : label;
  };
  return [...new Set(rows.map((row) => row._heading))]
    .map((heading) => [style(heading + ":"), ...rows.filter((row) => row._heading === heading).map(linesOf)].join("\n"))
    .join("\n\n");
};

export const usageOf = (scope: Scope): string => "Usage: " + synopsisOf(scope).join(" ");

export const helpOf = (scope: Scope, width = WIDTH, style: Style = String): string => {
  const prose = (text: string | undefined) => (text ? [hang("", wordsOf(text), 0, width)] : []);
  const synopsis = synopsisOf(scope).map((part) => part + " ");
  return [
    ...prose(scope.about),
    hang(style("Usage:") + " ", synopsis, 7, width),
    tableOf([...commandRowsOf(scope), ...fieldRowsOf(scope)], width, style),
    ...prose(scope.footer?.trimEnd()),
  ].join("\n\n");
};
