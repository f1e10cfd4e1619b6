// The manual's recipes, run as they are printed.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withHelp } from "pico-argv/cli";
import { Arguments } from "pico-argv/full";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { asJavaScript, blocksIn, read, sectionOf } from "../support/pages.ts";
import { evaluateAsScript, scratch, words } from "../support/process.ts";

/** It stands in for a module of the user's own. */
const BUILD = "data:text/javascript,console.log('loaded'); export default (args) => console.log(args.free())";

/** Runs the sample under `heading`, between the code `before` and `after`. */
const runSample = (page, heading, argv, before = "", after = "") => {
  const [code] = blocksIn(sectionOf(page, heading), "ts");
  return evaluateAsScript(`${before}; ${asJavaScript(code).replace("./build.js", BUILD)}; ${after}`, argv);
};

/** The value of `expression` after that sample. */
const afterSample = (page, heading, expression, argv, setup = "") => {
  const { stdout, stderr } = runSample(page, heading, argv, setup, `console.log(JSON.stringify(${expression}));`);
  return stdout ? JSON.parse(stdout) : stderr;
};

test("the Electron recipe is right in a packaged app, in an unpackaged one and under Node", () => {
  const electron = 'process.versions.electron = "1"';
  for (const [setup, argv] of [
    [electron, ["-v", "a"]],
    [`${electron}; process.defaultApp = true`, [".", "-v", "a"]],
    [`${electron}; process.env.ELECTRON_RUN_AS_NODE = 1`, ["/app.js", "-v", "a"]],
    ["", ["/app.js", "-v", "a"]],
  ]) {
    assert.deepEqual(afterSample("docs/runtimes.md", "Packaged Electron", "args.remaining()", argv, setup), [
      "-v",
      "a",
    ]);
  }
});

test("the @file recipe reads a file however it was saved, or refuses it", () => {
  const file = join(scratch(), "args.txt");
  const readSaved = (bytes) => {
    writeFileSync(file, bytes);
    return afterSample("docs/recipes.md", "Arguments from a file", "args.remaining()", ["app.js", `@${file}`, "@"]);
  };
  const text = "--title 'Café day' \\\n  a.txt\n";
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const utf16 = () => Buffer.from(windows, "utf16le");
  for (const bytes of [text, text.trimEnd(), text.replaceAll("\n", "\r"), windows, utf16(), utf16().swap16()]) {
    assert.deepEqual(readSaved(bytes), ["--title", "Café day", "a.txt", "@"]);
  }
  assert.match(readSaved(Buffer.from(text, "latin1")), /invalid value "@.*args.txt": .*utf-8/);
});

test("the short recipes give what their comments say", () => {
  for (const [heading, names, expected] of [
    ["A comma list, and a `key=value` map", "tags, [...defines]", [["a", "b", "c"], [["url", "/?x=1"]]]],
    ["A repeated option", "verbosity, width", [3, 120]],
    ["An optional value", "color, args.free()", ["always", ["a.txt"]]],
    ["True, false or unset", "minify", [false]],
    ["Passing unknown options on", "isBuild, forwarded", [true, ["--theirs", "x", "-Wbad"]]],
  ]) {
    assert.deepEqual(afterSample("docs/recipes.md", heading, `[${names}]`, ["app.js"]), expected);
  }
});

const prints = (heading, outputs) => {
  for (const [line, output] of Object.entries(outputs)) {
    const { stdout, stderr } = runSample("docs/recipes.md", heading, ["db", ...words(line)]);
    assert.equal(stdout + stderr, `${output}\n`, line);
  }
};

test("the recipe for --version leaves that key to a command that has it", () => {
  prints("Commands, global options and `--version`", {
    "--version": "db 1.0.0",
    "release --version 2.0": "Released 2.0",
    "--quiet release --help": "Usage: db release --version <N>",
    "--quiet help": "Usage: db [--quiet] [--version] <release>",
    "": "db: missing command: expected one of release (see --help)",
    "--versoin": 'db: unexpected argument "--versoin"; did you mean --version? (see --help)',
  });
});

test("one command's own -h leaves the others their help", () => {
  prints("Three awkward commands", {
    "serve -h example.com": "example.com []",
    "serve --help": "Usage: app serve [-h <HOST>]",
    "exec -h": "Usage: app exec <PROGRAM> [ARG]...",
    "-h": "Usage: app <serve|exec|build>",
  });
});

