// The settings of `command`, and the checks on a declaration.
import assert from "node:assert/strict";
import { command, count, flag, free, option, rest, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { withArgs } from "../support/process.ts";
import { faultsOf, parse } from "../support/spec.ts";

test("parse reads the program's arguments by default", () => {
  const result = withArgs(["-v"], () => command({ name: "tool", fields: { v: flag("-v") } }).parse());
  assert.deepEqual(result, { v: true });
});

test("stopAtFirstFree leaves the rest raw", () => {
  const fields = { verbose: count("-v"), rest: free("ARG", { multiple: true }) };
  const settings = { stopAtFirstFree: true };
  assert.deepEqual(parse(fields, "-v script.js -v", settings), { verbose: 1, rest: ["script.js", "-v"] });
  assert.deepEqual(parse(fields, "x -- --help —v", settings).rest, ["x", "--", "--help", "—v"]);
});

test("longOnly takes one dash or two, however the key was declared", () => {
  const fields = {
    name: option("-name", { multiple: true }),
    n: flag("--n"),
    color: flag("-color", { negatable: true, default: true }),
    twelve: flag("-12"),
  };
  const result = { name: ["a", "b"], n: true, color: false, twelve: true };
  assert.deepEqual(parse(fields, "-name a --name=b -n -no-color -12", { longOnly: true }), result);
  assert.deepEqual(faultsOf(fields, "-nn", { longOnly: true }), ['unexpected argument "-nn"']);
});

const PREFIXED = {
  in: flag("--in"),
  include: option("--include"),
  color: flag(["--color", "--colour"], { negatable: true }),
  note: flag("--no-comment"),
};

test("abbreviations take a unique prefix, and an exact name wins", () => {
  const result = parse(PREFIXED, "--in --inc=a --col", { abbreviations: true });
  assert.deepEqual(result, { in: true, include: "a", color: true, note: false });
  assert.equal(parse(PREFIXED, "-c", { abbreviations: true, longOnly: true }).color, true);
  assert.deepEqual(faultsOf(PREFIXED, "--col"), ['unexpected argument "--col"']);
  assert.deepEqual(faultsOf(PREFIXED, "-c- --x", { abbreviations: true }).length, 3);
});

test("an ambiguous prefix lists the candidates", () => {
  assert.deepEqual(faultsOf(PREFIXED, "--i --no-co", { abbreviations: true }), [
    "ambiguous option --i: could be --in or --include",
    "ambiguous option --no-co: could be --no-color or --no-comment",
  ]);
});

const child = (name, settings = {}) => command({ name, ...settings });

const FAULTY = {
  "duplicate key -a": [
    { fields: { a: flag("-a"), b: option(["-b", "-a"]) } },
    { fields: { a: flag(["-a", "-a"]) } },
    { fields: { a: flag("--a"), b: flag("-a") }, longOnly: true },
  ],
  "duplicate key --no-a": [{ fields: { a: flag("--a", { negatable: true }), b: flag("--no-a") } }],
  "a has no key": [{ fields: { a: flag([]) } }],
  "a has no long key to negate": [{ fields: { a: flag("-a", { negatable: true }) } }],
  "a is not a field": [{ fields: { a: "-a" } }, { fields: { a: undefined } }],
  "required B follows an optional argument": [
    { fields: { a: free("A"), b: free("B", { required: true }) } },
    { fields: { a: free("A", { multiple: true }), b: free("B", { required: true }) } },
  ],
  "B follows a list": [
    { fields: { a: free("A", { multiple: true }), b: free("B") } },
    { fields: { a: free("A", { multiple: true, required: true }), b: free("B", { multiple: true, required: true }) } },
  ],
  "more than one rest": [{ fields: { a: rest("A"), b: rest("B") } }],
  "unknown field b": [
    { conflicts: [["a", "b"]] },
    { requires: { a: ["b"] } },
    { requires: { b: ["a"] } },
    { requiresOne: [["a", "b"]] },
  ].map((settings) => ({ fields: { a: flag("-a") }, ...settings })),
  "a needs multiple for delimiter": [option, free].map((kind) => ({ fields: { a: kind("--a", { delimiter: "," }) } })),
  "a needs bare for greedy": [{ fields: { a: option("--a", { greedy: true }) } }],
  "requiresOne has an empty list": [{ requiresOne: [[]] }],
  "unknown command b": [{ defaultCommand: "b" }, { commands: [child("a")], defaultCommand: "b" }],
  "commands[1] is not a command": [{ name: "x" }, undefined, "x"].map((entry) => ({ commands: [child("a"), entry] })),
  "malformed key v": [{ version: "1", versionKeys: ["v"] }],
  "duplicate command a": [{ commands: [child("a"), child("b", { aliases: ["a"] })] }],
  "malformed command name -a": [{ commands: [child("-a")] }],
  "the field name command is taken by the commands": [{ fields: { command: flag("-c") }, commands: [child("a")] }],
};
for (const key of ["a", "-", "--", "-ab", "---a", "--a=b", "--a b", "-="]) {
  FAULTY[`malformed key ${key}`] = [{ fields: { a: flag(key) } }];
}

for (const [setting, shapes] of Object.entries({
  conflicts: [["a", "b"], [["a", "b"], "a"], { a: ["b"] }, "a"],
  requiresOne: [["a", "b"], "a"],
  requires: [{ a: "b" }, { a: null }, ["a", "b"]],
})) {
  const fields = { a: flag("-a"), b: flag("-b") };
  FAULTY[`${setting} needs lists of field names`] = shapes.map((shape) => ({ fields, [setting]: shape }));
}

for (const [setting, value, kinds] of [
  ["negatable", true, [count, free]],
  ["greedy", true, [flag, free]],
  ["delimiter", ",", [flag, rest]],
  ["default", 0, [count, toggle, rest]],
  ["env", "A", [count, free, rest]],
  ["required", true, [flag, count, rest]],
  ["type", Number, [flag, toggle, count, rest]],
  ["multiple", true, [flag, count]],
  ["variadic", true, [flag, free]],
  ["lastWins", true, [flag, free]],
  ["bare", "", [flag, free]],
  ["hint", "A", [flag, free]],
  ["complete", "file", [flag, count]],
  ["unknown", true, [option, free]],
]) {
  const declarations = kinds.map((kind) => ({ fields: { a: kind("--a", { [setting]: value }) } }));
  FAULTY[`a has no use for ${setting}`] = declarations;
}

test("another kind's setting is ignored if it is turned off", () => {
  const settings = { negatable: false, greedy: undefined, unknown: null };
  assert.deepEqual(parse({ a: option("-a", settings), b: free("B", { variadic: false }) }, "-a 1 2"), {
    a: "1",
    b: "2",
  });
});

for (const [fault, declarations] of Object.entries(FAULTY)) {
  test(`a faulty declaration is a TypeError: ${fault}`, () => {
    for (const declaration of declarations) {
      assert.throws(() => child("tool", declaration), { name: "TypeError", message: `command tool: ${fault}` });
    }
  });
}

test("a child may not declare its parent's key", () => {
  const fields = { a: flag("-a") };
  assert.throws(() => child("tool", { fields, commands: [child("run", { fields })] }), {
    name: "TypeError",
    message: "command run: duplicate key -a",
  });
});

test("what only shows under a parent is found however far below it lies", () => {
  const far = (settings) => [child("a", { commands: [child("b", { commands: [child("c", settings)] })] })];
  for (const [own, below, fault] of [
    [{ fields: { a: flag("--no-x") } }, { fields: { x: toggle("--x") } }, "duplicate key --no-x"],
    [{ longOnly: true }, { fields: { a: flag("-x"), b: flag("--x") } }, "duplicate key --x"],
    [{ fields: { a: flag("--x") } }, { fields: { b: flag("-x") }, longOnly: true }, "duplicate key -x"],
    [{ fields: { a: flag("-name") }, longOnly: true }, { longOnly: false }, "malformed key -name"],
    [{ version: "1" }, { versionKeys: ["v"] }, "malformed key v"],
    [{ versionKeys: ["v"] }, { version: "1" }, "malformed key v"],
  ]) {
    const commands = far(below);
    assert.throws(() => child("tool", { ...own, commands }), { name: "TypeError", message: `command c: ${fault}` });
  }
});

test("a declaration is copied, so what it was made from can be used again", () => {
  const settings = { default: "a" };
  const given = { name: "first", fields: { a: option("-a", settings) } };
  const first = command(given);
  settings.default = given.name = "b";
  given.fields.b = flag("-b");
  assert.deepEqual([first.parse([]), first.usage()], [{ a: "a" }, "Usage: first [OPTIONS]"]);
});

test("one field may serve twice, and one child several parents", () => {
  const file = free("FILE", { required: true });
  const shared = child("copy", { fields: { from: file, to: file } });
  assert.deepEqual(parse({ file }, "a copy b c", { commands: [shared] }), {
    file: "a",
    command: { name: "copy", fields: { from: "b", to: "c" } },
  });
  assert.deepEqual(shared.parse(["a", "b"]), { from: "a", to: "b" });
});

test("the keys of two parents may clash only under a longOnly child", () => {
  const middle = child("a", { fields: { b: flag("--x") }, commands: [child("c", { longOnly: true })] });
  assert.throws(() => child("tool", { fields: { a: flag("-x") }, commands: [middle] }), {
    name: "TypeError",
    message: "command c: duplicate key --x",
  });
});

test("an unknown setting is refused, whatever its value, on every kind of field and on a command", () => {
  for (const make of [flag, toggle, count, option, free, rest]) {
    for (const name of ["requried", "keys", "_kind"]) {
      const message = `command tool: a has the unknown setting ${name}`;
      assert.throws(() => parse({ a: make("--a", { [name]: undefined }) }, ""), { name: "TypeError", message });
    }
  }
  assert.throws(() => parse({}, "", { feilds: {} }), { message: "command tool: unknown setting feilds" });
});

test.run();
