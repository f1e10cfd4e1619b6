// A default command, and `help` as a command.
import assert from "node:assert/strict";
import { uint } from "pico-argv";
import { command, flag, free, option, rest, toggle } from "pico-argv/spec";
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
  assert.deepEqual(chosen("--x -h a b -- c", tool), { name: "run", host: "a", args: ["--x", "b", "c"] });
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

test.run();