test("a command that loads late has a page, which does not load it", () => {
  prints("Three awkward commands", {
    "build -h": "Usage: app build",
    "help build": "Usage: app build",
    "build a": "loaded\n[ 'a' ]",
  });
});

test("a command that forwards its arguments forwards --help too", () => {
  prints("Three awkward commands", {
    "exec tool --help -- -h": "[ 'tool', '--help', '--', '-h' ]",
    "exec -- tool --help": "[ 'tool', '--help' ]",
  });
});

test("a value of -h asks for help, unless its key is listed", () => {
  const tool = withHelp("page", (args) => [args.valueFromStr("--grep"), args.free()]);
  const argv = words("--grep -h a.txt");
  assert.equal(errorOf(() => tool(Arguments.fromVec(argv))).kind, "help");
  assert.deepEqual(tool(Arguments.fromVec(argv, ["--grep"])), ["-h", ["a.txt"]]);
});

test("the remedies for those who come from a framework work on lite", () => {
  const { bool, command, flag, oneOf, option } = lite;
  const parse = (fields, line) => command({ name: "app", fields }).parse(words(line));
  const page = read("docs/from-cli-frameworks.md");

  assert.ok(page.includes('option("--watch", { type: bool, bare: true, negatable: true })'));
  const watch = option("--watch", { type: bool, bare: true, negatable: true });
  assert.deepEqual(
    ["--watch=false", "--watch", "--no-watch", ""].map((line) => parse({ watch }, line).watch),
    [false, true, false, undefined],
  );

  const optional = { bare: true, greedy: true };
  const dev = flag("-D");
  assert.deepEqual(parse({ save: option(["-s", "--save"], optional), dev }, "-sD"), { save: "D", dev: false });
  assert.deepEqual(parse({ s: flag("-s"), save: option("--save", optional), dev }, "-sD"), {
    s: true,
    save: undefined,
    dev: true,
  });
  const typed = { save: option("-s", { ...optional, type: oneOf("dev") }), dev };
  assert.deepEqual(parse(typed, "-s dev"), { save: "dev", dev: false });
  assert.equal(errorOf(() => parse(typed, "-sD")).kind, "invalid value");

  assert.equal(parse({ port: option("--port", { multiple: true }) }, "--port 80 --port 4000").port.at(-1), "4000");
});

test("spec's recipes do what they say", () => {
  const recipe = (heading, expression, ...argv) =>
    afterSample("docs/spec-recipes.md", heading, expression, ["app.js", ...argv]);
  assert.equal(
    recipe("Markdown from the outline", "markdown"),
    "## `tidy [OPTIONS]`\n\nTidy a folder\n\n- `-a`: Hidden files too",
  );

  const file = join(scratch(), "site.json");
  const settingsFor = (...argv) => recipe("A configuration file under the line", "settings", ...argv);
  assert.match(settingsFor("--config", file), /invalid value ".*" for --config: ENOENT/);
  writeFileSync(file, '\ufeff{ "port": 1, "minify": true }\r\n');
  assert.deepEqual(settingsFor("--config", file, "--no-minify"), { port: 1, minify: false });
  assert.deepEqual(settingsFor(), { port: 3000, minify: false });
  for (const text of ['{ "port": "8080" }', '{ "port": 1.5 }', '{ "minify": "no" }']) {
    writeFileSync(file, text);
    assert.match(settingsFor("--config", file), /invalid value ".*" for --config: (port|minify) must be/);
  }

  const opened = (line) => recipe("Open keys", "fields", ...words(line));
  assert.deepEqual(opened("--env.A=1=2 a --env.B.c -- --title --env.D --env.E -x -- --env.F=1"), {
    env: [
      ["A", "1=2"],
      ["B.c", "--"],
      ["E", "-x"],
    ],
    title: "--env.D",
    files: ["a", "--env.F=1"],
  });
  assert.match(opened("--env.A"), /invalid value "A" for --env: expected a name and a value/);

  const warned = (...argv) => recipe("A warning for an old key", "[output, isOld]", ...argv);
  assert.deepEqual(
    [warned("--dest=a"), warned("--output", "--dest")],
    [
      ["a", true],
      ["--dest", false],
    ],
  );

  const configFor = (...argv) => recipe("Refusing `--config --force`", "config", "--config", ...argv);
  assert.match(configFor("--force"), /invalid value "--force" for --config: expected a path, not an option/);
  assert.equal(configFor("./-name"), "./-name");
});

test.run();
