// Lays out the manual page of a command, in roff with the man macros.
import { listed } from "../declare/field.js";
import type { Tree } from "./outline.js";
import { commandRowsOf, fieldRowsOf, type Row, sectionsOf } from "./rows.js";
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

const escaped = (text: string): string =>
  withoutEscapes(text)
    .replace(/[^ -~\xa0-\uffff]/g, " ")
    .replace(/[\\"'`^~-]|[^ -~]/gu, (char) => "\\" + (NAMES[char] ?? codeOf(char)))
    .trimEnd();

/** Keeps the line breaks. `\&` is nothing, and stops a leading dot from being a request. */
const prose = (text = ""): string => {
  const lines = /\S/.test(text) ? text.trimEnd().split("\n") : [];
  // mandoc drops an empty line, so that gets a space.
  return lines.map((line) => "\\&" + (escaped(line) || "\\0")).join("\n.br\n");
};

const linesOf = (lines: readonly string[], separator = "\n"): string => lines.filter(Boolean).join(separator);

const part = (macro: string, heading: string, body: string): string =>
  body && `.${macro} "${escaped(heading)}"\n${body}`;

const itemOf = ({ _names, _placeholder, _text, _notes }: Omit<Row, "_heading" | "_indent">): string =>
  linesOf([
    ".TP",
    "\\&" + _names.map((name) => `\\fB${escaped(name)}\\fR`).join(", ") + escaped(_placeholder),
    prose(_text + _notes.join("")),
  ]);

/** The rows by their headings. One that the declaration gave is shown; the standard ones go without saying. */
const itemsOf = (rows: readonly Row[]): string =>
  linesOf(
    sectionsOf(rows).flatMap(([heading, rows]) => [
      /^(Commands|Arguments|Options)$/.test(heading) ? "" : `.TP\n\\fI${escaped(heading)}:\\fR`,
      ...rows.map(itemOf),
    ]),
  );

const flattened = (tree: Tree): Tree[] => [tree, ...listed(tree.commands).flatMap(flattened)];

const usageOf = (tree: Tree): string => prose(tree._synopsis.join(" "));

/** What a child inherits is described once, with its parent. */
const childOf = (tree: Tree): string => {
  const rows = [...commandRowsOf(tree), ...fieldRowsOf({ ...tree, _globals: [], _builtIns: [] })];
  const body = linesOf(
    [linesOf([linesOf([usageOf(tree), prose(tree.about)], "\n.PP\n"), itemsOf(rows)]), prose(tree.footer)],
    "\n.PP\n",
  );
  return part("SS", tree._path, body);
};

export const manOf = (root: Tree, { section = 1, date = "" }: ManSettings = {}): string => {
  const all = flattened(root);
  const title = [root.name.toUpperCase(), `${section}`].map(escaped);
  // mandoc cannot read a date whose hyphens are escaped.
  const day = typeof date === "string" ? date.split("-").map(escaped).join("-") : date.toISOString().slice(0, 10);
  const source = root.version ? root.name + " " + root.version : "";
  const variables = listed(all.flatMap((tree) => tree.fields)).flatMap(({ env, keys, help = "" }) =>
    env
      ? itemOf({ _names: [env], _placeholder: "", _text: `In place of ${keys.join(", ")}\n${help}`, _notes: [] })
      : [],
  );
  return (
    linesOf([
      `.TH "${[...title, day, escaped(source)].join('" "')}"\n.nh\n.ad l`,
      part("SH", "NAME", prose(linesOf([root.name, root.about?.split("\n")[0] ?? ""], " - "))),
      part("SH", "SYNOPSIS", linesOf(all.map(usageOf), "\n.br\n")),
      part("SH", "DESCRIPTION", prose(root.about)),
      part("SH", "OPTIONS", itemsOf(fieldRowsOf(root))),
      part("SH", "COMMANDS", linesOf([itemsOf(commandRowsOf(root)), ...all.slice(1).map(childOf)])),
      part("SH", "ENVIRONMENT", linesOf([...new Set(variables)])),
      part("SH", "NOTES", prose(root.footer)),
    ]) + "\n"
  );
};
