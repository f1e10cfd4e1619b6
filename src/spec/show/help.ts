// Lays out the usage line, the table and the help page.
import type { Page } from "./outline.js";
import { commandRowsOf, defaultRowsOf, fieldRowsOf, type Row, rowLabelOf, type Style, sectionsOf } from "./rows.js";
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
  const ends = rows.map((row) => row._indent + widthOf(rowLabelOf(row, String)) + 2);
  // One long label must not push every description to the right.
  const beside = Math.max(...ends.map((end) => (end > width / 2 ? BELOW : end)));
  const column = width - beside < NARROWEST_TEXT ? BELOW : beside;
  const linesOf = (row: Row): string => {
    const indent = " ".repeat(row._indent);
    const label = rowLabelOf(row, style);
    const gap = column - ends[rows.indexOf(row)];
    const start =
      gap < 0
        ? hang(indent, "", [label], row._indent, width) + "\n" + " ".repeat(column)
        : indent + label + " ".repeat(gap + 2);
    return hang(start, row._text, row._notes, column, width);
  };
  return sectionsOf(rows)
    .map(([heading, rows]) => [style(heading + ":"), ...rows.map(linesOf)].join("\n"))
    .join("\n\n");
};

export const usageOf = (outline: Page): string => "Usage: " + outline.usage;

/** What follows a fault: the usage, and the way to the help if that is built in. */
export const adviceOf = (outline: Page): string => {
  const key = outline._builtIns.find(({ kind }: { kind: string }) => kind === "help")?.keys.at(-1);
  return usageOf(outline) + (key ? `\nHelp:  ${outline._path.join(" ")} ${key}` : "");
};

const optionRowsOf = (outline: Page): Row[] => [...fieldRowsOf(outline), ...defaultRowsOf(outline)];

export const optionsOf = (outline: Page, width = WIDTH): string => tableOf(optionRowsOf(outline), width, String);

export const helpOf = (outline: Page, width = WIDTH, style: Style = String): string => {
  const prose = (text: string | undefined) => (text ? [hang("", text, [], 0, width)] : []);
  const synopsis = [...outline._path, ...outline._synopsis].map((phrase) => phrase + " ");
  return [
    ...prose(outline.about),
    hang(style("Usage:") + " ", "", synopsis, 7, width),
    tableOf([...commandRowsOf(outline), ...optionRowsOf(outline)], width, style),
    ...prose(outline.footer?.trimEnd()),
  ].join("\n\n");
};
