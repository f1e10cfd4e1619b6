// What the `run` of every entry does when its output cannot be written.
import assert from "node:assert/strict";
import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { test } from "uvu";
import { onLinux, onPosix } from "../support/needs.js";
import { failingPipeline, filesFor, programOn, RUNS, TIMER } from "../support/piping.ts";
import { asModule, evaluate, node, sh, succeeds } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { cutShort } from "../support/reader.js";
import { keepsStack } from "../support/recipes.ts";
import { scratch } from "../support/scratch.js";

const LONG = '"line\\n".repeat(1e6)';

const LONG_WRITES = [
  `throw Object.assign(new ArgumentsError("help"), { message: ${LONG} });`,
  `process.stdout.write(${LONG});`,
  `await (await import("node:stream/promises")).pipeline([${LONG}], process.stdout);`,
];

const TICKING = 'setInterval(() => console.log("line"), 1);';

/** With endless input, none of these would end by itself. */
const ENDLESS = [
  'process.stdin.on("data", (chunk) => process.stdout.write(chunk));',
  'for await (const line of (await import("node:readline")).createInterface(process.stdin)) console.log(line);',
  TICKING,
];

const endlessInput = () =>
  new Readable({
    read() {
      this.push("line\n".repeat(1000));
    },
  });

/** It goes on until the reader has gone, without giving the error a turn. */
const PRINT = `do { console.log("line"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20); }
  while (!process.stdout.errored);`;

const ENDED = { ...succeeds(""), status: 141 };
const QUIET = { ...ENDED, stdout: "line\n" };

const ofWrite = (code) => ({ code, syscall: "write" });
const CLOSED = ["EPIPE", "EOF"].map(ofWrite);
const NOT_CLOSED = [
  ...["EIO", "EAGAIN", "EBADF", "ECONNRESET"].map(ofWrite),
  { code: "EOF" },
  { code: "EOF", syscall: "read" },
];

/** A linter that has not yet set its exit code, a job that is under way, and a failure that waits for a `finally`. */
const LOGGING = `for (let i = 0; i < 2000; i++) { console.log("line"); ${TIMER}; }`;
const UNFINISHED = [`${LOGGING} process.exitCode = 1;`, LOGGING, `try { throw Error("boom"); } finally { ${LOGGING} }`];

