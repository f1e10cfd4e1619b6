// Reads the manual.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";

export const read = (file) => readFileSync(file, "utf8");

export const pages = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export const blocksIn = (text, language) =>
  Array.from(text.matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, code]) => code);

export const asJavaScript = (code) => transformSync(code, { loader: "ts", target: "es2022" }).code;

/** The first TypeScript sample in `text`, ready to run. */
export const sampleIn = (text) => asJavaScript(blocksIn(text, "ts")[0]);

/** The cells of each table row, without Markdown's marks. */
export const rowsIn = (text) =>
  (text.match(/^\|.*\|$/gm) ?? []).map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.replace(/`|\*\*/g, "").trim()),
  );

/** The rows below the head of the one table in `text`. A test that finds none has nothing to run, and fails. */
export const bodyOf = (text) => {
  const rows = rowsIn(text).slice(2);
  assert.ok(rows.length > 0, "there is no table");
  return rows;
};

/** The text under a heading of the second level. */
export const sectionOf = (page, heading) =>
  read(page)
    .split(`\n## ${heading}\n`)[1]
    .split(/^## (?=.*\n\n)/m)[0];
