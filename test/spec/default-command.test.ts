// A default command, and `help` as a command.
import assert from "node:assert/strict";
import { uint } from "pico-argv";
import { command, flag, free, manPage, option, rest, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";

const dev = command({
  name: "dev",
  about: "Serve it",
  fields: {
    root: free("ROOT"),
    port: option(["-p", "--port"], { type: uint }),
    host: option("--host", { bare: true, greedy: true }),
    open: option("--open", { bare: true, greedy: true, negatable: true }),
  },
});
const build = command({
  name: "build",
  fields: { root: free("ROOT"), out: option(["-o", "--out"]), minify: toggle("--minify") },
});
const declare = (settings = {}) =>
  command({ name: "tool", fields: { quiet: flag("-q") }, commands: [dev, build], defaultCommand: "dev", ...settings });

/** The command that `line` chooses, with the fields that have a value. */
const chosen = (line, tool = declare()) => {
  const { name, fields } = tool.parse(words(line)).command;
  return { name, ...JSON.parse(JSON.stringify(fields)) };
};
const errorIn = (line, tool = declare()) => errorOf(() => tool.parse(words(line)));
const faultIn = (line, tool?) => errorIn(line, tool).message.split("\n\n")[0];
const usageIn = (line, tool?) => {
  const { kind, message } = errorIn(line, tool);
  assert.equal(kind, "help");
  return message.match(/Usage: (.*)/)[1];
};

test("a line that names no command means the default", () => {
  assert.deepEqual(chosen(""), { name: "dev" });
  assert.deepEqual(chosen("site"), { name: "dev", root: "site" });
  assert.deepEqual(chosen("--port 3000 site"), { name: "dev", root: "site", port: 3000 });
  assert.deepEqual(chosen("-qp1"), { name: "dev", port: 1 });
  assert.deepEqual(chosen("--po=1", declare({ abbreviations: true })), { name: "dev", port: 1 });
  assert.deepEqual(chosen("-q build"), { name: "build" });
});

test("an optional value may be the next argument", () => {
  assert.deepEqual(chosen("--host"), { name: "dev", host: true });
  assert.deepEqual(chosen("dev --host 0.0.0.0"), { name: "dev", host: "0.0.0.0" });
  assert.deepEqual(chosen("--host --port 1"), { name: "dev", host: true, port: 1 });
  assert.deepEqual(chosen("--open /docs --no-open"), { name: "dev", open: false });
  assert.deepEqual(chosen("dev --host build"), { name: "dev", host: "build" });
});

test("a command's name is a free argument after a name or --", () => {
  for (const line of ["dev build", "-- build"]) assert.deepEqual(chosen(line), { name: "dev", root: "build" });
  assert.deepEqual(chosen("--port 1 -- build"), { name: "dev", root: "build", port: 1 });
});

test("a name after the default's option is a fault, never a folder", () => {
  assert.equal(faultIn("--port 1 build"), 'unexpected argument "build": the command comes first, before --port');
  assert.equal(faultIn("--host dev"), 'unexpected argument "dev": the command comes first, before --host');
});

test("a child's option ahead of its name is told where it belongs", () => {
  for (const tool of [declare(), declare({ defaultCommand: undefined })]) {
    for (const line of ["--out dist build", "--out=dist build", "--out build"]) {
      assert.equal(faultIn(line, tool), 'unexpected argument "--out"; it belongs after build');
    }
    assert.equal(faultIn("-qodist build", tool), 'unexpected argument "-o"; it belongs after build');
    assert.equal(faultIn("--no-minify build", tool), 'unexpected argument "--no-minify"; it belongs after build');
  }
  const pack = command({ name: "pack", fields: { out: option("--out") } });
  for (const name of ["build", "pack"]) {
    const tool = command({ name: "tool", commands: [build, pack] });
    assert.equal(faultIn(`--out dist ${name}`, tool), `unexpected argument "--out"; it belongs after ${name}`);
  }
});

test("a typo is given the default's key", () => {
  assert.equal(faultIn("--prot=1"), 'unexpected argument "--prot"; did you mean --port?');
});

test("the parent's free arguments are filled first", () => {
  const tool = declare({ fields: { site: free("SITE", { required: true }) } });
  assert.equal(tool.parse(words("--port 1 build a")).site, "build");
  assert.deepEqual(chosen("--port 1 build a", tool), { name: "dev", port: 1, root: "a" });
});

test("defaults nest", () => {
  const tool = command({ name: "outer", commands: [declare()], defaultCommand: "tool" });
  const inner = (line) => tool.parse(words(line)).command.command;
  assert.equal(inner("--port 1").fields.port, 1);
  assert.equal(inner("-q build").name, "build");
  assert.match(faultIn("--port 1 build", tool), /the command comes first/);
  assert.match(faultIn("--host build", tool), /the command comes first/);
});

test("the default's rest and its own -h need no name either", () => {
  const run = command({ name: "run", fields: { host: option("-h"), args: rest("ARG", { unknown: true }) } });
  const tool = declare({ commands: [run, build], defaultCommand: "run" });
  assert.deepEqual(chosen("--x -h a b -- c", tool), { name: "run", host: "a", args: ["--x", "b", "--", "c"] });
  assert.deepEqual(chosen("build a", tool), { name: "build", root: "a" });
});

test("--help alone is the parent's page, which marks the default", () => {
  assert.equal(errorIn("--help").message, declare().help());
  assert.match(
    declare().help(),
    /^Usage: tool \[OPTIONS\] \[COMMAND\]\n\nCommands:\n {2}dev +Serve it \[default\]\n {2}build\n/,
  );
  for (const line of ["--port 1 --help", "site -h"]) assert.equal(usageIn(line), "tool dev [OPTIONS] [ROOT]");
});

test("help is a command where there are children", () => {
  assert.equal(errorIn("help build").message, errorIn("build --help").message);
  assert.equal(errorIn("help").message, declare().help());
  const outer = command({ name: "outer", commands: [declare()] });
  for (const line of ["help tool build", "tool help build"]) {
    assert.equal(usageIn(line, outer), "outer tool build [OPTIONS] [ROOT]");
  }
});

test("help is an ordinary word anywhere else", () => {
  for (const line of ["dev help", "-- help"]) assert.deepEqual(chosen(line), { name: "dev", root: "help" });
  assert.deepEqual(chosen("help", declare({ commands: [dev, command({ name: "help" })] })), { name: "help" });
  assert.equal(declare({ fields: { site: free("SITE") } }).parse(["help"]).site, "help");
});

test("after its first value, a list ends at a command's name where one may come", () => {
  const tags = option(["-t", "--tag"], { variadic: true });
  const tool = declare({ fields: { tags } });
  for (const [line, name, expected] of [
    ["--tag a build", "build", ["a"]],
    ["-ta build", "build", ["a"]],
    ["--tag build a", "dev", ["build", "a"]],
    ["dev --tag a build", "dev", ["a", "build"]],
  ]) {
    const result = tool.parse(words(line));
    assert.deepEqual([result.command.name, result.tags], [name, expected], line);
  }
  const outer = (fields) => command({ name: "outer", fields, commands: [declare()], defaultCommand: "tool" });
  assert.equal(outer({ tags }).parse(words("--tag a build")).command.command.name, "build");
  assert.deepEqual(outer({ tags, dir: free("DIR") }).parse(words("--tag a build")).tags, ["a", "build"]);
});

test("a mistyped command is suggested, even where the default took it for an argument", () => {
  const bare = declare({ commands: [command({ name: "dev" }), build] });
  assert.equal(faultIn("biuld", bare), 'unexpected argument "biuld"; did you mean build?');
  assert.equal(
    faultIn("biuld --out=x"),
    'unexpected argument "--out"\n  "biuld" was read as ROOT; did you mean build?',
  );
  assert.match(
    faultIn("biuld a", command({ name: "outer", commands: [declare()], defaultCommand: "tool" })),
    /build\?/,
  );
  for (const line of ["dev biuld a", "-- biuld a", "docs a"]) assert.equal(faultIn(line), 'unexpected argument "a"');
  const typed = declare({ commands: [command({ name: "dev", fields: { n: free("N", { type: uint }) } }), build] });
  assert.equal(faultIn("biuld", typed), 'invalid value "biuld" for N: expected a whole number; did you mean build?');
});

test("that word's control characters are escaped, as in any other message", () => {
  for (const [char, shown] of Object.entries({ "\x9b": "%C2%9B", "\x7f": "%7F", "\x1b": "\\u001b", "\n": "\\n" })) {
    assert.equal(
      faultIn([`build${char}`, `--x${char}`]),
      `unexpected argument "--x${shown}"\n  "build${shown}" was read as ROOT; did you mean build?`,
    );
  }
});

test("help for a command that does not exist is a fault", () => {
  const outer = command({ name: "outer", commands: [declare()], defaultCommand: "tool" });
  for (const tool of [declare(), declare({ defaultCommand: undefined }), outer]) {
    assert.equal(faultIn("help biuld x", tool), 'unknown command "biuld"; did you mean build?');
    assert.equal(errorIn("help biuld --help", tool).kind, "unknown command");
  }
  assert.equal(usageIn("help build", outer), "outer tool build [OPTIONS] [ROOT]");
  assert.equal(usageIn("help build x"), "tool build [OPTIONS] [ROOT]");
});

test("the parent's page lists what the default takes, under its name", () => {
  const page = declare().help();
  assert.match(page, /\n\nArguments for dev:\n {2}\[ROOT\]\n\nOptions for dev:\n {2}-p, --port <PORT>\n/);
  assert.equal(page.match(/-q|--help/g).length, 2);
  const outer = command({ name: "outer", commands: [declare()], defaultCommand: "tool" });
  assert.match(outer.help(), /Commands for tool:.*Options for tool:.*Options for dev:/s);
});

test("a hidden default's name is never shown", () => {
  const fields = { file: free("FILE", { required: true }), all: flag("--all") };
  const main = command({ name: "main", hidden: true, version: "2", fields });
  const app = command({ name: "app", commands: [main, build], defaultCommand: "main" });
  assert.equal(errorIn("", app).message, "missing argument FILE\n\nUsage: app [OPTIONS] <FILE>\nHelp:  app --help");
  assert.match(app.help(), /Options without a command:\n +--all/);
  assert.match(manPage(app), /Options without a command:.*\\-\\-all/s);
  const texts = ["--help", "a --help", "a --version", "mian a", "main"].map((line) => errorIn(line, app).message);
  assert.doesNotMatch([...texts, manPage(app)].join(), /main/);
});

test.run();
