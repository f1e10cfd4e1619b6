// Every timing runs in a process of its own, so that no parser warms or spoils the engine for another.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { SAMPLE } from "./parsers.js";
import { inRounds, median } from "./rounds.js";

// The best cold starts differ by a few per cent, which fewer runs cannot tell from noise. The others need fewer.
export const ROUNDS = { cold: 201, coldStride: 15, warm: 7, long: 3, help: 31 };

// A variable such as NODE_EXTRA_CA_CERTS can triple the time that Node takes to start.
const probe = (name, args, options = []) =>
  JSON.parse(execFileSync(process.execPath, [...options, `probes/${name}.js`, ...args], { encoding: "utf8", env: {} }));

const timer = (name, args) => (row) => probe(name, [row.app, ...args]);

const least = (samples) => Math.min(...samples);

const record = (rows, field, samples, pick = median) => {
  for (const [index, row] of rows.entries()) row[field] = pick(samples[index]);
};

/** The packages that start within 20% of the quickest, in a short trial. */
const nearTheBest = (rows, time) => {
  const packages = rows.filter((row) => row.from);
  const trials = inRounds(packages, 5, time).map(least);
  const limit = least(trials) * 1.2;
  return packages.filter((_, index) => trials[index] < limit);
};

export const measureColdStarts = (rows) => {
  // Each app becomes one file, which imports nothing but its parser.
  const entryPoints = rows.map(({ app }) => `apps/${app}.js`);
  buildSync({ entryPoints, bundle: true, packages: "external", format: "esm", platform: "node", outdir: ".build" });
  const time = timer("cold", SAMPLE.split(" "));
  const contenders = nearTheBest(rows, time);
  const strideOf = (row) => (contenders.includes(row) ? 1 : ROUNDS.coldStride);
  record(rows, "cold", inRounds(rows, ROUNDS.cold, time, strideOf));
};

// Each sample is already a median, and a busy machine can slow a whole run.
export const measureWarmParses = (rows) =>
  record(rows, "warm", inRounds(rows, ROUNDS.warm, timer("warm", SAMPLE.split(" "))), least);

export const measureLongLines = (rows) => {
  record(rows, "long", inRounds(rows, ROUNDS.long, timer("long", ["10000"])));
  const time = timer("long", ["100000"]);
  for (const row of rows) row.longer = time(row);
  // A parse that takes seconds is far from the best, however noisy.
  const quick = rows.filter((row) => row.longer < 1000);
  record(quick, "longer", inRounds(quick, ROUNDS.long, time));
};

export const measureHelp = () => {
  const labels = probe("help", []);
  const samples = inRounds(labels, ROUNDS.help, (label) => probe("help", [label]));
  return labels.map((label, index) => ({ label, time: median(samples[index]) }));
};

export const measureGrowth = () =>
  probe("growth", []).map((name) => {
    const [small, large] = probe(
      "growth",
      [name],
      ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"],
    );
    return { name, small, large };
  });
