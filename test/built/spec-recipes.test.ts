// The recipes for lite and spec, and the remedies that send a reader there.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { complains, words } from "../support/process.ts";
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

const CONFIGURED = "A configuration file under the line";
const REFUSING = "Refusing `--config --force`";

const withConfig = (bytes, ...more) => {
  const file = join(scratch(), "site.json");
  writeFileSync(file, bytes);
  return recipe(PAGE, CONFIGURED)(["--config", file, ...more]);
};

test("a configuration file gives way to the line, with CRLF and a byte-order mark too", () => {
  const text = '{\n  "port": 1,\n  "minify": true\n}\n';
  for (const bytes of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
    assert.deepEqual(logged(withConfig(bytes, "--no-minify")), { port: 1, minify: false });
  }
});

test("a configuration file that cannot be read whole is refused, with the cause", () => {
  for (const [bytes, cause] of [
    ['{ "prot": 80 }', 'Unrecognized key: "prot"'],
    ['{ "größe": 80 }', 'Unrecognized key: "größe"'],
    ["[80]", "expected object, received array"],
    ['{ "port": "8080" }', "port: .*"],
    ['{ "minify": "no" }', "minify: .*"],
    ["", "it is not valid JSON"],
    ['{ "token": hunter2 }', "it is not valid JSON"],
    [Buffer.from('\ufeff{ "port": 1 }', "utf16le"), "utf-8"],
    [Buffer.from('{ "größe": 1 }', "latin1"), "utf-8"],
  ]) {
    isRefused(withConfig(bytes), RegExp(`^app: invalid value ".*site.json": .*${cause}\n$`));
  }
  for (const name of ["none.json", ""]) isRefused(recipe(PAGE, CONFIGURED)(["--config", name]), /: ENOENT/);
});

test("the default configuration file is read only if it is there, and the line names no other", () => {
  const folder = scratch();
  const site = recipe(PAGE, CONFIGURED, { before: `process.chdir(${JSON.stringify(folder)})` });
  assert.deepEqual(logged(site()), { port: 3000, minify: false });
  writeFileSync(join(folder, "site.json"), '{ "port": 1, "minify": true }');
  assert.deepEqual(logged(site("--port 2")), { port: 2, minify: true });
  writeFileSync(join(folder, "site.json"), "{");
  assert.deepEqual(site(), complains('app: invalid value "site.json": it is not valid JSON'));
  writeFileSync(join(folder, "other.json"), '{ "port": 3 }');
  assert.deepEqual(logged(site("--config other.json")), { port: 3, minify: false });
  assert.match(site("--help").stdout, /^Usage: /);
});

test("a path is neither an option nor empty", () => {
  const app = recipe(PAGE, REFUSING);
  isRefused(app("--config --force"), /^app: invalid value "--force" for --config: expected a path\n/);
  isRefused(app("--config="), /^app: invalid value "" for --config: expected a path\n/);
  assert.equal(logged(app("--config ./-name")).config, "./-name");
});

test("each recipe that reads the user's line answers --help and a typo with no stack trace", () => {
  for (const heading of [CONFIGURED, REFUSING]) {
    const app = recipe(PAGE, heading);
    assert.match(app("--help").stdout, /^Usage: /, heading);
    isRefused(app("--typo"), /^\w+: unexpected argument "--typo"/);
  }
});

test.run();
