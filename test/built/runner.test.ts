// The test command must fail wherever uvu alone would exit 0.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { node, scratch } from "../support/process.ts";

const outcomeOf = (body, lines = 1) => {
  const folder = scratch();
  const header = `import { test } from ${JSON.stringify(import.meta.resolve("uvu"))};\n`;
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  if (body) writeFileSync(join(folder, "sample.test.ts"), header + body);
  const { status, stdout } = node(["test/support/run.js", folder]);
  return [status, stdout.trimEnd().split("\n").slice(-lines).join("\n")];
};

const GOOD = 'test("good", () => {});';

const FAULTS = {
  "a failed test": [`${GOOD} test("bad", () => { throw new Error(); }); test.run();`, 1],
  "a before hook that throws": [`test.before(() => { throw new Error(); }); ${GOOD} test.run();`, 0],
  "a throw of something that is no Error": [`${GOOD} test("bad", () => { throw null; }); test.run();`, 1],
  "a forgotten test.run()": [GOOD, 0],
  "a test after test.run()": [`${GOOD} test.run(); ${GOOD}`, 1],
  "a file that cannot load": ["throw new Error(); test.run();", 0],
  "a file that skips all its tests without naming them": ['test.skip("rare", () => {}); test.run();', 0],
  "no matching file": [undefined, 0],
};

test("a passing file passes", () => {
  assert.deepEqual(outcomeOf(`${GOOD} test.run();`), [0, "1 passed, 0 failed"]);
});

test("a file whose tests are all skipped passes, and its skips are named", () => {
  const body = 'console.log("SKIP rare (not installed)"); test.skip("rare", () => {}); test.run();';
  assert.deepEqual(outcomeOf(body, 2), [0, "SKIP rare (not installed)\n0 passed, 0 failed"]);
});

for (const [name, [body, passed]] of Object.entries(FAULTS)) {
  test(`${name} fails the run`, () => assert.deepEqual(outcomeOf(body), [1, `${passed} passed, 1 failed`]));
}

test.run();
