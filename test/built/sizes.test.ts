// Every budget, and every size that the manual quotes.
import assert from "node:assert/strict";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { assertBudgets } from "../support/budgets.ts";
import { bodyOf, read, sectionOf } from "../support/pages.ts";
import { node } from "../support/process.ts";
import { STEPS } from "../support/steps.ts";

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
  const budgets = { "functions-alone": 1650, "arguments-alone": 1900, arguments: 3400, "lite-alone": 3895, lite: 4137 };
  const weighed = Object.entries(budgets).map(([name, budget]) => {
    const file = `test-apps/compare/full-clis/${name}.js`;
    return [file, sizeOf(read(file)), budget];
  });
  assertBudgets(HERE, weighed);
});

test("the manual quotes the size of every entry", () => {
  const rows = bodyOf(sectionOf("docs/design.md", "Sizes")).map(([name, size]) => [name.split(",")[0], size]);
  for (const [name, size] of rows) isQuoted("docs/design.md", size, sizes.get(name), name);
  const entries = [...sizes.keys()].filter((name) => name.startsWith("pico-argv"));
  assert.deepEqual(new Set(rows.map(([name]) => name)), new Set(entries), "each entry needs a row in docs/design.md");
});

test("the README's first sample is at most 1,580 B, and the manual says what it bundles to", () => {
  const size = sizeOf(STEPS["The class alone"]);
  assert.ok(size <= 1580, `it is ${size} B`);
  isQuoted("README.md", read("README.md").split("bundles to")[1], size, "the first sample");
});

test("the README gives the size of each step, and the functions are the smallest", () => {
  const rows = bodyOf(sectionOf("README.md", "Which import?"));
  const names = rows.map(([step]) => /\[(.*?)\]/.exec(step)[1]);
  assert.deepEqual(names, Object.keys(STEPS));
  const weights = Object.values(STEPS).map(sizeOf);
  for (const [index, cells] of rows.entries()) isQuoted("README.md", cells.at(-1), weights[index], names[index]);
  assert.equal(names[weights.indexOf(Math.min(...weights))], "Plain functions");
});

test("completions and manPage add what the manual says, within their budgets", () => {
  for (const [name, page, budget] of [
    ["completions", "docs/completion.md", 4190],
    ["manPage", "docs/spec.md", 875],
  ]) {
    const added = sizes.get(`spec with ${name}`) - sizes.get("pico-argv/spec");
    assertBudgets(HERE, [[`what ${name} adds`, added, budget]], NOISE);
    isQuoted(page, read(page).split("It adds")[1], added, `what ${name} adds`, NOISE);
  }
});

test("run adds under 400 B to a program on the class", () => {
  const queries = 'const args = Arguments.fromEnv(); console.log(args.valueFromStr("--number", uint), args.free());';
  const alone = `import { Arguments, uint } from "pico-argv"; ${queries}`;
  const withRun = `import { run } from "pico-argv/cli"; ${alone.replace(queries, `await run(() => { ${queries} });`)}`;
  const added = sizeOf(withRun) - sizeOf(alone);
  assert.ok(added > 0 && added < 400, `it adds ${added} B`);
});

test.run();
