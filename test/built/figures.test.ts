// Each figure that the README repeats from the comparison.
import assert from "node:assert/strict";
import { test } from "uvu";
import { measureAgreement } from "../../test-apps/compare/agreement.js";
import { BAD_LINES } from "../../test-apps/compare/full-clis.js";
import { bodyOf, read, rowsIn, sectionOf } from "../support/pages.ts";

const prose = read("README.md").replaceAll("`", "").replaceAll("\n", " ");

/** A table of the comparison, as `{ row: { column: cell } }`. */
const compared = (heading) => {
  const [titles, , ...rows] = rowsIn(sectionOf("docs/comparison.md", heading));
  return Object.fromEntries(
    rows.map((row) => [row[0], Object.fromEntries(titles.map((title, at) => [title, row[at]]))]),
  );
};
const [sizes, speeds, clis, agreement] = ["Size", "Speed", "A full CLI", "Agreement with getopt"].map(compared);

const numberIn = (cell) => Number.parseFloat(cell.replaceAll(",", ""));
const inKilobytes = (cell) => (numberIn(cell) / 1000).toFixed(1);
const COPY = "copy it from docs/comparison.md to README.md";

const NODES_BEST = "util.parseArgs, tokens";

test("the table of peers", () => {
  for (const [name, ...figures] of bodyOf(sectionOf("README.md", "How it compares"))) {
    const { Right, Refused, Misread } = agreement[name];
    assert.deepEqual(
      figures,
      [`${inKilobytes(sizes[name]["Brotli, B"])} kB`, Right, Refused, Misread],
      `${name}: ${COPY}`,
    );
  }
});

test("Node's own parser reads every line rightly with its tokens, on this Node too", async () => {
  const row = { app: "parse-args-tokens" };
  await measureAgreement([row]);
  assert.equal(row.right, 1);
});

test("the ranking by size, of those that read every line rightly", () => {
  const ranking = Object.keys(sizes).sort(
    (one, other) => numberIn(sizes[one]["Brotli, B"]) - numberIn(sizes[other]["Brotli, B"]),
  );
  const right = ranking.filter((name) => agreement[name].Right === "100.0%");
  assert.deepEqual(ranking.slice(0, 2), ["util.parseArgs, strict", NODES_BEST]);
  assert.deepEqual(right.slice(0, 3), [NODES_BEST, "pico-argv/functions", "posix-getopt"]);
});

/** The row of a full CLI. A peer's has its version after its name. */
const cli = (name) => Object.entries(clis).find(([title]) => title.replace(/ [\d.]+$/, "") === name)[1];

test("the sizes of the full CLIs, and the lines that they refuse", () => {
  const quoted = Array.from(prose.matchAll(/([\d.]+) kB on (\w+(?: alone| with cli)?)/g));
  assert.ok(quoted.length > 5);
  for (const [, size, name] of quoted) assert.equal(size, inKilobytes(cli(name)["Brotli, B"]), `${name}: ${COPY}`);
  const refusedBy = (name) => cli(name)[`Refused, of ${BAD_LINES.length}`];
  assert.deepEqual(prose.match(/\d+ of \d+/g), [`${refusedBy("sade")} of ${BAD_LINES.length}`]);
  for (const name of ["functions alone", "Arguments alone", "Arguments with cli", "lite without run", "lite", "spec"]) {
    assert.equal(refusedBy(name), `${BAD_LINES.length}`, name);
  }
});

test("the ratios of speed", () => {
  const timeOf = (name, measure) => numberIn(speeds[name][`${measure}, ms`]);
  const [fastest] = Object.keys(speeds)
    .filter((name) => !/^(pico-argv|util\.|no parser)/.test(name))
    .sort((one, other) => timeOf(one, "Cold start") - timeOf(other, "Cold start"));
  const ratios = [
    ["pico-argv", fastest, "Cold start"],
    ["pico-argv/spec/lite", fastest, "Cold start"],
    ["pico-argv/spec", fastest, "Cold start"],
    ["pico-argv/functions", NODES_BEST, "Cold start"],
    ["pico-argv/functions", NODES_BEST, "2,000 names"],
    ["pico-argv/spec", NODES_BEST, "2,000 names"],
  ].map(([ours, peer, measure]) => `${(timeOf(ours, measure) / timeOf(peer, measure)).toFixed(1)}×`);
  assert.deepEqual(prose.match(/[\d.]+×/g), ratios, COPY);
});

test("the counts of lines", () => {
  const counts = [NODES_BEST, "pico-argv/functions"].map((name) => sizes[name]["Lines of code"]);
  assert.deepEqual(/(\d+) lines\D+(\d+)/.exec(prose).slice(1), counts, COPY);
});

test.run();
