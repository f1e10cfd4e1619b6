// The recipes for lite and spec, and the remedies that send a reader there.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { read } from "../support/pages.ts";
import { succeeds, words } from "../support/process.ts";
import { isRefused, logged, recipe } from "../support/recipes.ts";
import { scratch } from "../support/scratch.js";

const PAGE = "docs/spec-recipes.md";

test("a command's own -h, and one that forwards its arguments, hold up after a global option", () => {
  const appOn = ({ command, flag, option }, ...more) =>
    command({
      name: "app",
      fields: { quiet: flag("--quiet") },
      commands: [command({ name: "serve", fields: { host: option("-h") } }), ...more],
    });
  const fields = { line: spec.free("WORD", { multiple: true }) };
  const withExec = appOn(spec, spec.command({ name: "exec", stopAtFirstFree: true, fields }));
  for (const start of ["", "--quiet"]) {
    assert.deepEqual(appOn(lite).parse(words(`${start} serve -h HOST`)).command.fields, { host: "HOST" });
    for (const line of ["tool -- x", "tool --help --quiet"]) {
      assert.deepEqual(withExec.parse(words(`${start} exec ${line}`)).command.fields, { line: words(line) });
    }
  }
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

test("the Markdown recipe writes each option in a form that gives it its value", () => {
  const markdown = (changes?) =>
    recipe(PAGE, "Markdown from the outline", { changes, after: "console.log(markdown)" })().stdout;
  assert.equal(markdown(), "## `tidy [OPTIONS]`\n\nTidy a folder\n\n- `-a`: Hidden files too\n");
  const color = 'option(["-c", "--color"], { bare: "auto", negatable: true })';
  const changes = {
    "flag, type": "flag, free, option, type",
    "all: flag": `color: ${color}, dir: free("DIR"), all: flag`,
  };
  assert.match(markdown(changes), /^- `-c=COLOR, --color=COLOR, --no-color`: \n- `DIR`: \n/m);
  const { parse } = spec.command({ name: "tidy", fields: { color: spec.option(["-c", "--color"], { bare: "auto" }) } });
  for (const arg of ["-c=COLOR", "--color=COLOR"]) assert.deepEqual(parse([arg]), { color: "COLOR" });
});

const CONFIGURED = "A configuration file under the line";
const REFUSING = "Refusing `--config --force`";

test("a configuration file gives way to the line, and a bad one is a fault", () => {
  const site = recipe(PAGE, CONFIGURED);
  const file = join(scratch(), "site.json");
  for (const name of [file, ""]) isRefused(site(["--config", name]), /invalid value ".*" for --config: ENOENT/);
  writeFileSync(file, '\ufeff{ "port": 1, "minify": true }\r\n');
  assert.deepEqual(logged(site(["--config", file, "--no-minify"])), { port: 1, minify: false });
  assert.deepEqual(logged(site()), { port: 3000, minify: false });
  for (const text of ['{ "port": "8080" }', '{ "port": 1.5 }', '{ "minify": "no" }']) {
    writeFileSync(file, text);
    isRefused(site(["--config", file]), /invalid value ".*" for --config: (port|minify) must be/);
  }
});

test("the default configuration file is read only if it is there, and the line names no other", () => {
  const folder = scratch();
  const site = recipe(PAGE, CONFIGURED, { before: `process.chdir(${JSON.stringify(folder)})` });
  assert.deepEqual(logged(site()), { port: 3000, minify: false });
  writeFileSync(join(folder, "site.json"), '{ "port": 1, "minify": true }');
  assert.deepEqual(logged(site("--port 2")), { port: 2, minify: true });
  writeFileSync(join(folder, "site.json"), "{");
  isRefused(site(), /^app: invalid value "site.json": .*JSON.*\n$/);
  writeFileSync(join(folder, "other.json"), '{ "port": 3 }');
  assert.deepEqual(logged(site("--config other.json")), { port: 3, minify: false });
  assert.match(site("--help").stdout, /^Usage: /);
});

test("open keys become a list, and leave values and free arguments alone", () => {
  const app = recipe(PAGE, "Open keys");
  assert.deepEqual(logged(app("--env.A=1=2 a --env.B.c -- --title --env.D --env.E -x -- --env.F=1")), {
    env: [
      ["A", "1=2"],
      ["B.c", "--"],
      ["E", "-x"],
    ],
    title: "--env.D",
    files: ["a", "--env.F=1"],
  });
  isRefused(app("--env.A"), /invalid value "A" for --env: expected a name and a value/);
});

test("an old key gets a warning, unless it is a value", () => {
  const app = recipe(PAGE, "A warning for an old key");
  assert.deepEqual(app("--dest=a"), { ...succeeds("a\n"), stderr: "app: --dest is now --output\n" });
  assert.deepEqual(app("--output --dest"), succeeds("--dest\n"));
});

test("a path is neither an option nor empty", () => {
  const app = recipe(PAGE, REFUSING);
  isRefused(app("--config --force"), /^app: invalid value "--force" for --config: expected a path\n/);
  isRefused(app("--config="), /^app: invalid value "" for --config: expected a path\n/);
  assert.equal(logged(app("--config ./-name")).config, "./-name");
});

test("each recipe that reads the user's line answers --help and a typo with no stack trace", () => {
  for (const heading of [CONFIGURED, "Open keys", "A warning for an old key", REFUSING]) {
    const app = recipe(PAGE, heading);
    assert.match(app("--help").stdout, /^Usage: /, heading);
    isRefused(app("--typo"), /^\w+: unexpected argument "--typo"/);
  }
});

test.run();
