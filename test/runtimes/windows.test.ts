// The built package on Windows' Node 20.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "uvu";
import { read, sampleIn } from "../support/pages.ts";
import { failingPipeline, programOn, RUNS } from "../support/piping.ts";
import { asModule, complains, succeeds, words } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { onWindows, windowsNode, windowsPath } from "./wine.ts";

const declaredOn = (entry, settings = "") => `import { command, option, run } from "pico-argv/${entry}";
  const port = option("--port", { help: "Where to listen", ${settings} });
  await run(() => console.log(command({ name: "tool", fields: { port } }).parse()));`;

const cwd = projectOf({
  "app.mjs": sampleIn(read("README.md")),
  "echo.js": `import { envArgs } from "pico-argv"; import { osArgs } from "pico-argv/os";
    console.log(JSON.stringify([envArgs(), osArgs()]));`,
  "my tool.js": `import { Arguments } from "pico-argv"; const { run } = await import(process.env.ENTRY);
    await run(() => Arguments.fromEnv().finish());`,
  "lite.js": declaredOn("spec/lite"),
  "spec.js": declaredOn("spec", 'env: "TOOL_PORT"'),
  "reader.js": read("test/support/reader.js"),
});

const node = (line, env = {}) => windowsNode(words(line), { cwd, env });

/** What a module logs as JSON. Only a program on Windows can give another a pipe, or a command line as it is typed. */
const resultOf = (code) => {
  const { status, stdout, stderr } = node(asModule(code));
  assert.deepEqual([status, stderr], [0, ""]);
  return JSON.parse(stdout);
};

onWindows("it is Node 20, on Windows", () => {
  assert.match(node(["-p", "process.platform + process.version"]).stdout, /^win32v20\./);
});

onWindows("the README's first program reads a good line, and refuses a bad one", () => {
  assert.deepEqual(
    node("app.mjs -v --number 42 a.txt"),
    succeeds("{ verbose: true, include: [], number: 42, files: [ 'a.txt' ] }\n"),
  );
  assert.deepEqual(
    node("app.mjs --number abc"),
    complains('app: invalid value "abc" for --number: expected a whole number'),
  );
});

onWindows("envArgs and osArgs give spaces, quotes, a final backslash and any text as they were passed", () => {
  const args = ["a b", "", '"', 'say "hi"', "'x'", "C:\\dir\\", "C:\\my dir\\", '\\"', "--é=数", "😀", "\ufffd"];
  assert.deepEqual(node(["echo.js", ...args]), succeeds(`${JSON.stringify([args, args])}\n`));
});

/** The arguments that a program gets for the rest of a line in `cmd`. */
const typed = (line) =>
  resultOf(`import { execSync } from "node:child_process";
    process.stdout.write(execSync('"' + process.execPath + '" echo.js ' + ${JSON.stringify(line)}));`)[0];

onWindows("cmd expands no wildcard, and takes quotes as the manual says", () => {
  assert.deepEqual(typed("'a b'"), ["'a", "b'"]);
  assert.deepEqual(typed('"a b"'), ["a b"]);
  assert.deepEqual(typed("*.js"), ["*.js"]);
  assert.deepEqual(typed('"C:\\my dir\\" -v'), ['C:\\my dir" -v']);
  assert.deepEqual(typed('"C:\\my dir" -v'), ["C:\\my dir", "-v"]);
});

for (const entry of RUNS) {
  onWindows(`${entry}: a message names the program, from a path with backslashes`, () => {
    assert.deepEqual(
      node([windowsPath(join(cwd, "my tool.js")), "x"], { ENTRY: `pico-argv/${entry}` }),
      complains('my tool.js: unexpected argument "x"'),
    );
  });
}

onWindows("lite and spec print their help", () => {
  const page = (note) =>
    `Usage: tool [OPTIONS]\n\nOptions:\n      --port <PORT>  Where to listen${note}\n  -h, --help         Print help\n`;
  assert.deepEqual(node("lite.js --help"), succeeds(page("")));
  assert.deepEqual(node("spec.js --help"), succeeds(page(" [env: TOOL_PORT]")));
});

onWindows("spec reads a variable whose name has another letter case", () => {
  assert.deepEqual(node("spec.js", { Tool_port: "80" }), succeeds("{ port: '80' }\n"));
});

const WRITER = 'setInterval(() => process.stdout.write("line\\n".repeat(100000)), 1);';

/** What comes of a module whose reader goes while a large write is waiting. */
const cutShort = (code) =>
  resultOf(`import { cutShort } from "./reader.js";
    console.log(JSON.stringify(await cutShort(${JSON.stringify(asModule(code))}, { pause: 700 })));`);

onWindows("without run, a closed pipe is an EOF with a stack trace", () => {
  const { status, stderr } = cutShort(WRITER);
  assert.equal(status, 1);
  assert.match(stderr, / at .*code: 'EOF'/s);
});

for (const entry of RUNS) {
  onWindows(`${entry}: a closed pipe is a quiet 141, or has the code that the program has set`, () => {
    assert.deepEqual(cutShort(programOn(entry)(WRITER)), { ...succeeds("line\n"), status: 141 });
    assert.deepEqual(cutShort(programOn(entry)(WRITER, "process.exitCode = 3")), { ...succeeds("line\n"), status: 3 });
  });

  onWindows(`${entry}: an EOF from a pipeline's source is a failure`, () => {
    const { status, stderr } = node(asModule(programOn(entry)(failingPipeline("EOF"))));
    assert.equal(status, 1);
    assert.match(stderr, /Error: cut short\s+at /);
  });
}

test.run();
