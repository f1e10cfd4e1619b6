import assert from "node:assert/strict";
import fc from "fast-check";
import { command, count, flag, free, option, rest } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { faultsOf, parse } from "../support/spec.ts";

test("rest takes all that follows --, and the free fields get none of it", () => {
  const fields = { args: rest("ARG"), files: free("FILE", { multiple: true }) };
  assert.deepEqual(parse(fields, "a -- b -c"), { files: ["a"], args: ["b", "-c"] });
  assert.deepEqual(parse(fields, "-- -- --help"), { files: [], args: ["--", "--help"] });
  assert.deepEqual(parse(fields, "a"), { files: ["a"], args: [] });
  assert.deepEqual(faultsOf({ args: rest("ARG"), file: free("FILE", { required: true }) }, "-x -- a"), [
    'unexpected argument "-x"',
    "missing argument FILE",
  ]);
});

const WRAPPER = { ours: option(["-o", "--ours"]), b: count("-b"), args: rest("ARG", { unknown: true }) };

test("with unknown, it also takes what no field takes, in line order and as typed", () => {
  const args = ["--theirs", "x", "-Wbad"];
  assert.deepEqual(parse(WRAPPER, "--theirs x --ours v -Wbad -b"), { ours: "v", b: 1, args });
  assert.deepEqual(parse({ ...WRAPPER, file: free("FILE") }, "a --x=1 c -- -b").args, ["--x=1", "c", "--", "-b"]);
});

test("an argument with any unknown key goes whole, and none of its letters count", () => {
  assert.deepEqual(parse(WRAPPER, "-bW -hW -Wo x -boW"), { ours: "W", b: 1, args: ["-bW", "-hW", "-Wo", "x"] });
});

test("a fault in one's own option is still a fault", () => {
  assert.deepEqual(faultsOf(WRAPPER, "-b=1 —ours --ours"), [
    'unexpected value "1" for -b',
    'unexpected argument "—ours"',
    "missing value for --ours",
  ]);
  assert.equal(errorOf(() => parse(WRAPPER, "--x --help")).kind, "help");
});

test("it keeps to stopAtFirstFree", () => {
  assert.deepEqual(parse(WRAPPER, "-b ls -b -- a", { stopAtFirstFree: true }).args, ["ls", "-b", "--", "a"]);
});

test("a parent's rest serves the children that have none, but never takes a command's place", () => {
  const commands = [command({ name: "a" }), command({ name: "b", fields: { own: rest("ARG") } })];
  assert.deepEqual(parse(WRAPPER, "-x a -y -- z", { commands }).args, ["-x", "-y", "--", "z"]);
  const result = parse(WRAPPER, "-x b -- z", { commands });
  assert.deepEqual([result.args, result.command.fields.own], [["-x"], ["z"]]);
  assert.deepEqual(faultsOf(WRAPPER, "c", { commands }), ['unknown command "c"']);
});

test("no argument is lost or changed", () => {
  const tool = command({ name: "tool", fields: { b: flag("-b"), args: rest("ARG", { unknown: true }) } });
  const arg = fc
    .string({ unit: fc.constantFrom(..."--Wb1a🦀"), maxLength: 4 })
    .filter((arg) => !/^(--|-b+)$/.test(arg));
  const property = fc.property(fc.array(arg), (args) => assert.deepEqual(tool.parse(args), { b: false, args }));
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the help and analyze show it", () => {
  const declare = (settings) => command({ name: "tool", fields: { args: rest("ARG", settings), file: free("FILE") } });
  assert.equal(declare({}).usage(), "Usage: tool [FILE] [-- <ARG>...]");
  assert.match(
    declare({ unknown: true, help: "Passed on" }).options(),
    /^Arguments:\n {2}\[FILE\]\n {2}\[ARG\]\.\.\. +Passed on\n/,
  );
  assert.deepEqual(declare({}).analyze(["--", "a"]).items, [
    { kind: "free", value: "a", index: 1, field: "args", attached: false },
  ]);
});

test("a -- is forwarded once anything else has been, so a file's name never becomes an option", () => {
  for (const [line, args] of [
    ["-f -- -rf", ["-f", "--", "-rf"]],
    ["a -- -- b", ["a", "--", "--", "b"]],
    ["-f --", ["-f", "--"]],
    ["-b -- -rf", ["-rf"]],
  ]) {
    assert.deepEqual(parse(WRAPPER, line).args, args, line);
  }
});

const STOP = { stopAtFirstFree: true };
const wrapped = (settings, line, more = {}) =>
  Object.values(parse({ name: free("CMD", { required: true }), ...more, args: rest("ARG", settings) }, line, STOP));

test("with stopAtFirstFree, a required free argument may follow the --", () => {
  for (const settings of [{ unknown: true }, {}]) {
    assert.deepEqual(wrapped(settings, "-- ls -l"), ["ls", ["-l"]]);
    assert.deepEqual(wrapped(settings, "-- -x -- y", { more: free("MORE", { required: true }) }), ["-x", "--", ["y"]]);
    assert.deepEqual(wrapped(settings, "-- ls -l", { more: free("MORE") }), ["ls", undefined, ["-l"]]);
  }
  assert.deepEqual(parse({ name: free("CMD"), args: rest("ARG") }, "-- ls", STOP), { name: undefined, args: ["ls"] });
});

test("so it may for a default child, past its parent's optional one", () => {
  const fields = { name: free("CMD", { required: true }), args: rest("ARG") };
  const settings = { commands: [command({ name: "run", fields, ...STOP })], defaultCommand: "run" };
  assert.deepEqual(parse({ dir: free("DIR") }, "-- ls -l", settings), {
    dir: undefined,
    command: { name: "run", fields: { name: "ls", args: ["-l"] } },
  });
});

test("with stopAtFirstFree, a later -- starts a plain rest, unless the free fields have room for it and all after", () => {
  assert.deepEqual(wrapped({}, "ls -- -l --"), ["ls", ["-l", "--"]]);
  assert.deepEqual(wrapped({}, "ls --"), ["ls", []]);
  assert.deepEqual(wrapped({}, "ls -- -l", { more: free("MORE") }), ["ls", undefined, ["-l"]]);
  assert.deepEqual(wrapped({}, "ls --", { more: free("MORE") }), ["ls", "--", []]);
  assert.deepEqual(wrapped({}, "ls -- -l", { more: free("MORE", { multiple: true }) }), ["ls", ["--", "-l"], []]);
  assert.deepEqual(wrapped({ unknown: true }, "ls -- -l"), ["ls", ["--", "-l"]]);
});

test("a child's page shows its parent's rest, unless it has its own", () => {
  const commands = [command({ name: "a" }), command({ name: "b", fields: { own: rest("OWN") } })];
  const pageOf = (name) => errorOf(() => parse({ args: rest("ARG") }, `${name} --help`, { commands })).message;
  assert.match(pageOf("a"), /^Usage: tool a \[-- <ARG>\.\.\.\]\n\nArguments:\n {2}\[-- <ARG>/);
  assert.doesNotMatch(pageOf("b"), /ARG/);
});

test.run();
