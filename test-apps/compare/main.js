// Compares the parsers, prints the result, and rewrites docs/comparison.md and its chart.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { measureAgreement } from "./agreement.js";
import { chartOf } from "./chart.js";
import { measureFullClis } from "./full-clis.js";
import { pageOf } from "./page.js";
import { BAD_LINES, NULL_APP, PARSERS, SAMPLE } from "./parsers.js";
import { measureSizes } from "./size.js";
import {
  measureColdStarts,
  measureFullStarts,
  measureGrowth,
  measureHelp,
  measureLongLines,
  measureStarts,
  measureTab,
  measureTypes,
  measureWarmParses,
} from "./speed.js";

const step = (name, action) => {
  console.error(`${Math.round(performance.now() / 1000)} s: ${name}...`);
  return action();
};

// Installed from its tarball, pico-argv loads as the peers do.
step("Packing and installing pico-argv", () => {
  rmSync(".build", { recursive: true, force: true });
  mkdirSync(".build");
  execSync("npm pack ../.. --pack-destination .build", { stdio: "pipe" });
  execSync(`npm install --no-save ./.build/${readdirSync(".build")[0]}`, { stdio: "pipe" });
});

const rows = [NULL_APP, ...PARSERS].map((parser) => ({ ...parser }));
step("Bundling", () => measureSizes(rows));

await step("Checking that the apps agree, and the bundles that were weighed", async () => {
  const fields = { help: false, verbose: true, number: 42, optNumber: undefined, width: 80 };
  const expected = { ...fields, include: ["src", "lib"], files: ["a.txt", "b.txt"] };
  for (const file of rows.slice(1).flatMap(({ app, weighed }) => [`./apps/${app}.js`, weighed])) {
    const { default: parse } = await import(file);
    assert.deepEqual(parse(SAMPLE.split(" ")), expected, `${file} differs on the sample line`);
    for (const line of BAD_LINES) assert.throws(() => parse(line.split(" ")), `${file} accepts ${line}`);
  }
});

// This file imports pico-argv, which has only now been installed.
await step("Checking the manual's table of differences", async () => (await import("./readings.js")).checkReadings());

const lines = await step("Reading awkward lines", () => measureAgreement(rows.slice(1)));
const clis = step("Running the full CLIs", measureFullClis);
step("Timing the full CLIs", () => measureFullStarts(clis));
step("Timing cold starts", () => measureColdStarts(rows));
step("Timing warm parses", () => measureWarmParses(rows));
step("Timing long lines", () => measureLongLines(rows));
const starts = step("Timing the start of whole programs", measureStarts);
const tab = step("Timing Tab", measureTab);
const types = step("Timing tsc", measureTypes);
const help = step("Timing help", measureHelp);
const growth = step("Measuring growth", measureGrowth);

const page = pageOf({ rows, lines, clis, starts, tab, types, help, growth });
writeFileSync("../../docs/comparison.md", page);
writeFileSync("../../docs/comparison.svg", chartOf(rows.slice(1)));
console.log(page);
