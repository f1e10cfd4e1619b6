import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { command } from "pico-argv/spec";
import { errorOf } from "./errors.ts";
import { words } from "./process.ts";

/** Parses `line` with a command of these fields. */
export const parse = (fields, line, settings = {}) => command({ name: "tool", fields, ...settings }).parse(words(line));

/** The message of each problem in `line`. */
export const faultsOf = (fields, line, settings = {}) =>
  errorOf(() => parse(fields, line, settings)).problems.map((problem) => problem.message);

/** Compares `text` with a file in test/spec/pages/. After a deliberate change, run with UPDATE=1 and read the diff. */
export const matchesPage = (name, text) => {
  const file = new URL(`../spec/pages/${name}.txt`, import.meta.url);
  if (process.env.UPDATE) writeFileSync(file, `${text}\n`);
  assert.equal(`${text}\n`, readFileSync(file, "utf8"));
};
