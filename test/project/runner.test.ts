// The test command must fail wherever uvu alone would exit 0, and never test an old build.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { node } from "../support/process.ts";
import { innerScratch, scratch } from "../support/scratch.js";

/** A clone that was never built. */
const cloned = () => {
  const cwd = innerScratch();
  for (const path of ["package.json", "tsconfig.json", "scripts", "src", "test"]) {
    cpSync(path, join(cwd, path), { recursive: true, dereference: true, filter: (path) => !path.includes("runtimes") });
  }
  return cwd;
};

/** A clone whose dist/ is new, and empty. */
const built = () => {
  const cwd = cloned();
  mkdirSync(join(cwd, "dist"));
  return cwd;
};

const runIn = (cwd, ...args) => node(["test/support/run.js", ...args], { cwd });

const project = built();

const outcomeOf = (body, lines = 1) => {
  const folder = scratch();
  const header = `import { test } from ${JSON.stringify(import.meta.resolve("uvu"))};\n`;
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  if (body) writeFileSync(join(folder, "sample.test.ts"), header + body);
  const { status, stdout } = runIn(project, folder);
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

test("a test whose need is absent is skipped by name, which fails in CI on Linux alone", () => {
  const outcomeOn = (platform, CI) =>
    outcomeOf(
      `Object.defineProperty(process, "platform", { value: "${platform}" });
      process.env.CI = "${CI}";
      const { testWith } = await import(${JSON.stringify(import.meta.resolve("../support/needs.js"))});
      testWith({ zsh: undefined, bash: "/bin/bash" })("rare", () => {}); test.run();`,
      2,
    );
  const skipped = [0, "SKIP rare (needs zsh)\n0 passed, 0 failed"];
  assert.deepEqual([outcomeOn("linux", ""), outcomeOn("win32", "1")], [skipped, skipped]);
  assert.deepEqual(outcomeOn("linux", "1"), [1, "\n0 passed, 1 failed"]);
});

for (const [name, [body, passed]] of Object.entries(FAULTS)) {
  test(`${name} fails the run`, () => assert.deepEqual(outcomeOf(body), [1, `${passed} passed, 1 failed`]));
}

test("a run on built files fails if they are missing, or older than the source", () => {
  const cwd = built();
  const later = new Date(Date.now() + 5000);
  utimesSync(join(cwd, "src/split.ts"), later, later);
  for (const [folder, reason] of [
    [cwd, /^FAIL dist\/ is older than src.split\.ts/],
    [cloned(), /^FAIL there is no dist/],
  ]) {
    const { status, stdout } = runIn(folder, "test/split.test.ts");
    assert.equal(status, 1);
    assert.match(stdout, reason);
  }
});

test("a run on the source needs no build, names the line of a failure, and says what it leaves out", () => {
  const cwd = cloned();
  writeFileSync(join(cwd, "src/split.ts"), 'export const splitArgs = (): never => {\n\n  throw Error("slip");\n};');
  const { status, stdout } = runIn(cwd, "--source", "test/split.test.ts", "test/built/docs.test.ts");
  assert.equal(status, 1);
  assert.match(stdout, /^SKIP test.built.docs\.test\.ts is about the built files$/m);
  assert.match(stdout, /at splitArgs .*src.split\.ts:3:/);
});

test("a build that fails leaves the last dist/ in place", () => {
  const cwd = built();
  writeFileSync(join(cwd, "dist/last.mjs"), "");
  writeFileSync(join(cwd, "src/split.ts"), "export const splitArgs: number = '';");
  const { status, stdout } = node(["scripts/build.js"], { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /src\/split\.ts.*TS2322/);
  assert.deepEqual(readdirSync(join(cwd, "dist")), ["last.mjs"]);
});

test.run();
