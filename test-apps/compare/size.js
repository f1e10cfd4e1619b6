import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { smallestBundle } from "./bundle.js";

export const manifestOf = (name) => JSON.parse(readFileSync(join("node_modules", name, "package.json"), "utf8"));

/** The lines that are neither blank nor a comment. */
export const linesIn = (source) => source.match(/^ *[^\s/]/gm).length;

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => statSync(join(folder, name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

/** Adds each row's sizes and lines, and the path of the bundle that was weighed. The first is the null app. */
export const measureSizes = (rows) => {
  const bundles = rows.map(({ app }) => smallestBundle(`apps/${app}.js`));
  const [base] = bundles;
  rows.forEach((row, index) => {
    const { minified, brotli, path } = bundles[index];
    row.weighed = path;
    row.minified = minified - base.minified;
    row.brotli = brotli - base.brotli;
    row.lines = linesIn(readFileSync(`apps/${row.app}.js`, "utf8"));
    if (!row.from) return;
    const folder = join("node_modules", row.from);
    Object.assign(row, { version: manifestOf(row.from).version, installed: bytesIn(folder) });
  });
};
