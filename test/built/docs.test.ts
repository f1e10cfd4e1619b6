import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import { measureAgreement } from "../../test-apps/compare/agreement.js";
import { blocksIn, pages, read, rowsIn, sampleIn, sectionOf } from "../support/pages.ts";
import { evaluateAsScript, words } from "../support/process.ts";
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
    const code = sampleIn(read(page));
    for (const exchange of blocksIn(read(page), "console")[0]
      .split(/^\$ (?:node )?/m)
      .slice(1)) {
      const [line, ...output] = exchange.split("\n");
      const { stdout, stderr } = evaluateAsScript(code, words(line));
      assert.equal(stdout + stderr, output.join("\n"), `${page} shows other output for "${line}"`);
    }
  }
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

const compared = (heading) => rowsIn(sectionOf("docs/comparison.md", heading));

const inBytes = (cell) => Number(cell.replace(/\D/g, ""));

/** The comparison's `3,484 B` as the README rounds it. */
const inKilobytes = (cell) => (inBytes(cell) / 1000).toFixed(1);

test("the README's headline figures are the comparison's", () => {
  const [, , ...headlines] = rowsIn(sectionOf("README.md", "How it compares"));
  assert.ok(headlines.length > 3);
  for (const [name, ...figures] of headlines) {
    const [size, agreement] = ["Size", "Agreement with getopt"].map((heading) =>
      compared(heading).find((cells) => cells[0] === name),
    );
    const rounded = `${inKilobytes(size[3])} kB`;
    assert.deepEqual(
      figures,
      [rounded, ...agreement.slice(1, 4)],
      `${name}: copy its figures from docs/comparison.md to README.md`,
    );
  }
});

const NODES_BEST = "util.parseArgs, tokens";

test("Node's own parser reads every line rightly with its tokens, on this Node too", async () => {
  const row = { app: "parse-args-tokens" };
  await measureAgreement([row]);
  assert.equal(row.right, 1);
});

test("the README's ranking by size is the comparison's", () => {
  const [, , ...sizes] = compared("Size");
  const ranking = sizes.sort((one, other) => inBytes(one[3]) - inBytes(other[3])).map(([name]) => name);
  const right = compared("Agreement with getopt").filter(([, share]) => share === "100.0%");
  const rankingOfRight = ranking.filter((name) => right.some((cells) => cells[0] === name));
  assert.deepEqual(ranking.slice(0, 4), ["util.parseArgs, strict", NODES_BEST, "argue-cli", "pico-argv/functions"]);
  assert.deepEqual(rankingOfRight.slice(0, 3), [NODES_BEST, "pico-argv/functions", "posix-getopt"]);
  assert.ok(ranking.indexOf("posix-getopt") < ranking.indexOf("pico-argv/full"));
});

/** The comparison's row for one of the full CLIs. */
const fullCli = (name) => compared("A full CLI").find(([program]) => program === name);

test("the README's sizes of the full CLIs are the comparison's", () => {
  const prose = readme.replaceAll("`", "").replaceAll("\n", " ");
  const quoted = Array.from(prose.matchAll(/([\d.]+) kB on (\w+(?: alone| without run)?)/g));
  assert.ok(quoted.length > 5);
  for (const [, size, name] of quoted) {
    assert.equal(size, inKilobytes(fullCli(name)[1]), `${name}: copy its size from docs/comparison.md to README.md`);
  }
});

test("the README's counts of refused lines are the comparison's", () => {
  assert.ok(readme.includes(`it refuses ${fullCli("sade")[5]} bad lines, where ours refuse all`));
  for (const name of ["functions alone", "Arguments alone", "Arguments with cli", "lite without run", "lite", "spec"]) {
    assert.match(fullCli(name)[5], /^(\d+) of \1$/, name);
  }
});

// A ratio moves by a tenth or more between runs, so the README has words for it.
test("the README's words on speed fit the comparison", () => {
  const [packages, nodes] = ["Against the best peer", "Against Node's own parser"].map(compared);
  for (const [rows, measure, name, phrase, least, most] of [
    [packages, "Cold start", "pico-argv", "within a tenth", 0.9, 1.1],
    [packages, "Cold start", "pico-argv/spec/lite", "about one and a half", 1.3, 1.7],
    [packages, "Cold start", "pico-argv/spec", "over twice as long", 2, 3],
    [nodes, "Cold start", "pico-argv/functions", "about half as long again", 1.3, 1.7],
    [nodes, "2,000 names", "pico-argv/functions", "over twice as fast", 0.25, 0.5],
    [nodes, "Warm parse", "pico-argv/functions", "over five times as fast", 0.1, 0.2],
    [nodes, "2,000 names", "pico-argv/spec/lite", "Lite and spec are slower", 1, Infinity],
    [nodes, "2,000 names", "pico-argv/spec", "Lite and spec are slower", 1, Infinity],
  ]) {
    const ratio = Number.parseFloat(rows.find(([title]) => title === measure)[rows[0].indexOf(name)]);
    assert.ok(readme.includes(phrase) && ratio >= least && ratio <= most, `${name} has ${ratio}: reword README.md`);
  }
});

test("the README's counts of lines are the comparison's", () => {
  const sizes = compared("Size");
  const linesOf = (name) => sizes.find(([parser]) => parser === name)[sizes[0].indexOf("Lines of code")];
  assert.ok(readme.includes(`${linesOf(NODES_BEST)} lines and a helper, against ${linesOf("pico-argv/functions")} on`));
});

test("the README is short and lists every page", () => {
  assert.ok(readme.split("\n").length <= 172);
  for (const page of pages.slice(1)) assert.ok(readme.includes(`](${page})`), page);
});

test.run();
