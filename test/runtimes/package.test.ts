// What a user installs, on each runtime.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { test } from "uvu";
import { assertBudgets } from "../support/budgets.ts";
import { complains, spawn, succeeds } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { scratch } from "../support/scratch.js";
import { emptyProject, must, withNpm } from "./installing.ts";
import { QUIET, RUNTIMES, tool } from "./project.ts";

const packed = scratch();
must("npm", ["pack", "--pack-destination", packed]);
const tarball = join(packed, readdirSync(packed)[0]);

const cwd = emptyProject();
must("npm", ["install", "--no-audit", "--prefer-offline", tarball], { cwd });
const program = readFileSync("test/runtimes/program.js", "utf8");
writeFileSync(join(cwd, "import.mjs"), program);
writeFileSync(
  join(cwd, "require.cjs"),
  program.replace(/import (.*) from (.*);/g, "const $1 = require($2);").replace(/(\w) as (\w)/g, "$1: $2"),
);
const env = { ...QUIET, N: "5" };

test("the tarball holds the built files, the README, the changelog, the licence and the manifest", () => {
  const installed = join(cwd, "node_modules/pico-argv");
  assert.deepEqual(readdirSync(installed).sort(), ["CHANGELOG.md", "LICENSE", "README.md", "dist", "package.json"]);
  for (const file of readdirSync(join(installed, "dist"), { recursive: true })) {
    assert.match(file, /^[^/]+\.(mjs|d\.mts)$|^types(\/common\.d\.mts)?$/);
  }
  assert.ok(readdirSync(installed, { recursive: true }).length <= 50);
  const sizes = readdirSync(installed, { recursive: true }).map((name) => statSync(join(installed, name)));
  const total = sizes.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  assertBudgets("test/runtimes/package.test.ts", [["the installed package", total, 192_500]]);
  assert.deepEqual(readdirSync(join(cwd, "node_modules")).sort(), [".package-lock.json", "pico-argv"]);
});

test("publint and attw find no fault", () => {
  must(tool(".bin/publint"), ["--strict", tarball]);
  must(tool(".bin/attw"), ["--profile", "esm-only", tarball]);
});

for (const [name, { bin, options = [], evaluators }] of Object.entries(RUNTIMES)) {
  for (const file of ["import.mjs", "require.cjs"]) {
    test(`${name} runs ${file}`, () => {
      const call = (...args) => spawn(bin, [...options, file, ...args], { cwd, env });
      assert.deepEqual(call("query", "--width=8", "-v", "--", "-\ufffd"), succeeds("[true,8,[[45,239,191,189]]]\n"));
      assert.deepEqual(call("functions", "-vv", "1"), succeeds("[2,[1]]\n"));
      assert.deepEqual(call("functions", "-x"), complains('program: unexpected argument "-x"'));
      assert.deepEqual(call("split", "a 'b c'"), succeeds('["a","b c"]\n'));
      assert.deepEqual(call("stream", "-ab"), succeeds('["stream","-a","-b"]\n'));
      assert.deepEqual(call("lite", "-n5"), succeeds('{"n":5}\n'));
      assert.deepEqual(
        call("lite", "-x"),
        complains('program: unexpected argument "-x"\n\nUsage: lite [OPTIONS]\nHelp:  lite --help'),
      );
      assert.deepEqual(call("spec"), succeeds('{"n":"5"}\n'));
      assert.deepEqual(
        call("spec", "-h"),
        succeeds("Usage: spec [OPTIONS]\n\nOptions:\n      --数 <数>  A [env: N]\n  -h, --help     Print help\n"),
      );
      assert.deepEqual(call("query", "--width=8", "--wdith"), complains('program: unexpected argument "--wdith"'));
    });
  }

  test(`${name} gives envArgs the user's arguments when the code is on the command line`, () => {
    const code = 'void import("pico-argv").then(({ envArgs }) => console.log(JSON.stringify(envArgs())))';
    for (const evaluator of evaluators) {
      assert.match(spawn(bin, [evaluator, code, "a", "b"], { cwd, env }).stdout, /^\["a","b"\]$/m, evaluator);
    }
  });
}