for (const entry of RUNS) {
  const program = programOn(entry);

  test(`${entry}: a closed pipe ends the program quietly, with 141`, async () => {
    for (const body of UNFINISHED) assert.deepEqual(await cutShort(asModule(program(body))), QUIET, body);
  });

  // On Windows the reader takes in a whole write at once, however long, so nothing of it is lost.
  onPosix(`${entry}: so does one that closes within the only write`, async () => {
    for (const body of LONG_WRITES) assert.deepEqual(await cutShort(asModule(program(body))), QUIET, body);
  });

  test(`${entry}: so does one that closes while a large write is waiting`, async () => {
    const code = program(`setInterval(() => process.stdout.write(${LONG}), 1);`);
    assert.deepEqual(await cutShort(asModule(code), { pause: 700 }), QUIET);
  });

  test(`${entry}: an exit code that the program has set stays, unless it is 0`, async () => {
    for (const [code, status] of Object.entries({ 3: 3, 0: 141, '"0"': 141, 256: 141 })) {
      const outcome = await cutShort(asModule(program(`process.exitCode = ${code}; ${TICKING}`)));
      assert.deepEqual(outcome, { ...QUIET, status });
    }
  });

  /** The timer never lets the program end, so one that passes over the error fails at the time limit. */
  const failingWith = (details, setup?) => {
    const error = `Object.assign(Error("bad"), ${JSON.stringify(details)})`;
    const code = program(`setInterval(() => process.stdout.emit("error", ${error}));`, setup);
    return node(asModule(code), { timeout: 30_000 });
  };

  test(`${entry}: a write's EOF is a closed pipe too, as Windows says it, and no other fault is`, () => {
    for (const details of CLOSED) assert.deepEqual(failingWith(details), ENDED);
    for (const details of NOT_CLOSED) keepsStack(failingWith(details), /Error: bad/);
    for (const code of ["EOF", "ECONNRESET"]) keepsStack(evaluate(program(failingPipeline(code))), /Error: cut short/);
  });

  test(`${entry}: a terminal is no pipe, so there the error keeps its stack trace`, () => {
    keepsStack(failingWith(CLOSED[0], "process.stdout.isTTY = true"), /Error: bad/);
  });

  test(`${entry}: nor is a file, so there a child's EPIPE is reported`, () => {
    const code = program(`setTimeout(() => { throw Object.assign(Error("bad"), ${JSON.stringify(CLOSED[0])}); });`);
    for (const path of [join(scratch(), "log.txt"), devNull]) {
      const file = openSync(path, "w");
      keepsStack(node(asModule(code), { stdio: ["ignore", file, "pipe"] }), /Error: bad/);
      closeSync(file);
    }
  });

  test(`${entry}: a program that listens for the error decides for itself`, () => {
    for (const listen of ['process.stdout.on("error"', 'process.on("uncaughtException"']) {
      assert.deepEqual(failingWith(CLOSED[0], `${listen}, () => process.exit(0))`), succeeds(""));
    }
  });

  // Node joins two processes with a socket there, where a shell makes a pipe.
  onPosix(`${entry}: under a shell's head, it ends quietly`, () => {
    for (const body of [...LONG_WRITES, ...ENDLESS, ...UNFINISHED]) {
      const outcome = sh(
        'yes line 2>/dev/null | { node --input-type=module -e "$CODE"; echo "exit $?" >&2; } | head -1',
        {
          env: { ...process.env, CODE: program(body) },
          timeout: 60_000,
        },
      );
      assert.deepEqual(outcome, { ...succeeds("line\n"), stderr: "exit 141\n" });
    }
  });

  /** What comes of each of `codes` in CommonJS and in a module, when the reader goes after a line. */
  const inBothFormats = async (codes) => {
    const files = filesFor(codes.flatMap((code) => ["cjs", "mjs"].map((format) => ({ code, entry, format }))));
    const cwd = projectOf(files);
    const outcomes = [];
    // One at a time: Wine 8 crashes if many pipes close at once.
    for (const file of Object.keys(files)) outcomes.push(await cutShort([file], { cwd }));
    return outcomes;
  };

  test(`${entry}: a main that fails beside a closed pipe fails, though run is not awaited`, async () => {
    const mains = (error) => [
      `run(() => { ${PRINT} throw ${error}; })`,
      `run(async () => { await (async () => { ${PRINT} throw ${error}; })(); })`,
      `run(async () => { ${TIMER}; ${PRINT} throw ${error}; })`,
      `process.stdout.on("error", () => {}); run(async () => { ${PRINT} throw ${error}; })`,
    ];
    const fault = 'Object.assign(new Error("bad"), { isArgumentsError: true, program: "app" })';
    for (const [error, code, report] of [
      ['new Error("boom")', 1, /Error: boom/],
      [fault, 2, /^app: bad\n$/],
    ]) {
      for (const { status, stderr } of await inBothFormats(mains(error))) {
        // Whether the pipe's error or main's comes first is up to the runtime, and to any loader.
        assert.ok(status === 141 || (status === code && report.test(stderr)), `${status}: ${stderr}`);
      }
    }
  });

  test(`${entry}: a pipe that closed before the first write ends it too`, async () => {
    const write = 'process.stdout.write("y"); setInterval(() => {}, 1000);';
    // By the time standard input ends, the reader has gone.
    const wait = '(await import("node:fs")).readFileSync(0);';
    for (const code of [...[write, ...LONG_WRITES].map((body) => program(body, wait)), program("", wait) + write]) {
      assert.deepEqual(await cutShort(asModule(code), { isGone: true }), ENDED, code);
    }
  });

  test(`${entry}: when the reader of standard output has gone, the program ends at once`, async () => {
    for (const body of ENDLESS) {
      assert.deepEqual(await cutShort(asModule(program(body)), { input: endlessInput() }), QUIET);
    }
  });

  onLinux(`${entry}: help that cannot be written is a failure`, () => {
    const code = program('throw new ArgumentsError("help");');
    keepsStack(node(asModule(code), { stdio: ["ignore", openSync("/dev/full", "w"), "pipe"] }), /Error: ENOSPC.*/);
  });

  /** Pipes a long text through the shell's `command` to standard output. */
  const through = (command) =>
    program(`
      const { Duplex, promises: { pipeline } } = await import("node:stream");
      const { stdin, stdout } = (await import("node:child_process")).spawn("sh", ["-c", "${command}"]);
      await pipeline([${LONG}], Duplex.from({ writable: stdin, readable: stdout }), process.stdout);`);

  onPosix(`${entry}: a pipeline fails if its child stops reading, and otherwise loses nothing`, () => {
    assert.deepEqual(evaluate(through("exec <&-; sleep 1")), ENDED);
    assert.deepEqual(evaluate(through("uniq")), succeeds("line\n"));
  });
}

test.run();
