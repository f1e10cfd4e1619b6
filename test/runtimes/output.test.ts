// What becomes of piped output under each `run`, on each runtime.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "uvu";
import { SLOW_READER, sh } from "../support/process.ts";
import { projectOf, QUIET, RUNTIMES, tool } from "./project.ts";

/** Each writes 300,000 bytes, which is more than a pipe holds. */
const WRITES = {
  writeSync: 'fs.writeSync(1, "x".repeat(300000))',
  writeFileSync: 'fs.writeFileSync(1, "x".repeat(300000))',
  log: 'for (let i = 0; i < 50000; i++) console.log("xxxxx")',
  write: 'process.stdout.write("x".repeat(300000))',
};

const beforeRun = (code) => `${code}; await run(() => {});`;
const inMain = (code) => `await run(() => { ${code} });`;
const afterAwait = (code) => `await run(async () => { await 0; ${code} });`;
const afterRun = (code) => `await run(() => {}); ${code};`;
const TIMER = "await new Promise((done) => setTimeout(done, 1))";
const afterTimer = (code) => `await run(async () => { ${TIMER}; ${code} });`;
const fromTimer = (code) => `setTimeout(async () => { ${afterAwait(code)} });`;

/** Pipes each of the programs to `reader`, all at once, on every entry. Each has to exit with 0, and the reader to print `expected`. */
const check = ({ bin, options = [] }, programs, reader, expected) => {
  const codes = ["cli", "spec", "spec/lite"].flatMap((entry) =>
    programs.map((program) => `import fs from "node:fs"; import { run } from "pico-argv/${entry}"; ${program}`),
  );
  const cwd = projectOf(Object.fromEntries(codes.map((code, index) => [`${index}.mjs`, code])));
  const jobs = codes.map(
    (_, index) =>
      `{ "$BIN" ${options.join(" ")} ${index}.mjs; echo "exit $?" >&2; } 2>${index}.err | ${reader} >${index}.out &`,
  );
  sh(`${jobs.join("\n")}\nwait`, { cwd, env: { ...QUIET, BIN: bin }, timeout: 120_000 });
  codes.forEach((code, index) => {
    const { stdout } = sh(`cat ${index}.out ${index}.err`, { cwd });
    assert.deepEqual({ code, outcome: stdout.trim() }, { code, outcome: `${expected}\nexit 0` });
  });
};

const arrivesWhole = (runtime, programs) => check(runtime, programs, SLOW_READER, "300000");

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  test(`${name}: a slow reader gets all that main writes`, () => {
    arrivesWhole(runtime, Object.values(WRITES).map(inMain));
  });

  // There `run` has to listen as soon as `main` returns.
  if (name !== "Bun") {
    test(`${name}: it gets all that is written after an await or after run, if nothing was waited for`, () => {
      arrivesWhole(runtime, [afterAwait(WRITES.writeSync), afterRun(WRITES.writeFileSync)]);
    });
  }

  test(`${name}: after a timer, it gets all that is written as the manual advises`, () => {
    arrivesWhole(runtime, [WRITES.log, WRITES.write].map(afterTimer));
  });

  test(`${name}: a closed pipe ends the program quietly`, () => {
    const write = 'process.stdout.write("y\\n".repeat(1e6)); setInterval(() => process.stdout.write("y\\n"), 1)';
    const programs = [beforeRun, inMain, afterAwait, afterRun, afterTimer, fromTimer].map((place) => place(write));
    check(runtime, programs, "head -1", "y");
    check(runtime, programs, "echo gone", "gone");
  });
}

/** These builds of Bun are for one platform. */
const testOldBun = (name, title, action) => {
  const bin = tool(`${name}/bin/bun`);
  if (existsSync(bin)) return test(title, () => action({ bin }));
  console.log(`SKIP ${title}: it needs Linux on x64`);
  test.skip(title);
};

testOldBun("bun-lossy", "Bun 1.4.2 loses nothing that main writes, nor a late process.stdout.write", (runtime) => {
  arrivesWhole(runtime, [...Object.values(WRITES).map(inMain), afterTimer(WRITES.write)]);
});

testOldBun("bun-safe", "Bun 1.4.3 loses no late console.log", (runtime) => {
  arrivesWhole(runtime, [afterTimer(WRITES.log)]);
});

test.run();
