// What the `run` of every entry does alike.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "uvu";
import { assertHarmless, outcomesOf, RUNS, TIMER } from "../support/piping.ts";
import { complains, evaluate, evaluateAsScript, sh, succeeds } from "../support/process.ts";

const LONG = '"line\\n".repeat(1e6)';

/** Runs `code` in the middle of a pipeline, and reports its exit code on standard error. */
const piped = (code, before, after) =>
  sh(`${before} { node --input-type=module -e "$CODE"; echo "exit $?" >&2; } ${after}`, {
    env: { ...process.env, CODE: code },
    timeout: 60_000,
  });

test("a reader gets the same bytes and exit code with run as without it", () => {
  // Coverage preloads a loader, whose worker reads `process.stdout` itself.
  assertHarmless({ bin: process.execPath, env: { ...process.env, NODE_OPTIONS: "" } });
});

for (const entry of RUNS) {
  const imports = `import { ArgumentsError } from "pico-argv"; import { run } from "pico-argv/${entry}";`;
  const program = (body, setup = "") => `${imports} ${setup}; await run(async () => { ${body} });`;
  /** The program with a listener of its own, which it adds ahead of `run`, or in it. */
  const withListener = (listener, body) =>
    ["on", "once"].flatMap((method) => {
      const add = `process.stdout.${method}("error", ${listener})`;
      return [program(body, add), program(`${add}; ${body}`)];
    });

  test(`${entry}: help and the version go to standard output, with exit code 0`, () => {
    for (const kind of ["help", "version"]) {
      const body = `process.exitCode = 3; throw Object.assign(new ArgumentsError("${kind}"), { message: "100%s" });`;
      assert.deepEqual(evaluate(program(body)), succeeds("100%s\n"));
    }
  });

  test(`${entry}: a fault goes to standard error, under the name of its command or of the script`, () => {
    const fault = 'new ArgumentsError("missing command")';
    const told = (error) => evaluateAsScript(program(`await 0; throw ${error};`), ["/bin/tool.js", "x"]);
    assert.deepEqual(told(fault), complains("tool.js: missing command"));
    assert.deepEqual(told(`Object.assign(${fault}, { program: "app" })`), complains("app: missing command"));
  });

  test(`${entry}: a bug keeps its stack trace`, () => {
    const { status, stderr } = evaluate(program("const broken = () => null.x; broken();"));
    assert.equal(status, 1);
    assert.match(stderr, /TypeError: Cannot read properties of null.*\n +at broken /);
    assert.equal(evaluate(program("throw undefined;")).status, 1);
  });

  test(`${entry}: a closed pipe is silent`, () => {
    for (const body of [
      `throw Object.assign(new ArgumentsError("help"), { message: ${LONG} });`,
      `process.stdout.write(${LONG});`,
      `await (await import("node:stream/promises")).pipeline([${LONG}], process.stdout);`,
    ]) {
      assert.deepEqual(piped(program(body), "", "| head -1"), { status: 0, stdout: "line\n", stderr: "exit 0\n" });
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
  const cutShort = (codes) => {
    const programs = codes.flatMap((code) => ["cjs", "mjs"].map((format) => ({ code, entry, format })));
    return outcomesOf({ bin: process.execPath, env: process.env }, programs, "head -1");
  };
  /** It goes on until the reader has gone, without giving the error a turn. */
  const print = 'do { console.log("line"); cp.execSync("sleep 0.02"); } while (!process.stdout.errored);';

  test(`${entry}: a closed pipe hides no failure of main's, though run is not awaited`, () => {
    const mains = (error) => [
      `run(() => { ${print} throw ${error}; })`,
      `run(async () => { await (async () => { ${print} throw ${error}; })(); })`,
      `run(async () => { ${TIMER}; ${print} throw ${error}; })`,
      `process.stdout.on("error", () => {}); run(async () => { ${print} throw ${error}; })`,
    ];
    for (const { status, err } of cutShort(mains('new Error("boom")'))) {
      assert.equal(status, 1);
      assert.match(err, /Error: boom\n +at /);
    }
    const fault = 'Object.assign(new Error("bad"), { isArgumentsError: true, program: "app" })';
    for (const outcome of cutShort(mains(fault)))
      assert.deepEqual(outcome, { out: "line", err: "app: bad\n", status: 2 });
  });

  test(`${entry}: a closed pipe ends a program that has caught main's failure, with a failing code`, () => {
    const codeFor = (end) => `run(async () => { setInterval(() => {}, 99); ${print} ${end} }).catch(() => {})`;
    const outcomes = cutShort([codeFor('throw new Error("boom");'), codeFor("")]);
    assert.deepEqual(
      outcomes,
      [1, 1, 0, 0].map((status) => ({ out: "line", err: "", status })),
    );
  });

  test(`${entry}: a closed pipe is no failure of a main that waits for it`, () => {
    const write = (done) => `await new Promise((resolve, reject) => process.stdout.write("y", ${done}))`;
    const codes = [
      `try { await stream.EventEmitter.once(process.stdout, "drain"); } catch { console.error("caught"); }`,
      write("(error) => (error ? reject(error) : resolve())"),
      `for (;;) ${write("resolve")}`,
    ].map((body) => `run(async () => { ${print} ${body} }).catch(console.error)`);
    for (const outcome of cutShort(codes)) assert.deepEqual(outcome, { out: "line", err: "", status: 0 });
  });

  test(`${entry}: process.stdout may be mocked or replaced, before run or in it, and put back`, () => {
    const mock = "{ write: (text) => heard.push(text) }";
    for (const descriptor of [`{ value: ${mock} }`, `{ get: () => (${mock}) }`]) {
      const replace = `const heard = [], before = Object.getOwnPropertyDescriptor(process, "stdout");
        Object.defineProperty(process, "stdout", ${descriptor});`;
      const use = `process.stdout.write("a"); await new Promise(setImmediate); process.stdout.write("b");
        Object.defineProperty(process, "stdout", before); process.stdout.write(heard.join());`;
      for (const code of [program(use, replace), program(replace + use)]) {
        assert.deepEqual(evaluate(code), succeeds("a,b"));
      }
    }
  });

  test(`${entry}: it works in a worker`, () => {
    const code = `import("pico-argv/${entry}").then(({ run }) => run(() => process.stdout.write("hello")))`;
    const start = `new (await import("node:worker_threads")).Worker(${JSON.stringify(code)}, { eval: true })`;
    assert.deepEqual(evaluate(start), succeeds("hello"));
  });

  test(`${entry}: a pipe that closed before the first write is silent, wherever that write is`, () => {
    const write = 'process.stdout.write("y"); setInterval(() => {}, 1000);';
    // By the time standard input ends, the reader has gone.
    const wait = '(await import("node:fs")).readFileSync(0);';
    for (const code of [program(write, wait), program("", wait + write), program("", wait) + write]) {
      assert.deepEqual(piped(code, "sleep 0.2 |", "| true"), { status: 0, stdout: "", stderr: "exit 0\n" });
    }
  });

  test(`${entry}: when the reader of standard output has gone, the program ends at once`, () => {
    for (const body of [
      'process.stdin.on("data", (chunk) => process.stdout.write(chunk));',
      'for await (const line of (await import("node:readline")).createInterface(process.stdin)) console.log(line);',
      'setInterval(() => console.log("y"), 1);',
    ]) {
      const outcome = piped(program(body), "yes 2>/dev/null |", "| head -1");
      assert.deepEqual(outcome, { status: 0, stdout: "y\n", stderr: "exit 0\n" });
    }
  });

  test(`${entry}: the program's own listener hears of a closed pipe first, and sets the exit code`, () => {
    for (const code of withListener("() => { process.exitCode = 141; }", 'setInterval(() => console.log("y"), 1);')) {
      assert.deepEqual(piped(code, "", "| head -1"), { status: 0, stdout: "y\n", stderr: "exit 141\n" });
    }
  });

  test(`${entry}: another fault in writing is for the program's own listener, and is thrown if it has none`, () => {
    // Where there is no such device, the stream is told of the fault.
    const [after, body] = existsSync("/dev/full")
      ? [">/dev/full", 'console.log("y");']
      : ["", 'setImmediate(() => process.stdout.emit("error", new Error("ENOSPC")));'];
    for (const code of withListener("() => { process.exitCode = 74; }", body)) {
      assert.equal(piped(code, "", after).stderr, "exit 74\n");
    }
    const others = 'for (const entry of ["cli", "spec"]) await (await import("pico-argv/" + entry)).run(() => {})';
    // A loader's worker is piped to standard output, and a pipe listens too.
    const alone = 'process.stdout.removeAllListeners("error")';
    const piping = '(await import("node:stream")).Readable.from([]).pipe(process.stdout)';
    for (const code of [alone, others, piping].map((setup) => program(body, setup))) {
      assert.match(piped(code, "", after).stderr, /ENOSPC.*exit 1\n$/s);
    }
  });

  test(`${entry}: a closed pipe to a child process is an error like any other`, () => {
    const body = `
      const child = (await import("node:child_process")).spawn("sh", ["-c", "exec <&-; sleep 1"]);
      await (await import("node:stream/promises")).pipeline(["x".repeat(1e6)], child.stdin);`;
    const { status, stderr } = evaluate(program(body));
    assert.equal(status, 1);
    assert.match(stderr, /EPIPE/);
  });

  test(`${entry}: many runs add one listener`, () => {
    const code = `${imports}
      const before = process.stdout.listenerCount("error");
      for (let i = 0; i < 20; i++) await run(() => {});
      setImmediate(() => console.log(process.stdout.listenerCount("error") - before));`;
    assert.deepEqual(evaluate(code), succeeds("1\n"));
  });
}

test.run();
