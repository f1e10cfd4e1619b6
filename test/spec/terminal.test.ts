// The page that --help gives, by where it is going.
import assert from "node:assert/strict";
import { WriteStream } from "node:tty";
import { stripVTControlCharacters } from "node:util";
import { command, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

const tool = command({ name: "tool", fields: { out: option(["-o", "--out"], { help: "Some words. ".repeat(30) }) } });

/** The result of `action` while this process has these members. */
const withProcess = (value, action) => {
  const before = Object.getOwnPropertyDescriptor(globalThis, "process");
  Object.defineProperty(globalThis, "process", { value, configurable: true });
  try {
    return action();
  } finally {
    Object.defineProperty(globalThis, "process", before);
  }
};

const ask = () => errorOf(() => tool.parse(["--help"])).message;
const pageOn = (stdout, env = {}) => withProcess({ stdout, env }, ask);
const terminal = (columns) => ({ isTTY: true, columns });

test("on a terminal it fits the width, up to 100 columns", () => {
  for (const [columns, width] of [
    [50, 50],
    [95, 95],
    [200, 100],
    [0, 80],
  ]) {
    assert.equal(stripVTControlCharacters(pageOn(terminal(columns))), tool.help({ width }));
  }
});

test("on a terminal its headings and keys are bold", () => {
  const bold = pageOn(terminal(80))
    .split("\x1b[1m")
    .slice(1)
    .map((text) => text.split("\x1b[22m")[0]);
  assert.deepEqual(bold, ["Usage:", "Options:", "-o", "--out", "-h", "--help"]);
});

test("in a pipe, and in a browser, it is plain and 80 wide", () => {
  assert.equal(pageOn({}), tool.help());
  assert.equal(withProcess(undefined, ask), tool.help());
});

test("NO_COLOR turns bold off, and FORCE_COLOR decides over all else", () => {
  const isBold = (stdout, env) => pageOn(stdout, env) !== tool.help();
  for (const env of [{ NO_COLOR: "1" }, { FORCE_COLOR: "0" }, { FORCE_COLOR: "false" }])
    assert.ok(!isBold(terminal(80), env));
  assert.ok(isBold(terminal(80), { NO_COLOR: "" }));
  assert.ok(isBold({}, { FORCE_COLOR: "1", NO_COLOR: "1" }));
});

test("help() is plain wherever it goes", () => {
  const plain = tool.help();
  assert.equal(withProcess({ stdout: terminal(50), env: { FORCE_COLOR: "1" } }, tool.help), plain);
});

test("it is plain where Node would print no colour", () => {
  for (const env of [{ TERM: "dumb" }, { NODE_DISABLE_COLORS: "1" }]) {
    assert.equal(pageOn(terminal(80), env), tool.help());
    assert.notEqual(pageOn(terminal(80), { ...env, FORCE_COLOR: "1" }), tool.help());
  }
});

test("COLUMNS gives the width of a terminal that does not know its own", () => {
  for (const [stdout, COLUMNS, width] of [
    [terminal(0), "50", 50],
    [terminal(undefined), "500", 100],
    [terminal(60), "50", 60],
    [terminal(0), "wide", 80],
    [terminal(0), "-1", 80],
    [{}, "50", 80],
  ]) {
    assert.equal(pageOn(stdout, { COLUMNS, NO_COLOR: "1" }), tool.help({ width }));
  }
});

test("on Deno it reads only the variables that need no asking", () => {
  const env = { TERM: "dumb", COLUMNS: "50" };
  const querySync = ({ variable }) => ({ state: variable === "COLUMNS" ? "granted" : "prompt" });
  globalThis.Deno = { permissions: { querySync } };
  try {
    const page = pageOn(terminal(0), env);
    assert.notEqual(page, tool.help({ width: 50 }));
    assert.equal(stripVTControlCharacters(page), tool.help({ width: 50 }));
    // The program's own object needs no permission.
    const askWith = () => errorOf(() => tool.parse(["--help"], { env })).message;
    assert.equal(withProcess({ stdout: terminal(0), env: {} }, askWith), tool.help({ width: 50 }));
  } finally {
    delete globalThis.Deno;
  }
});

test("FORCE_COLOR turns bold on just where it gives Node a colour", () => {
  for (const FORCE_COLOR of ["1", "2", "3", "true", "", "0", "false", "no", "off", "4"]) {
    const hasColors = WriteStream.prototype.getColorDepth({ FORCE_COLOR }) > 1;
    for (const stdout of [{}, terminal(80)])
      assert.equal(pageOn(stdout, { FORCE_COLOR }) !== tool.help(), hasColors, FORCE_COLOR);
  }
});

test.run();
