// Every budget, and every size that the manual quotes.
import assert from "node:assert/strict";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { blocksIn, read, rowsIn } from "../support/pages.ts";
import { node } from "../support/process.ts";

const imports = JSON.parse(node(["node_modules/size-limit/bin.js", "--json"]).stdout);
const sizes = new Map(imports.map(({ name, size }) => [name, size]));

/** A whole program, weighed as the comparison weighs it. */
const sizeOf = (contents) => {
  const settings = { bundle: true, minify: true, format: "esm", platform: "node", write: false };
  const [file] = buildSync({ stdin: { contents, loader: "ts", resolveDir: "." }, ...settings }).outputFiles;
  return brotliCompressSync(file.contents).length;
};

/** A figure may lag 10 B behind its rounding, or a size near a boundary would change its page with every edit. */
const isQuoted = (text, size, what) => {
  const quoted = text?.match(/\b(\d+\.\d) kB/)?.[1];
  assert.ok(Math.abs(quoted * 1000 - size) <= 60, `${what} is ${size} B, but the manual says ${quoted} kB`);
};

test("every import is within its budget", () => {
  assert.ok(imports.length > 10);
  for (const { name, size, sizeLimit } of imports) assert.ok(size <= sizeLimit, `${name}: ${size} B of ${sizeLimit}`);
});

test("the full CLIs are within their budgets", () => {
  for (const [name, budget] of Object.entries({ arguments: 3165, lite: 3555 })) {
    const size = sizeOf(read(`test-apps/compare/full-clis/${name}.js`));
    assert.ok(size <= budget, `${name}: ${size} B of ${budget}`);
  }
});

test("the manual quotes the size of every entry", () => {
  const tables = [read("README.md").split("## The promise")[0], read("docs/syntax.md"), read("docs/design.md")];
  const quoted = tables.flatMap(rowsIn).filter(([name]) => name.startsWith("pico-argv"));
  for (const cells of quoted) isQuoted(cells.at(-1), sizes.get(cells[0]), cells[0]);
  const entries = [...sizes.keys()].filter((name) => name.startsWith("pico-argv"));
  assert.deepEqual(new Set(quoted.map(([name]) => name)), new Set(entries));
});

test("the README says what its first sample bundles to, with run and without", () => {
  const [sample] = blocksIn(read("README.md"), "ts");
  const [withRun, without] = read("README.md").split("bundles to")[1].split(", or to");
  isQuoted(withRun, sizeOf(sample), "the sample");
  isQuoted(
    without,
    sizeOf(sample.replace(/import \{ run.*/, "const run = (main) => main();")),
    "the sample without run",
  );
});

test("completions and manPage add what the manual says, within their budgets", () => {
  for (const [name, page, budget] of [
    ["completions", "docs/completion.md", 4190],
    ["manPage", "docs/man.md", 795],
  ]) {
    const added = sizes.get(`spec with ${name}`) - sizes.get("pico-argv/spec");
    assert.ok(added <= budget, `${name} adds ${added} B`);
    isQuoted(read(page).split("It adds")[1], added, `what ${name} adds`);
  }
});

test.run();
