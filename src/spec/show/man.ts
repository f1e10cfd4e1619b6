// Lays out the manual page of a command, in roff with the man macros.
import { summaryOf } from "../../common/summary.js";
import { listed } from "../declare/field.js";
import type { Tree } from "./outline.js";
import { commandRowsOf, defaultRowsOf, fieldRowsOf, ownRowsOf, type Row, rowLabelOf, sectionsOf } from "./rows.js";
import { withoutEscapes } from "./width.js";

export interface ManSettings {
  /** The section of the manual. The default is 1, for user commands. */
  readonly section?: number | string | undefined;
  /** The date at the foot of the page: text such as `2026-01-31`, or a `Date`, which is read in UTC. */
  readonly date?: string | Date | undefined;
}

/** The characters that roff would obey, or turn into typographic ones. */
const NAMES: Record<string, string> = {
  "\\": "e",
  "-": "-",
  '"': "(dq",
  "'": "(aq",
  "`": "(ga",
  "^": "(ha",
  "~": "(ti",
};

const codeOf = (char: string): string => `[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;

/** Leaves what is not ASCII as it is. */
const guarded = (text: string): string =>
  withoutEscapes(text)
    .replace(/[^ -~\xa0-\uffff]/g, " ")
    .replace(/[\\"'`^~-]/g, (char) => "\\" + NAMES[char])
    .trimEnd();

const escaped = (text: string): string =>
  // biome-ignore lint/complexity/useRegexLiterals: Babel's ES5 form of a `u` literal misreads a lone surrogate.
  guarded(text).replace(RegExp("[^ -~]", "gu"), (char) => "\\" + codeOf(char));

/** Keeps the line breaks. `\&` is nothing, and stops a leading dot from being a request. */
const prose = (text = ""): string => {
  const lines = /\S/.test(text)
    ? text
        .replace(/^\s*\n/, "")
        .trimEnd()
        .split("\n")
    : [];
  // mandoc drops an empty line, so that gets a space.
  return lines.map((line) => "\\&" + (escaped(line) || "\\0")).join("\n.br\n");
};

const linesOf = (lines: readonly string[], separator = "\n"): string => lines.filter(Boolean).join(separator);

const part = (macro: string, heading: string, body: string): string =>
  body && `.${macro} "${escaped(heading)}"\n${body}`;

const itemOf = (row: Omit<Row, "_heading" | "_indent">): string =>
  linesOf([
    ".TP",
    "\\&" + rowLabelOf(row, (name) => `\\fB${escaped(name)}\\fR`, escaped),
    prose(row._text + row._notes.join("")),
  ]);

/** The rows by their headings. One that the declaration gave is shown; the standard ones go without saying. */
const itemsOf = (rows: readonly Row[]): string =>
  linesOf(
    sectionsOf(rows).flatMap(([heading, rows]) => [
      /^(Commands|Arguments|Options)$/.test(heading) ? "" : `.TP\n\\fI${escaped(heading)}:\\fR`,
      ...rows.map(itemOf),
    ]),
  );

/** A hidden default has no part of its own, but its children do. */
const partsOf = (tree: Tree): Tree[] =>
  tree.commands.flatMap((child) => {
    if (!child.hidden) return [child, ...partsOf(child)];
    return child.name === tree.defaultCommand ? partsOf(child) : [];
  });

const hiddenDefaultRowsOf = (tree: Tree): Row[] => (tree._default?.hidden ? defaultRowsOf(tree) : []);

const usageOf = (tree: Tree): string =>
  linesOf([`.SY "${escaped(tree._path.join(" "))}"`, prose(tree._synopsis.join(" ")), ".YS"]);

const childOf = (tree: Tree): string => {
  const rows = [...ownRowsOf(tree), ...hiddenDefaultRowsOf(tree)];
  const body = linesOf(
    [linesOf([linesOf([usageOf(tree), prose(tree.about)], "\n.PP\n"), itemsOf(rows)]), prose(tree.footer)],
    "\n.PP\n",
  );
  return part("SS", tree._path.join(" "), body);
};

export const manOf = (root: Tree, { section = 1, date = "" }: ManSettings = {}): string => {
  const all = [root, ...partsOf(root)];
  const title = [root.name.toUpperCase(), `${section}`].map(escaped);
  // mandoc cannot read a date whose hyphens are escaped.
  const day = typeof date === "string" ? date.split("-").map(escaped).join("-") : date.toISOString().slice(0, 10);
  const source = root.version ? root.name + " " + root.version : "";
  // In a title, groff takes a `%` for the page's number.
  const heading = [...title, day, escaped(source)].join('" "').replaceAll("%", "\\N'37'");
  const variables = listed(all.flatMap((tree) => tree.fields)).flatMap(
    ({ env, keys, help = "", _negations: negations }) =>
      env
        ? itemOf({
            _names: [env],
            _placeholder: "",
            _negations: [],
            _text: `In place of ${keys.filter((key) => !negations.includes(key)).join(", ")}\n${help}`,
            _notes: [],
          })
        : [],
  );
  return (
    linesOf([
      // groff's own macros, such as `.YS`, go back to `HY` and `AD`, and would hyphenate a URL again.
      `.nr HY 0\n.ds AD l\n.TH "${heading}"\n.nh\n.ad l`,
      // `whatis` needs a summary, and knows UTF-8 but not roff's codes for it.
      part("SH", "NAME", "\\&" + guarded(`${root.name} - ${summaryOf(root.about) || `the ${root.name} command`}`)),
      part("SH", "SYNOPSIS", linesOf(all.map(usageOf))),
      part("SH", "DESCRIPTION", prose(root.about)),
      part("SH", "OPTIONS", itemsOf([...fieldRowsOf(root), ...hiddenDefaultRowsOf(root)])),
      part("SH", "COMMANDS", linesOf([itemsOf(commandRowsOf(root)), ...all.slice(1).map(childOf)])),
      part("SH", "ENVIRONMENT", linesOf([...new Set(variables)])),
      part("SH", "NOTES", prose(root.footer)),
    ]) + "\n"
  );
};
