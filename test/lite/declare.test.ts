// What lite does not have is refused, and never ignored.
import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import { command, count, flag, free, option, toggle } from "pico-argv/spec/lite";
import { test } from "uvu";

const refused = (settings, what, argv = []) => {
  const error = { name: "TypeError", message: `${what} is invalid, or needs pico-argv/spec` };
  assert.throws(() => command({ name: "tool", ...settings }).parse(argv), error);
  assert.throws(() => command({ name: "tool", ...settings }).parse([...argv, "--help"]), error);
};
const child = (settings) => command({ name: "child", ...settings });

test("a command's setting that only spec has is refused, in a child too", () => {
  const names = "abbreviations aliases booleanValues camelCase completions conflicts hidden lastWins longOnly requires";
  for (const name of [...names.split(" "), "requiresOne", "stopAtFirstFree"]) {
    refused({ [name]: true }, name);
    refused({ commands: [child({ [name]: true })] }, name);
  }
});

test("a field's setting that only spec has is refused, on every kind", () => {
  for (const name of "complete delimiter env group hidden hiddenKeys lastWins local variadic".split(" ")) {
    for (const kind of [flag, toggle, count, option, free])
      refused({ fields: { a: kind("--a", { [name]: true }) } }, name);
  }
});

test("a child's fields are checked by each line that depends on them, and cost the other lines nothing", () => {
  const commands = [child({ fields: { a: option("--a", { env: "A" }) } }), command({ name: "sound" })];
  for (const argv of [["child"], ["help", "child"], ["--a", "sound"]]) refused({ commands }, "env", argv);
  refused({ commands, defaultCommand: "child" }, "env");
  assert.equal(command({ name: "tool", commands }).parse(["sound"]).command.name, "sound");
});

test("a setting of another kind of field is refused", () => {
  refused({ fields: { a: flag("--a", { required: true }) } }, "required");
  refused({ fields: { a: toggle("--a", { default: true }) } }, "default");
  refused({ fields: { a: count("--a", { negatable: true }) } }, "negatable");
  refused({ fields: { a: free("A", { bare: true }) } }, "bare");
  refused({ fields: { a: option("--a", { greedy: true }) } }, "a");
  refused({ fields: { a: option("-a", { negatable: true }) } }, "a");
});

test("a shape that only spec has is refused", () => {
  refused({ fields: { a: free("A") }, commands: [child()] }, "a");
  refused({ fields: { a: free("A", { multiple: true }), b: free("B", { required: true }) } }, "b");
  refused({ commands: [child({ commands: [command({ name: "below" })] })] }, "below", ["child"]);
  assert.throws(() => child().help({ width: 40 }), /width is invalid, or needs pico-argv\/spec/);
});

test("a field or a command of spec's is refused", () => {
  refused({ fields: { a: spec.flag("-a") } }, "a");
  assert.throws(() => child({ commands: [spec.command({ name: "a" })] }).parse([]), /needs pico-argv\/spec/);
  assert.throws(() => spec.command({ name: "tool", fields: { a: flag("-a") } }), /a is not a field/);
});

test("a duplicate key or name is refused", () => {
  refused({ fields: { a: flag("-a"), b: option("-a") } }, "-a");
  refused({ fields: { a: flag(["-a", "-a"]) } }, "-a");
  refused({ fields: { a: toggle("--a"), b: flag("--no-a") } }, "--no-a");
  refused({ fields: { a: flag("-a") }, commands: [child({ fields: { b: flag("-a") } })] }, "-a", ["child"]);
  refused({ commands: [child(), child()] }, "child");
});

test("what is faulty in spec is faulty here", () => {
  for (const keys of ["a", "-ab", "--", "--a=b", "--a b", "---a", []]) refused({ fields: { a: flag(keys) } }, "a");
  refused({ fields: { a: free("A"), b: free("B", { required: true }) } }, "b");
  refused({ fields: { command: flag("-c") }, commands: [child()] }, "child");
  refused({ commands: [command({ name: "-a" })] }, "-a");
  refused({ commands: [child()], defaultCommand: "other" }, "other");
});

test("a command with no handler is refused", () => {
  assert.throws(() => child({ commands: [command({ name: "a" })] }).dispatch({}, ["a"]), /^TypeError: a is invalid/);
});

test.run();
