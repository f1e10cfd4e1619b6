// What becomes of piped output under each `run`, on each runtime.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "uvu";
import { assertHarmless, failingPipeline, outcomesOf, PLACES, RUNS, TIMER } from "../support/piping.ts";
import { node, sh } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { QUIET, RUNTIMES, tool } from "./project.ts";

const LINES = 'process.stdout.write("y\\n".repeat(1e6));';
const ENDLESS = `${LINES} setInterval(() => process.stdout.write("y\\n"), 1)`;
const STACK = /rror: boom\n.* at /s;
const LISTEN = 'process.stdout.on("error", () => process.exit(7));';

/** Checks the outcome of each of `codes` with each `run`. */
const check = (runtime, codes, reader, { err = /^$/, ...expected }) => {
  const programs = RUNS.flatMap((entry) => codes.map((code) => ({ code, entry })));
  outcomesOf(runtime, programs, reader).forEach((outcome, index) => {
    const { code } = programs[index];
    assert.deepEqual({ code, ...outcome }, { code, ...expected, err: outcome.err });
    assert.match(outcome.err, err, `${code}\n${outcome.err}`);
  });
};

/** This Bun loses a `console.log` to a non-blocking pipe. Its build is for one platform. */
const OLD_BUN = { bin: tool("bun-lossy/bin/bun") };
const hasOldBun = existsSync(OLD_BUN.bin);
if (!hasOldBun) console.log("SKIP Bun 1.4.2: it needs Linux on x64");

for (const [name, settings] of Object.entries({ ...RUNTIMES, ...(hasOldBun && { "Bun 1.4.2": OLD_BUN }) })) {
  const runtime = { ...settings, env: QUIET };
  if (name === "Deno") runtime.options = ["run", "--allow-all"];

  test(`${name}: a reader gets the same bytes and exit code with run as without it`, () => assertHarmless(runtime));

  // Bun reports a stream's unheard error itself, and tells no listener of the process.
  const ended = name.startsWith("Bun") ? { status: 1, err: /EPIPE/ } : { status: 141 };

  test(`${name}: a closed pipe ends the program, and not with 0`, () => {
    const codes = [
      ...Object.values(PLACES).map((place) => place(ENDLESS)),
      `const { stdout } = await import("node:process"); ${PLACES.afterTimer(ENDLESS.replaceAll("process.", ""))}`,
    ];
    check(runtime, codes, "head -1", { out: "y", ...ended });
    check(runtime, codes, "echo gone", { out: "gone", ...ended });
  });

  test(`${name}: the program's own listener decides for itself`, () => {
    const codes = [LISTEN + PLACES.inMain(ENDLESS), PLACES.afterTimer(LISTEN + ENDLESS)];
    check(runtime, codes, "head -1", { out: "y", status: 7 });
  });

  test(`${name}: no failing program exits with 0 beside a closed pipe`, () => {
    const codes = ['console.log("y")', 'process.stdout.write("y\\n")'].flatMap((print) => {
      const [fast, slow] = [
        `for (let i = 0; i < 50000; i++) ${print};`,
        `for (let i = 0; i < 200; i++) { ${print}; ${TIMER}; }`,
      ];
      return [
        `run(() => { ${fast} throw new Error("boom"); })`,
        `run(async () => { await (async () => { ${fast} throw new Error("boom"); })(); })`,
        `run(async () => { ${TIMER}; ${fast} throw new Error("boom"); })`,
        `run(async () => { try { throw new Error("boom"); } finally { ${slow} } })`,
        `run(() => { ${fast} process.exitCode = 1; })`,
        `run(async () => { ${slow} process.exitCode = 1; })`,
        `run(async () => { process.exitCode = 1; ${slow} })`,
      ];
    });
    const programs = ["cjs", "mjs"].flatMap((format) => codes.map((code) => ({ code, entry: "cli", format })));
    outcomesOf(runtime, programs, "head -1").forEach(({ out, status }, index) => {
      assert.ok(out === "y" && [1, 141].includes(status), `${status}: ${programs[index].code}`);
    });
  });

  test(`${name}: an EPIPE is a failure where the output is a file`, () => {
    const code = `import { run } from "pico-argv/cli";
      await run(() => { setTimeout(() => { throw Object.assign(new Error("boom"), { code: "EPIPE" }); }); });`;
    const options = { cwd: projectOf({ "app.js": code }), env: { ...QUIET, BIN: runtime.bin } };
    const { status, stderr } = sh(`"$BIN" ${name === "Deno" ? "run" : ""} app.js >log.txt`, options);
    assert.equal(status, 1);
    assert.match(stderr, /boom/);
  });

  test(`${name}: an EOF from a pipeline's source is a failure`, () => {
    const codes = [PLACES.afterAwait(failingPipeline("EOF"))];
    check(runtime, codes, "cat", { out: "", status: 1, err: /cut short\n.* at /s });
  });

  test(`${name}: a rejection that nobody handles fails as ever`, () => {
    const codes = [PLACES.afterTimer('console.log("y"); Promise.reject(new Error("boom"));')];
    check(runtime, codes, "cat", { out: "y", status: 1, err: STACK });
  });
}

const JEST_TEST = `
  import { jest } from "@jest/globals";
  afterEach(() => jest.restoreAllMocks());
  const print = () => process.stdout.write("hello");
  describe.each(${JSON.stringify(RUNS)})("%s", (entry) => {
    const run = async (main) => (await import("pico-argv/" + entry)).run(main);
    test.each([1, 2])("a mock of the stream, round %i", async () => {
      const write = jest.fn();
      jest.spyOn(process, "stdout", "get").mockReturnValue({ write });
      await run(print);
      expect(write.mock.calls).toEqual([["hello"]]);
    });
    test("a mock of its write", async () => {
      const write = jest.spyOn(process.stdout, "write").mockReturnValue(true);
      await run(print);
      expect(write.mock.calls).toEqual([["hello"]]);
    });
    test("the stream itself", () => run(print));
  });`;

test("under Jest, process.stdout works and may be mocked", () => {
  const cwd = projectOf({ "run.test.js": JEST_TEST, "jest.config.json": '{ "transform": {} }' });
  const args = ["--experimental-vm-modules", tool("jest/bin/jest.js"), "--no-cache", "--no-watchman"];
  const { status, stdout, stderr } = node(args, { cwd, env: QUIET });
  assert.match(stderr, /Tests: +12 passed, 12 total/);
  assert.deepEqual({ status, stdout }, { status: 0, stdout: "hello".repeat(3) });
});

test.run();
