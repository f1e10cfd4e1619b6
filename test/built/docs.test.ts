import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import { asJavaScript, blocksIn, pages, read, rowsIn, sectionOf } from "../support/pages.ts";
import { complains, evaluateAsScript, succeeds, words } from "../support/process.ts";
import { typeErrors } from "../support/types.ts";

const readme = read("README.md");

test("every TypeScript sample compiles against the built package", () => {
  const samples = pages.flatMap((page) =>
    // A sample that starts with a file's name may be imported by another.
    blocksIn(read(page), "ts").map((code, index) => [
      /^\/\/ (\w+\.ts)\n/.exec(code)?.[1] ?? `${page} #${index + 1}`,
      code,
    ]),
  );
  assert.ok(samples.length > 20);
  const own = { "build.ts": 'export default (args: import("pico-argv").Arguments) => args.finish();' };
  assert.deepEqual(typeErrors({ ...Object.fromEntries(samples), ...own }), []);
});

test("a page's first sample prints what its console shows", () => {
  const shown = pages.filter((page) => blocksIn(read(page), "console").length > 0);
  assert.ok(shown.length >= 3);
  for (const page of shown) {
    const code = asJavaScript(blocksIn(read(page), "ts")[0]);
    for (const exchange of blocksIn(read(page), "console")[0]
      .split(/^\$ (?:node )?/m)
      .slice(1)) {
      const [line, ...output] = exchange.split("\n");
      const { stdout, stderr } = evaluateAsScript(code, words(line));
      assert.equal(stdout + stderr, output.join("\n"), `${page} shows other output for "${line}"`);
    }
  }
});

test("the README's first sample runs with lite's run too", () => {
  const code = asJavaScript(blocksIn(readme, "ts")[0]).replace("pico-argv/cli", "pico-argv/spec/lite");
  assert.match(evaluateAsScript(code, words("app --number 5")).stdout, /number: 5/);
  assert.deepEqual(evaluateAsScript(code, words("app -v")), complains("app: missing option --number"));
});

test("the README's sample on lite runs", () => {
  const code = asJavaScript(blocksIn(readme, "ts")[1]);
  assert.deepEqual(evaluateAsScript(code, words("site serve docs --port 80")), succeeds("docs 80\n"));
  assert.deepEqual(evaluateAsScript(code, words("site --version")), succeeds("site 1.2.0\n"));
});

const anchorsIn = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file, and to a heading if it names one", () => {
  for (const page of pages) {
    const prose = read(page).replace(/`+[^`]*`+/g, "");
    for (const [link, path, anchor] of prose.matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)) {
      const target = join(dirname(page), path);
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsIn(read(target)).includes(anchor), `${page}: ${link}`);
    }
  }
});

/** The comparison's `3,484 B` as the README rounds it. */
const inKilobytes = (cell) => (cell.replace(/\D/g, "") / 1000).toFixed(1);

test("the README's headline figures are the comparison's", () => {
  const [, , ...headlines] = rowsIn(sectionOf("README.md", "How it compares"));
  assert.ok(headlines.length > 3);
  for (const [name, ...figures] of headlines) {
    const [size, agreement] = ["Size", "Agreement with getopt"].map((heading) =>
      rowsIn(sectionOf("docs/comparison.md", heading)).find((cells) => cells[0] === name),
    );
    const rounded = `${inKilobytes(size[3])} kB`;
    assert.deepEqual(
      figures,
      [rounded, ...agreement.slice(1, 4)],
      `${name}: copy its figures from docs/comparison.md to README.md`,
    );
  }
});

test("the README's sizes of the full CLIs are the comparison's", () => {
  const rows = rowsIn(sectionOf("docs/comparison.md", "A full CLI"));
  const quoted = Array.from(readme.matchAll(/(\d\.\d) kB\s+on\s+`?(\w+)/g));
  assert.ok(quoted.length > 3);
  for (const [, size, name] of quoted) {
    const exact = rows.find(([program]) => program.startsWith(name))[2];
    const advice = `${name}: copy its size from docs/comparison.md to README.md`;
    assert.equal(size, inKilobytes(exact), advice);
  }
});

test("the README's counts of refused lines are the comparison's", () => {
  const rows = rowsIn(sectionOf("docs/comparison.md", "A full CLI"));
  const counts = ["lite", "Arguments", "sade", "citty", "cac"].map((name) =>
    Number.parseInt(rows.find(([program]) => program.startsWith(name))[5], 10),
  );
  const [, ours, ...peers] = /refuse all (\d+) .* sade, which refuses (\d+), .* citty \((\d+)\) .* cac \((\d+)\)/.exec(
    readme,
  );
  assert.deepEqual([ours, ours, ...peers].map(Number), counts);
});

test("the README is short and lists every page", () => {
  assert.ok(readme.split("\n").length <= 146);
  for (const page of pages.slice(1)) assert.ok(readme.includes(`](${page})`), page);
});

test.run();
