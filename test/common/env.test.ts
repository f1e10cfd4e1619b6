import assert from "node:assert/strict";
import { test } from "uvu";
import { node, succeeds } from "../support/process.ts";

const CODE = 'void import("pico-argv").then(({ envArgs }) => console.log(JSON.stringify(envArgs())))';

const printed = (args, options) => {
  const { stdout, ...rest } = node(args, options);
  // -p also prints the value of the code.
  return { ...rest, stdout: stdout.replace("undefined\n", "") };
};

for (const way of [
  ["-e", CODE],
  ["-p", CODE],
  ["-pe", CODE],
  ["--eval", CODE],
  [`--eval=${CODE}`],
  ["--print", CODE],
]) {
  test(`envArgs under node ${way.join(" ").replace(CODE, "CODE")}`, () => {
    assert.deepEqual(printed([...way, "a", "b"]), succeeds('["a","b"]\n'));
    assert.deepEqual(printed([...way, "--", "-a", "--", "b"]), succeeds('["-a","--","b"]\n'));
  });
}

test("envArgs under node -", () => {
  assert.deepEqual(printed(["-", "a", "-e"], { input: CODE }), succeeds('["a","-e"]\n'));
});

test("envArgs is not misled by runtime options that start like -e or -p", () => {
  const options = ["--preserve-symlinks", "--enable-source-maps", "--no-print-bytecode"];
  assert.match(node([...options, "test-apps/demo.js", "--number", "1"]).stdout, /number: 1,.*files: \[\]/s);
});

test("a worker has its own arguments, under node -e once it is given no runtime options", () => {
  const worker = 'new Worker("./test-apps/demo.js", { argv: ["--number", "1"], execArgv: [] });';
  const { stdout } = node(["-e", `const { Worker } = require("node:worker_threads"); ${worker}`, "x"]);
  assert.match(stdout, /number: 1,.*files: \[\]/s);
});

test("a packaged Electron app has no script to skip, unlike its other processes", () => {
  const argsWith = (setup, argv) =>
    printed([
      "-e",
      `process.execArgv = []; process.argv = ${JSON.stringify(argv)}; process.versions.electron = "1"; ${setup}; ${CODE}`,
    ]);
  const [main, asNode] = ['process.type = "browser"', "process.env.ELECTRON_RUN_AS_NODE = 1"];
  // With its fuse off, an app ignores the variable that it has inherited.
  for (const setup of [main, `${main}; ${asNode}`]) {
    assert.deepEqual(argsWith(setup, ["app", "-v", "a"]), succeeds('["-v","a"]\n'));
  }
  for (const setup of [`${main}; process.defaultApp = true`, 'process.type = "utility"', asNode, ""]) {
    assert.deepEqual(argsWith(setup, ["app", "main.js", "-v"]), succeeds('["-v"]\n'));
  }
});

test.run();
