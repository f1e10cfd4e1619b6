import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";
import { inRounds, median } from "./rounds.js";

export const bundle = (file) =>
  buildSync({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  }).outputFiles[0].contents;

const sizesOf = (row) => {
  const code = bundle(`apps/${row.app}.js`);
  return { minified: code.length, brotli: brotliCompressSync(code).length };
};

export const manifestOf = (name) => JSON.parse(readFileSync(join("node_modules", name, "package.json"), "utf8"));

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => statSync(join(folder, name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

/** Adds each row's sizes and time to bundle. The first row is the null app. */
export const measureSizes = (rows) => {
  const base = sizesOf(rows[0]);
  const times = inRounds(rows, 11, (row) => {
    const start = performance.now();
    bundle(`apps/${row.app}.js`);
    return performance.now() - start;
  });
  rows.forEach((row, index) => {
    const { minified, brotli } = sizesOf(row);
    row.minified = minified - base.minified;
    row.brotli = brotli - base.brotli;
    row.bundleTime = median(times[index]);
    if (!row.from) return;
    const folder = join("node_modules", row.from);
    const { version, dependencies = {} } = manifestOf(row.from);
    Object.assign(row, { version, dependencies: Object.keys(dependencies).length, installed: bytesIn(folder) });
  });
};