test("on Deno, spec's help needs no permission, and heeds the variables that it may read", () => {
  writeFileSync(
    join(cwd, "help.mjs"),
    `import { command, option, run } from "pico-argv/spec";
    await run(() => command({ name: "app", fields: { port: option("--port", { env: "PORT" }) } }).parse());`,
  );
  /** `script` gives the program a terminal, which does not know its columns. */
  const pageWith = (options) => {
    const line = `"${RUNTIMES.Deno.bin}" run --no-prompt ${options} help.mjs --help`;
    const { status, stdout } = spawn("script", ["-qec", line, "/dev/null"], {
      cwd,
      env: { ...env, NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "dumb" },
    });
    assert.equal(status, 0, stdout);
    return stdout;
  };
  assert.ok(pageWith("").includes("\x1b[1mUsage:\x1b[22m app [OPTIONS]"));
  assert.match(pageWith("--allow-env=TERM"), /^Usage: app \[OPTIONS\]/);
});

const ECHO = 'import { envArgs } from "pico-argv"; console.log(envArgs().join(" "));';
writeFileSync(join(cwd, "args.mjs"), ECHO);

test("Bun drops a -- right after the script, as the manual says", () => {
  assert.deepEqual(spawn(RUNTIMES.Bun.bin, ["args.mjs", "--", "--", "-p"], { cwd, env }), succeeds("-- -p\n"));
});

test("Node takes --env-file from after the script, unless -- comes first, as the manual says", () => {
  for (const { bin } of [20, 22, 24, 26].map((major) => RUNTIMES[`Node ${major}`])) {
    const line = ["args.mjs", "--env-file", "x"];
    assert.match(spawn(bin, line, { cwd, env }).stderr, /x: not found/);
    assert.deepEqual(spawn(bin, ["--", ...line], { cwd, env }), succeeds("--env-file x\n"));
  }
});

test("npm run refuses or keeps an option, unless -- comes first, as the manual says", () => {
  const scripts = { app: "node args.mjs" };
  const project = projectOf({ "package.json": JSON.stringify({ scripts }), "args.mjs": ECHO });
  for (const major of [10, 11, 12]) {
    const options = { cwd: project, env: withNpm(major) };
    const app = (...args) => spawn("npm", ["run", "app", ...args], options);
    const arrived = (...args) =>
      app(...args)
        .stdout.split("\n")
        .at(-2);
    if (major < 12) assert.equal(arrived("--port=80"), "");
    else assert.match(app("--port=80").stderr, /Unknown cli flag/);
    assert.equal(arrived("--dry-run"), "");
    assert.equal(arrived("--", "--port=80", "--dry-run"), "--port=80 --dry-run");
  }
});

test("with its script on standard input, Bun gives an extra - ahead of -p, as the manual says", () => {
  const echo = (key) => spawn(RUNTIMES.Bun.bin, ["run", "-", key, "80"], { cwd, env, input: ECHO }).stdout;
  assert.deepEqual(["-p", "--port"].map(echo), ["- -p 80\n", "--port 80\n"]);
});

test("TypeScript imports it from CommonJS with the settings that the manual names", () => {
  writeFileSync(join(cwd, "common.cts"), 'import { Arguments } from "pico-argv"; Arguments.fromEnv().finish();');
  const compiles = (module) =>
    spawn(resolve("node_modules/.bin/tsc"), ["--noEmit", "--module", module, "common.cts"], { cwd }).status === 0;
  assert.deepEqual(["nodenext", "node20", "node16"].map(compiles), [true, true, false]);
});

test("fromVec, the stream, spec and split work in a bundle with no process or Buffer", () => {
  const contents = `
    import { Arguments, uint } from "pico-argv/full";
    import { command, option } from "pico-argv/spec";
    import { splitArgs } from "pico-argv/split";
    import { ArgumentStream } from "pico-argv/stream";
    const argv = splitArgs("-w '8'");
    const tool = command({ name: "tool", fields: { width: option("-w", { type: uint }) } });
    globalThis.result = JSON.stringify([
      typeof process + typeof Buffer,
      Arguments.fromVec(argv).valueFromStr("-w", uint),
      [...new ArgumentStream(argv)].length,
      tool.parse(argv),
      tool.analyze(["-x"]).problems[0].message,
      tool.help().split("\\n")[0],
    ]);`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  const context = { result: "" };
  runInNewContext(text, context);
  const expected = ["undefinedundefined", 8, 2, { width: 8 }, 'unexpected argument "-x"', "Usage: tool [OPTIONS]"];
  assert.deepEqual(JSON.parse(context.result), expected);
});

test.run();
