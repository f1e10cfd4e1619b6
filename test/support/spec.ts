import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { command } from "pico-argv/spec";
import { errorOf } from "./errors.ts";
import { words } from "./process.ts";

/** The advice for a failure that a reworded help causes. */
export const IN_BOTH = "Lite's help follows spec's, so change a wording in both src/spec/show/ and src/lite/.";

/** Parses `line` with a command of these fields. */
export const parse = (fields, line, settings = {}) => command({ name: "tool", fields, ...settings }).parse(words(line));

/** The message of each problem in `line`. */
export const faultsOf = (fields, line, settings = {}) =>
  errorOf(() => parse(fields, line, settings)).problems.map((problem) => problem.message);

/** Compares `text` with a snapshot, or with UPDATE=1 writes it. */
export const matchesPage = (name, text) => {
  const path = `test/spec/pages/${name}.txt`;
  const file = new URL(`../../${path}`, import.meta.url);
  if (process.env.UPDATE) writeFileSync(file, `${text}\n`);
  const advice = `${path} differs. If you meant that, refresh it with "UPDATE=1 npm test", and read the diff.`;
  assert.equal(`${text}\n`, readFileSync(file, "utf8"), `${advice} ${IN_BOTH}`);
};
