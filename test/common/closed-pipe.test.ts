// What the `run` of every entry does when its output cannot be written.
import assert from "node:assert/strict";
import { existsSync, openSync } from "node:fs";
import { Readable } from "node:stream";
import { test } from "uvu";
import { onPosix } from "../support/needs.js";
import { sampleIn, sectionOf } from "../support/pages.ts";
import { filesFor, programOn, RUNS, TIMER } from "../support/piping.ts";
import { asModule, evaluate, node, sh, succeeds } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { cutShort } from "../support/reader.js";
import { keepsStack } from "../support/recipes.ts";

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

const QUIET = succeeds("line\n");

const ofWrite = (code) => ({ code, syscall: "write" });
const CLOSED = ["EPIPE", "EOF"].map(ofWrite);
const NOT_CLOSED = [
  ...["EIO", "EAGAIN", "EBADF", "ECONNRESET"].map(ofWrite),
  { code: "EOF" },
  { code: "EOF", syscall: "read" },
];

for (const entry of RUNS) {
  const program = programOn(entry);
  /** The program with a listener of its own, which it adds ahead of `run`, or in it. */
  const withListener = (listener, body) =>
    ["on", "once"].flatMap((method) => {
      const add = `process.stdout.${method}("error", ${listener})`;
      return [program(body, add), program(`${add}; ${body}`)];
    });

  test(`${entry}: a closed pipe is silent`, async () => {
    for (const body of LONG_WRITES) assert.deepEqual(await cutShort(asModule(program(body))), QUIET);
  });

  test(`${entry}: so is one that closes while a large write is waiting`, async () => {
    const code = program(`setInterval(() => process.stdout.write(${LONG}), 1);`);
    assert.deepEqual(await cutShort(asModule(code), { pause: 700 }), QUIET);
  });

  /** The timer never lets the program end, so one that passes over the error fails at the time limit. */
  const failingWith = (details, setup) => {
    const error = `Object.assign(Error("bad"), ${JSON.stringify(details)})`;
    const code = program(`setInterval(() => process.stdout.emit("error", ${error}));`, setup);
    return node(asModule(code), { timeout: 30_000 });
  };

  test(`${entry}: a write's EOF is a closed pipe too, as Windows says it, and no other fault is`, () => {
    for (const details of CLOSED) assert.deepEqual(failingWith(details), succeeds(""));
    for (const details of NOT_CLOSED) keepsStack(failingWith(details), /Error: bad/);
  });

  test(`${entry}: the manual's listener sets its code for a closed pipe, and throws any other fault`, () => {
    const listener = sampleIn(sectionOf("docs/cli.md", "A closed pipe"));
    for (const details of CLOSED) assert.deepEqual(failingWith(details, listener), { ...succeeds(""), status: 141 });
    for (const details of NOT_CLOSED) keepsStack(failingWith(details, listener), /Error: bad/);
  });

  // Node joins two processes with a socket there, where a shell makes a pipe.
  onPosix(`${entry}: under a shell's head, it ends quietly, or with the code that the program's listener sets`, () => {
    const underHead = (CODE) =>
      sh('yes line 2>/dev/null | { node --input-type=module -e "$CODE"; echo "exit $?" >&2; } | head -1', {
        env: { ...process.env, CODE },
        timeout: 60_000,
      });
    for (const body of [...LONG_WRITES, ...ENDLESS]) {
      assert.deepEqual(underHead(program(body)), { ...QUIET, stderr: "exit 0\n" });
    }
    for (const code of withListener("() => { process.exitCode = 141; }", TICKING)) {
      assert.deepEqual(underHead(code), { ...QUIET, stderr: "exit 141\n" });
    }
  });

  test(`${entry}: it listens in time on what passes for Bun and Deno`, () => {
    const fail =
      'process.stdout.emit("error", Object.assign(new Error(), { code: "EPIPE" })); setTimeout(process.exit, 99, 9);';
    const onBun = `process.versions.bun = "1";
      const value = process.getBuiltinModule("fs").createWriteStream("", { fd: 1 });
      Object.defineProperty(process, "stdout", { value })`;
    assert.deepEqual(evaluate(program(`await 0; process.stdout.emit("drain"); ${fail}`, onBun)), succeeds(""));
    assert.deepEqual(evaluate(program(fail, 'process.versions.deno = "1"')), succeeds(""));
    const onEarlyBun = 'process.versions.bun = "1"; delete process.getBuiltinModule';
    assert.deepEqual(evaluate(program('console.log("y");', onEarlyBun)), succeeds("y\n"));
  });

  test(`${entry}: if main throws the closed pipe's own error, that is quiet, unlike any other`, () => {
    const close = 'const closed = Object.assign(new Error(), { code: "EPIPE" }); process.stdout.emit("error", closed);';
    assert.deepEqual(evaluate(program(`${close} throw closed;`)), succeeds(""));
    assert.equal(evaluate(program(`${close} throw Object.assign(new Error(), { code: "EPIPE" });`)).status, 1);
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

  test(`${entry}: a closed pipe hides no failure of main's, though run is not awaited`, async () => {
    const mains = (error) => [
      `run(() => { ${PRINT} throw ${error}; })`,
      `run(async () => { await (async () => { ${PRINT} throw ${error}; })(); })`,
      `run(async () => { ${TIMER}; ${PRINT} throw ${error}; })`,
      `process.stdout.on("error", () => {}); run(async () => { ${PRINT} throw ${error}; })`,
    ];
    for (const outcome of await inBothFormats(mains('new Error("boom")'))) keepsStack(outcome, /Error: boom/);
    const fault = 'Object.assign(new Error("bad"), { isArgumentsError: true, program: "app" })';
    for (const outcome of await inBothFormats(mains(fault))) {
      assert.deepEqual(outcome, { status: 2, stdout: "line\n", stderr: "app: bad\n" });
    }
  });

  test(`${entry}: a closed pipe ends a program that has caught main's failure, with a failing code`, async () => {
    const codeFor = (end) => `run(async () => { setInterval(() => {}, 99); ${PRINT} ${end} }).catch(() => {})`;
    assert.deepEqual(
      await inBothFormats([codeFor('throw new Error("boom");'), codeFor("")]),
      [1, 1, 0, 0].map((status) => ({ ...QUIET, status })),
    );
  });

  test(`${entry}: a closed pipe is no failure of a main that waits for it`, async () => {
    const write = (done) => `await new Promise((resolve, reject) => process.stdout.write("y", ${done}))`;
    const codes = [
      `try { await stream.EventEmitter.once(process.stdout, "drain"); } catch { console.error("caught"); }`,
      write("(error) => (error ? reject(error) : resolve())"),
      `for (;;) ${write("resolve")}`,
    ].map((body) => `run(async () => { ${PRINT} ${body} }).catch(console.error)`);
    for (const outcome of await inBothFormats(codes)) assert.deepEqual(outcome, QUIET);
  });

  test(`${entry}: a pipe that closed before the first write is silent, wherever that write is`, async () => {
    const write = 'process.stdout.write("y"); setInterval(() => {}, 1000);';
    // By the time standard input ends, the reader has gone.
    const wait = '(await import("node:fs")).readFileSync(0);';
    for (const code of [program(write, wait), program("", wait + write), program("", wait) + write]) {
      assert.deepEqual(await cutShort(asModule(code), { isGone: true }), succeeds(""));
    }
  });

  test(`${entry}: when the reader of standard output has gone, the program ends at once`, async () => {
    for (const body of ENDLESS) {
      assert.deepEqual(await cutShort(asModule(program(body)), { input: endlessInput() }), QUIET);
    }
  });

  test(`${entry}: the program's own listener hears of a closed pipe first, and sets the exit code`, async () => {
    for (const code of withListener("() => { process.exitCode = 141; }", TICKING)) {
      assert.deepEqual(await cutShort(asModule(code)), { ...QUIET, status: 141 });
    }
  });

  test(`${entry}: another fault in writing is for the program's own listener, and is thrown if it has none`, () => {
    // Where there is no such device, the stream is told of the fault.
    const [output, body] = existsSync("/dev/full")
      ? [openSync("/dev/full", "w"), 'console.log("y");']
      : ["pipe", 'setImmediate(() => process.stdout.emit("error", new Error("ENOSPC")));'];
    const onFullDisk = (code) => node(asModule(code), { stdio: ["ignore", output, "pipe"] });
    for (const code of withListener("() => { process.exitCode = 74; }", body)) {
      const { status, stderr } = onFullDisk(code);
      assert.deepEqual([status, stderr], [74, ""]);
    }
    const others = 'for (const entry of ["cli", "spec"]) await (await import("pico-argv/" + entry)).run(() => {})';
    // A loader's worker is piped to standard output, and a pipe listens too.
    const alone = 'process.stdout.removeAllListeners("error")';
    const piping = '(await import("node:stream")).Readable.from([]).pipe(process.stdout)';
    for (const code of [alone, others, piping].map((setup) => program(body, setup))) {
      keepsStack(onFullDisk(code), /Error: ENOSPC.*/);
    }
  });

  onPosix(`${entry}: a closed pipe to a child process is an error like any other`, () => {
    const body = `
      const child = (await import("node:child_process")).spawn("sh", ["-c", "exec <&-; sleep 1"]);
      await (await import("node:stream/promises")).pipeline(["x".repeat(1e6)], child.stdin);`;
    keepsStack(evaluate(program(body)), /Error: write EPIPE/);
  });
}

test.run();
