// Every timing runs in a process of its own, so that no parser warms or spoils the engine for another.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { SAMPLE } from "./parsers.js";
import { inRounds, median } from "./rounds.js";

// Cold starts differ by a few per cent, which fewer runs cannot tell from noise.
export const ROUNDS = { cold: 301, warm: 11, long: 3 };

const probe = (name, args, options = []) =>
  JSON.parse(execFileSync(process.execPath, [...options, `probes/${name}.js`, ...args], { encoding: "utf8" }));

/** Adds each row's times. */
export const measureSpeeds = (rows) => {
  // For the cold start each app becomes one file, which imports nothing but its parser.
  const entryPoints = rows.map(({ app }) => `apps/${app}.js`);
  buildSync({ entryPoints, bundle: true, packages: "external", format: "esm", platform: "node", outdir: ".build" });

  const time = (field, name, args, pick = median) => {
    const samples = inRounds(rows, ROUNDS[name], ({ app }) => probe(name, [app, ...args]));
    for (const [index, row] of rows.entries()) row[field] = pick(samples[index]);
  };
  time("cold", "cold", SAMPLE.split(" "));
  // Each sample is already a median, and a busy machine can slow a whole run.
  time("warm", "warm", SAMPLE.split(" "), (medians) => Math.min(...medians));
  time("long", "long", ["10000"]);
  time("longer", "long", ["100000"]);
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
