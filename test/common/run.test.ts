// What the `run` of every entry does alike.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "uvu";
import { complains, evaluate, evaluateAsScript, SLOW_READER, sh, succeeds } from "../support/process.ts";

const LONG = '"line\\n".repeat(1e6)';

/** Runs `code` in the middle of a pipeline, and reports its exit code on standard error. */
const piped = (code, before, after, variables = {}) =>
  sh(`${before} { node --input-type=module -e "$CODE"; echo "exit $?" >&2; } ${after}`, {
    env: { ...process.env, ...variables, CODE: code },
    timeout: 60_000,
  });

for (const entry of ["cli", "spec", "spec/lite"]) {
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

  test(`${entry}: a slow reader gets all of a long writeSync, in main and after run`, () => {
    const write = 'fs.writeSync(1, "x".repeat(300000));';
    const setup = 'import fs from "node:fs"';
    for (const code of [program(write, setup), program("", setup) + write]) {
      // Coverage preloads a loader, whose worker reads `process.stdout` itself.
      const { stdout, stderr } = piped(code, "", `| ${SLOW_READER}`, { NODE_OPTIONS: "" });
      assert.deepEqual([stdout.trim(), stderr], ["300000", "exit 0\n"]);
    }
  });

  test(`${entry}: on Bun and Deno it listens before main goes on from an await`, () => {
    const count = 'process.stdout.listenerCount("error")';
    for (const runtime of ["bun", "deno"]) {
      const setup = `process.versions.${runtime} = "1"; const before = ${count}`;
      assert.deepEqual(evaluate(program(`await 0; console.log(${count} - before);`, setup)), succeeds("1\n"));
    }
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
