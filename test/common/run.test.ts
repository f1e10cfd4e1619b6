// What the `run` of every entry does alike. A closed pipe is in closed-pipe.test.ts.
import assert from "node:assert/strict";
import { basename } from "node:path";
import { test } from "uvu";
import { onPosix } from "../support/needs.js";
import { assertHarmless, programOn, RUNS } from "../support/piping.ts";
import { complains, evaluate, evaluateAsScript, sh, succeeds } from "../support/process.ts";
import { keepsStack } from "../support/recipes.ts";

onPosix("a reader gets the same bytes and exit code with run as without it", () => {
  // Coverage preloads a loader, whose worker reads `process.stdout` itself.
  assertHarmless({ bin: process.execPath, env: { ...process.env, NODE_OPTIONS: "" } });
});

for (const entry of RUNS) {
  const program = programOn(entry);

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

  test(`${entry}: the name that it is given comes before both`, () => {
    const code = `import { run } from "pico-argv/${entry}"; import { command } from "pico-argv/spec";
      await run(() => command({ name: "app" }).parse(["x"]), { name: "other" });`;
    assert.match(evaluate(code).stderr, /^other: unexpected argument "x"\n/);
  });

  test(`${entry}: with no script, the name is the executable's, and never the user's argument`, () => {
    const fault = 'throw new ArgumentsError("missing command");';
    assert.deepEqual(evaluate(program(fault), ["x"]), complains(`${basename(process.execPath)}: missing command`));
    const onElectron = 'process.type = "browser"; process.execArgv = []; process.argv = ["/opt/app", "a.txt"]';
    assert.deepEqual(evaluate(program(fault, onElectron)), complains("app: missing command"));
  });

  onPosix(`${entry}: a fault keeps its exit code when nobody reads standard error`, () => {
    const CODE = program(
      `await new Promise((done) => setTimeout(done, 200)); throw new ArgumentsError("missing command");`,
    );
    const script = '{ { node --input-type=module -e "$CODE"; echo "exit $?" >&3; } 2>&1 | true; } 3>&1';
    assert.deepEqual(sh(script, { env: { ...process.env, CODE } }), succeeds("exit 2\n"));
  });

  test(`${entry}: a bug keeps its stack trace`, () => {
    const outcome = evaluate(program("const broken = () => null.x; broken();"));
    keepsStack(outcome, /TypeError: Cannot read properties of null.*/, "broken ");
    assert.equal(evaluate(program("throw undefined;")).status, 1);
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

  test(`${entry}: many runs add one listener`, () => {
    const code = `import { run } from "pico-argv/${entry}";
      for (let i = 0; i < 20; i++) await run(() => {});
      console.log(process.listenerCount("uncaughtExceptionMonitor"));`;
    assert.deepEqual(evaluate(code), succeeds("1\n"));
  });

  test(`${entry}: it leaves the getter of process.stdout as it is`, () => {
    const getter = 'Object.getOwnPropertyDescriptor(process, "stdout").get';
    assert.deepEqual(
      evaluate(program(`console.log(${getter} === before);`, `const before = ${getter}`)),
      succeeds("true\n"),
    );
  });
}

test.run();
