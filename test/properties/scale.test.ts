// Inputs so large that quadratic work would take minutes, and recursion or a spread call would overflow the stack.
// Nothing here is timed: `npm run compare` measures the growth.
import assert from "node:assert/strict";
import * as plain from "pico-argv";
import { withHelp } from "pico-argv/cli";
import * as full from "pico-argv/full";
import { fromVec, splitAtFirstFree, takeCount, takeFree, takeOptArgument, takeValues } from "pico-argv/functions";
import { command, count, free, option } from "pico-argv/spec/lite";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";

const COUNT = 200_000;
const many = (...args) => Array.from({ length: COUNT }, () => args).flat();

test("a loop of free queries, before and after --", () => {
  forEntries([], (_, { Arguments }) => {
    const args = Arguments.fromVec([...many("a"), "--", ...many("-b")]);
    let count = 0;
    while (args.optFreeFromStr()) count++;
    assert.equal(count, 2 * COUNT);
  });
});

test("the queries that take many arguments", () => {
  forEntries([], (_, { Arguments }) => {
    const args = Arguments.fromVec([...many("-I", "a", "b"), "--", ...many("c")], ["-I"]);
    assert.equal(args.remaining().length, 4 * COUNT + 1);
    assert.equal(args.valuesFromStr("-I").length, COUNT);
    assert.equal(args.dashDash().length, COUNT);
    assert.equal(args.free().length, COUNT);
  });
});

test("a 1 MB argument", () => {
  forEntries([], (parse) => {
    for (const arg of ["-" + "1".repeat(1e6) + "x", "-1." + "1".repeat(1e6) + "x", "--" + "x".repeat(1e6)]) {
      const args = parse(arg);
      assert.equal(args.contains("-v"), false);
      assert.deepEqual(args.valuesFromStr("-o"), []);
      assert.throws(() => args.free(), { kind: "unexpected argument", value: arg });
    }
  });
});

test("counting the letters of a 1 MB cluster", () => {
  forEntries(["cluster"], (parse) => {
    const args = parse("-" + "v".repeat(1e6));
    let count = 0;
    while (args.contains("-v")) count++;
    assert.equal(count, 1e6);
  });
});

test("wantsHelp and withHelp, on many words that may be requests, and on a huge page", () => {
  const shapes = ["-a ", "[-a", " ", "\n", "\t", "-", "[-", "a", "\x1b[", "  -a <B>  C\n"];
  const page = `[-v]\n${shapes.map((shape) => shape.repeat(COUNT)).join("!\n")}`;
  for (const { Arguments, wantsHelp } of [plain, full]) {
    const text = Arguments.fromVec(["--", ...many("f", "-h")]);
    assert.deepEqual([wantsHelp(text), wantsHelp(text, "[-v]")], [false, false]);
    assert.equal(withHelp("[-v]", (args) => args.free())(text).length, 2 * COUNT);
    const late = Arguments.fromVec([...many("-x", "-h"), `-${"v".repeat(1e6)}`, "-v", "-h"]);
    assert.ok(wantsHelp(late, page));
    assert.throws(() => withHelp(page, assert.fail)(late), { kind: "help" });
  }
});

test("withHelp, on the word help many times", () => {
  const tool = withHelp("root", { up: withHelp("up", assert.fail) });
  assert.throws(() => tool(plain.Arguments.fromVec([...many("help"), "up"])), { kind: "help", message: "up" });
});

test("pico-argv/functions, on many arguments and on a 1 MB cluster", () => {
  const args = fromVec([...many("-Ia", "b"), "--", ...many("-c")], ["-I"]);
  for (let count = 0; count < COUNT; count++) assert.equal(takeOptArgument(args, "FILE"), "b");
  assert.equal(takeValues(args, "-I").length, COUNT);
  assert.equal(takeFree(args).length, COUNT);
  assert.equal(splitAtFirstFree(many("-I", "a"), ["-I"])[0].length, 2 * COUNT);
  assert.equal(takeCount(fromVec(["-" + "v".repeat(1e6)], []), "-v"), 1e6);
});

test("lite, on many arguments and on a 1 MB cluster", () => {
  const fields = { v: count("-v"), dirs: option("-I", { multiple: true }), files: free("FILE", { multiple: true }) };
  const tool = command({ name: "tool", fields });
  const { v, dirs, files } = tool.parse([...many("-Ia", "b"), "-" + "v".repeat(1e6), "--", ...many("-c")]);
  assert.deepEqual([v, dirs.length, files.length], [1e6, COUNT, 2 * COUNT]);
  assert.throws(() => tool.parse([...many("--x"), "-" + "x".repeat(1e6)]), {
    kind: "unexpected argument",
    value: "--x",
  });
});

test("lite, on a cluster of unknown letters ahead of many commands", () => {
  const fields = { port: option("--port"), level: count("-l") };
  const commands = Array.from({ length: 30 }, (_, index) => command({ name: `c${index}`, fields }));
  assert.throws(() => command({ name: "tool", commands }).parse(["-" + "x".repeat(1e5), "c0"]), {
    kind: "unexpected argument",
    value: "-x",
  });
});

test.run();
