// Every timing runs in a process of its own, so that no parser warms or spoils the engine for another.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { isNodesBest, isOurs, SAMPLE } from "./parsers.js";
import { lineFor, PROGRAMS, SHAPES, specDeclaration, specHandlers } from "./programs.js";
import { inRounds, median } from "./rounds.js";

// The best cold starts differ by a few per cent, which fewer runs cannot tell from noise. The others need fewer.
export const ROUNDS = {
  cold: 151,
  coldStride: 15,
  warm: 5,
  names: 21,
  long: 3,
  help: 41,
  warmHelp: 15,
  start: 41,
  types: 3,
};

// A variable such as NODE_EXTRA_CA_CERTS can triple the time that Node takes to start.
const outputOf = (name, args, options = []) =>
  execFileSync(process.execPath, [...options, `probes/${name}.js`, ...args], { encoding: "utf8", env: {} });

const probe = (...args) => JSON.parse(outputOf(...args));

const timer = (name, args, options) => (row) => probe(name, [row.app, ...args], options);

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
  // The page gives ratios of these, which eleven runs can move by a fifth.
  const contenders = [...nearTheBest(rows, time), ...rows.filter((row) => isOurs(row) || isNodesBest(row))];
  const strideOf = (row) => (contenders.includes(row) ? 1 : ROUNDS.coldStride);
  record(rows, "cold", inRounds(rows, ROUNDS.cold, time, strideOf));
};

// Each sample is already a median, and a busy machine can slow a whole run.
export const measureWarmParses = (rows) =>
  record(rows, "warm", inRounds(rows, ROUNDS.warm, timer("warm", SAMPLE.split(" "))), least);

export const measureLongLines = (rows) => {
  record(rows, "names", inRounds(rows, ROUNDS.names, timer("long", ["2000", "names"])));
  record(rows, "long", inRounds(rows, ROUNDS.long, timer("long", ["10000"])));
  // argue-cli is handed its line as the arguments of one call.
  const time = timer("long", ["100000"], ["--stack-size=4000"]);
  for (const row of rows) row.longer = time(row);
  // A parse that takes seconds is far from the best, however noisy.
  const quick = rows.filter((row) => row.longer < 1000);
  record(quick, "longer", inRounds(quick, ROUNDS.long, time));
};

/** The time of each of `names`, by name. */
const race = (names, count, time, pick = median) =>
  Object.fromEntries(inRounds(names, count, time).map((samples, index) => [names[index], pick(samples)]));

export const measureFullStarts = (clis) => {
  const time = ({ label }) => {
    const [job, elapsed] = outputOf("full", [label, "serve", "docs", "--port", "80", "-o"]).split("\n");
    assert.equal(job, "serve docs 80 true");
    return Number(elapsed);
  };
  record(clis, "start", inRounds(clis, ROUNDS.cold, time));
};

export const measureStarts = () =>
  SHAPES.map((shape, index) => {
    const parsers = Object.keys(PROGRAMS);
    for (const parser of parsers) writeFileSync(`.build/${parser}-${index}.js`, PROGRAMS[parser](shape));
    const time = (parser) => probe("start", [`${parser}-${index}`, ...lineFor(parser, shape)]);
    return { label: shape.label, ...race(parsers, ROUNDS.start, time) };
  });

/** A Tab against a plain run, in the largest program that `measureStarts` has written. */
export const measureTab = () => {
  const line = lineFor("spec", SHAPES.at(-1));
  const ARGS = { run: line, tab: ["--completions=tab-request-2", "bash", `line=app ${line.join(" ")} --`] };
  return race(["tab", "run"], ROUNDS.start, (job) => probe("start", [`spec-${SHAPES.length - 1}`, ...ARGS[job]]));
};

/** The time that `tsc` takes to check the largest program, with a handler for each command and with none. */
export const measureTypes = () => {
  const shape = SHAPES.at(-1);
  writeFileSync(".build/with.ts", `${specDeclaration(shape)}\napp.dispatch({\n${specHandlers(shape)}});`);
  writeFileSync(".build/without.ts", `${specDeclaration(shape)}\napp.parse();`);
  const options = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--lib",
    "es2022",
    "--skipLibCheck",
  ];
  return race(["with", "without"], ROUNDS.types, (name) => {
    const start = performance.now();
    execFileSync(process.execPath, ["../../node_modules/typescript/bin/tsc", ...options, `.build/${name}.ts`]);
    return performance.now() - start;
  });
};

export const measureHelp = () => {
  const job = (label, count, args, pick) => ({
    label,
    ...race(["spec", "commander"], count, (parser) => probe("help", [parser, ...args]), pick),
  });
  return [
    job("50 options, with the import", ROUNDS.help, ["50", "whole"]),
    job("50 options, after the import", ROUNDS.help, ["50", "cold"]),
    job("200 options, warm", ROUNDS.warmHelp, ["200", "warm"], least),
  ];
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
