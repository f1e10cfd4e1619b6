// Writes a command's manual page, in roff with the man macros.
import type { Command } from "./command.js";
import { listed } from "./keys.js";
import { commandRowsOf, fieldRowsOf, type Row, synopsisOf } from "./rows.js";
import { type Scope, scopeOf } from "./scope.js";
import { withoutEscapes } from "./width.js";

interface Settings {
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

const itemOf = ({ _names, _placeholder, _text }: Pick<Row, "_names" | "_placeholder" | "_text">): string =>
  linesOf([
    ".TP",
    "\\&" + _names.map((name) => `\\fB${escaped(name)}\\fR`).join(", ") + escaped(_placeholder),
    prose(_text.join("")),
  ]);

/** The rows by their headings. One that the declaration gave is shown; the standard ones go without saying. */
const itemsOf = (rows: readonly Row[]): string =>
  linesOf(
    [...new Set(rows.map((row) => row._heading))].flatMap((heading) => [
      /^(Commands|Arguments|Options)$/.test(heading) ? "" : `.TP\n\\fI${escaped(heading)}:\\fR`,
      ...rows.filter((row) => row._heading === heading).map(itemOf),
    ]),
  );

const treeOf = (scope: Scope): Scope[] => [scope, ...listed(scope._children).flatMap(treeOf)];

const usageOf = (scope: Scope): string => prose(synopsisOf(scope).join(" "));

/** What a child inherits is described once, with its parent. */
const childOf = (scope: Scope): string => {
  const rows = [...commandRowsOf(scope), ...fieldRowsOf({ ...scope, _path: [scope], _builtIns: [] })];
  const body = linesOf(
    [linesOf([linesOf([usageOf(scope), prose(scope.about)], "\n.PP\n"), itemsOf(rows)]), prose(scope.footer)],
    "\n.PP\n",
  );
  return part("SS", scope._path.map((step) => step.name).join(" "), body);
};

/** The manual page of a command and its children, as roff. What is hidden is left out. */
export const manPage = (command: Command, { section = 1, date = "" }: Settings = {}): string => {
  const root = scopeOf(command._declaration);
  const tree = treeOf(root);
  const title = [root.name.toUpperCase(), `${section}`].map(escaped);
  // mandoc cannot read a date whose hyphens are escaped.
  const day = typeof date === "string" ? date.split("-").map(escaped).join("-") : date.toISOString().slice(0, 10);
  const variables = listed(tree.flatMap((scope) => scope._slots)).flatMap(({ env, keys, help = "" }) =>
    env ? itemOf({ _names: [env], _placeholder: "", _text: [`In place of ${keys.join(", ")}\n`, help] }) : [],
  );
  return (
    linesOf([
      `.TH "${[...title, day, escaped(root._version ?? "")].join('" "')}"\n.nh\n.ad l`,
      part("SH", "NAME", prose(linesOf([root.name, root.about?.split("\n")[0] ?? ""], " - "))),
      part("SH", "SYNOPSIS", linesOf(tree.map(usageOf), "\n.br\n")),
      part("SH", "DESCRIPTION", prose(root.about)),
      part("SH", "OPTIONS", itemsOf(fieldRowsOf(root))),
      part("SH", "COMMANDS", linesOf([itemsOf(commandRowsOf(root)), ...tree.slice(1).map(childOf)])),
      part("SH", "ENVIRONMENT", linesOf([...new Set(variables)])),
      part("SH", "NOTES", prose(root.footer)),
    ]) + "\n"
  );
};
