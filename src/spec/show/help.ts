// Lays out the usage line, the table and the help page.
import type { Outline } from "./outline.js";
import { commandRowsOf, fieldRowsOf, type Row, type Style, sectionsOf } from "./rows.js";
import { widthOf } from "./width.js";
import { wrap } from "./wrap.js";

const WIDTH = 80;
/** A description beside its label gets at least this many columns. */
const NARROWEST_TEXT = 24;
/** Where a description starts when it is below its label. */
const BELOW = 10;

const hang = (first: string, text: string, phrases: readonly string[], indent: number, width: number): string =>
  wrap(text, phrases, width - indent)
    .map((line, index) => ((index ? " ".repeat(indent) : first) + line).trimEnd())
    .join("\n");

/** The rows under their headings, with the descriptions in one column. */
const tableOf = (rows: readonly Row[], width: number, style: Style): string => {
  const labelOf = (row: Row, style: Style) => row._names.map(style).join(", ") + row._placeholder;
  const endOf = (row: Row) => row._indent + widthOf(labelOf(row, String)) + 2;
  // One long label must not push every description to the right.
  const beside = Math.max(...rows.map(endOf).map((end) => (end > width / 2 ? BELOW : end)));
  const column = width - beside < NARROWEST_TEXT ? BELOW : beside;
  const linesOf = (row: Row): string => {
    const indent = " ".repeat(row._indent);
    const label = labelOf(row, style);
    const gap = column - endOf(row);
    const textAfter = (first: string) => hang(first, row._text, row._notes, column, width);
    if (gap >= 0) return textAfter(indent + label + " ".repeat(gap + 2));
    return (hang(indent, "", [label], row._indent, width) + "\n" + textAfter(" ".repeat(column))).trimEnd();
  };
  return sectionsOf(rows)
    .map(([heading, rows]) => [style(heading + ":"), ...rows.map(linesOf)].join("\n"))
    .join("\n\n");
};

export const usageOf = (outline: Outline): string => "Usage: " + outline._synopsis.join(" ");

export const optionsOf = (outline: Outline, width = WIDTH): string => tableOf(fieldRowsOf(outline), width, String);

export const helpOf = (outline: Outline, width = WIDTH, style: Style = String): string => {
  const prose = (text: string | undefined) => (text ? [hang("", text, [], 0, width)] : []);
  const synopsis = outline._synopsis.map((phrase) => phrase + " ");
  return [
    ...prose(outline.about),
    hang(style("Usage:") + " ", "", synopsis, 7, width),
    tableOf([...commandRowsOf(outline), ...fieldRowsOf(outline)], width, style),
    ...prose(outline.footer?.trimEnd()),
  ].join("\n\n");
};
