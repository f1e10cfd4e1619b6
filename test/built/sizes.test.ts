// Every budget, and every size that the manual quotes.
import assert from "node:assert/strict";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { assertBudgets } from "../support/budgets.ts";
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

/** Each size moves with the minifier's choice of names, so the difference of two can move by this much. */
const NOISE = 50;

/** A figure may lag 10 B behind its rounding, or a size near a boundary would change its page with every edit. */
const isQuoted = (page, text, size, what, noise = 0) => {
  const quoted = text?.match(/\b(\d+\.\d) kB/)?.[1];
  assert.ok(
    Math.abs(quoted * 1000 - size) <= 60 + noise,
    `${what} is ${size} B, but ${page} says ${quoted} kB. Write ${(size / 1000).toFixed(1)} kB there.`,
  );
};

const HERE = "test/built/sizes.test.ts";

test("every import is within its budget", () => {
  assert.ok(imports.length > 10);
  assertBudgets(
    ".size-limit.json",
    imports.map(({ name, size, sizeLimit }) => [name, size, sizeLimit]),
  );
});

test("the full CLIs are within their budgets", () => {
  const weighed = Object.entries({ arguments: 4240, lite: 3900 }).map(([name, budget]) => {
    const file = `test-apps/compare/full-clis/${name}.js`;
    return [file, sizeOf(read(file)), budget];
  });
  assertBudgets(HERE, weighed);
});

test("the manual quotes the size of every entry", () => {
  const quoted = ["README.md", "docs/syntax.md", "docs/design.md"].flatMap((page) => {
    // The README's other table is the comparison's.
    const rows = rowsIn(read(page).split("## The promise")[0]).filter(([name]) => name.startsWith("pico-argv"));
    for (const cells of rows) isQuoted(page, cells.at(-1), sizes.get(cells[0]), cells[0]);
    return rows.map(([name]) => name);
  });
  const entries = [...sizes.keys()].filter((name) => name.startsWith("pico-argv"));
  assert.deepEqual(
    new Set(quoted),
    new Set(entries),
    "each entry needs a row in README.md, docs/syntax.md or docs/design.md",
  );
});

test("the README says what its first sample bundles to, with either run and without", () => {
  const [sample] = blocksIn(read("README.md"), "ts");
  const [withRun, without] = read("README.md").split("bundles to")[1].split(", or to");
  isQuoted("README.md", withRun, sizeOf(sample), "the first sample");
  const bare = sample.replace(/import \{ run.*/, "const run = (main) => main();");
  isQuoted("README.md", without, sizeOf(bare), "the first sample without run");
  const plain = sample.replace("pico-argv/cli", "pico-argv/spec/lite");
  isQuoted("README.md", without.split("makes it")[1], sizeOf(plain), "the first sample with lite's run");
});

test("completions and manPage add what the manual says, within their budgets", () => {
  for (const [name, page, budget] of [
    ["completions", "docs/completion.md", 4190],
    ["manPage", "docs/man.md", 795],
  ]) {
    const added = sizes.get(`spec with ${name}`) - sizes.get("pico-argv/spec");
    assertBudgets(HERE, [[`what ${name} adds`, added, budget]], NOISE);
    isQuoted(page, read(page).split("It adds")[1], added, `what ${name} adds`, NOISE);
  }
});

test.run();
