// `conflicts` and `requires`, and what is said of a missing option.
import assert from "node:assert/strict";
import { bool } from "pico-argv";
import { command, count, flag, free, option, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { withEnv } from "../support/process.ts";
import { faultsOf, parse } from "../support/spec.ts";

const fields = {
  out: option(["-o", "--out"], { default: "a.out", env: "TEST_OUT" }),
  dry: flag(["-d", "--dry"], { negatable: true, default: true, env: "TEST_DRY" }),
  color: toggle("--color"),
  open: option("--open", { bare: true, negatable: true }),
  cache: option("--cache", { type: bool }),
  verbose: count("-v"),
  file: free("FILE"),
};
const conflicts = { conflicts: [Object.keys(fields)] };

test("a conflict names both keys as typed, and lies at the later one", () => {
  const { kind, key, problems } = errorOf(() => parse(fields, "-d --out out", conflicts));
  assert.deepEqual([kind, key, problems[0].index], ["conflicting options", "--out", 1]);
  assert.deepEqual(faultsOf(fields, "-o out -d --cache=no -vv a", conflicts), [
    "conflicting options -d: cannot be used with -o",
    "conflicting options --cache: cannot be used with -o",
    "conflicting options -v: cannot be used with -o",
    "conflicting options FILE: cannot be used with -o",
  ]);
});

test("a default is not given, nor is what is turned off", () => {
  assert.equal(parse(fields, "-d", conflicts).out, "a.out");
  assert.equal(parse(fields, "-o b -d --no-dry --no-color --open --no-open", conflicts).out, "b");
  for (const TEST_DRY of ["0", ""])
    assert.equal(withEnv({ TEST_DRY }, () => parse(fields, "-o b", conflicts)).out, "b");
});

test("the line wins over a variable that it conflicts with, which is then as if unset", () => {
  const unset = parse(fields, "-v", conflicts);
  for (const variables of [{ TEST_OUT: "1" }, { TEST_DRY: "maybe" }, { TEST_OUT: "1", TEST_DRY: "1" }]) {
    const settings = { ...conflicts, requires: { out: ["color"] } };
    assert.deepEqual(
      withEnv(variables, () => parse(fields, "-v", settings)),
      unset,
    );
  }
});

test("a variable stays if it turns its field off, or the line has nothing against it", () => {
  assert.equal(withEnv({ TEST_DRY: "0" }, () => parse(fields, "-v", conflicts)).dry, false);
  assert.equal(withEnv({ TEST_OUT: "b" }, () => parse(fields, "--no-color", conflicts)).out, "b");
  assert.equal(withEnv({ TEST_OUT: "b" }, () => parse(fields, "-v", { conflicts: [["verbose", "dry"]] })).out, "b");
});

test("two variables conflict", () => {
  assert.deepEqual(
    withEnv({ TEST_OUT: "b", TEST_DRY: "1" }, () => faultsOf(fields, "", conflicts)),
    ["conflicting options TEST_DRY: cannot be used with TEST_OUT"],
  );
});

test("an empty variable needs nothing and conflicts with nothing", () => {
  const settings = { ...conflicts, requires: { out: ["color"] } };
  for (const line of ["", "--no-color"]) {
    assert.equal(withEnv({ TEST_OUT: "" }, () => parse(fields, line, settings)).out, "a.out");
  }
  assert.deepEqual(faultsOf(fields, "--out=", { requires: settings.requires }), [
    "missing option --color: --out needs it",
  ]);
});

test("an empty variable is as if unset beside a rival, from the line or from a variable", () => {
  const file = option("--file", { env: "FILE" });
  const url = option("--url", { env: "URL" });
  for (const fields of [
    { file, url },
    { url, file },
  ]) {
    const tool = command({ name: "tool", fields, conflicts: [["file", "url"]] });
    for (const result of [
      tool.parse(["--url", "u"], { env: { FILE: "" } }),
      tool.parse([], { env: { FILE: "", URL: "u" } }),
    ]) {
      assert.deepEqual(result, { file: undefined, url: "u" });
      assert.deepEqual(Object.keys(result), Object.keys(fields));
    }
    assert.deepEqual(tool.parse([], { env: { FILE: "", URL: "" } }), { file: undefined, url: undefined });
  }
  assert.equal(withEnv({ TEST_OUT: "" }, () => parse(fields, "-v", conflicts)).out, "a.out");
});

test("a field is missing once, however many need it", () => {
  const own = (required) => ({ a: flag("--a"), b: option("--b", { required }), c: flag("--c") });
  const requires = { requires: { a: ["b"], c: ["b"] } };
  assert.deepEqual(faultsOf(own(true), "--a", requires), ["missing option --b"]);
  assert.deepEqual(faultsOf(own(false), "--a --c", requires), ["missing option --b: --a needs it"]);
});

test("what an option requires is a missing option that says who needs it", () => {
  const requires = { requires: { verbose: ["color", "out", "file"], open: ["color"], cache: undefined } };
  assert.deepEqual(faultsOf(fields, "-v --no-color", requires), [
    "missing option --color: -v needs it",
    "missing option -o/--out: -v needs it; give it or set TEST_OUT",
    "missing argument FILE: -v needs it",
  ]);
  assert.equal(withEnv({ TEST_OUT: "b" }, () => parse(fields, "-v --color a", requires)).out, "b");
  assert.equal(parse(fields, "--no-open --cache=1", requires).open, false);
});

test("a missing option names its variable", () => {
  const { key, problems } = errorOf(() => parse({ token: option("--token", { required: true, env: "TEST_KEY" }) }, ""));
  assert.deepEqual([key, problems[0].message], ["--token", "missing option --token: give it or set TEST_KEY"]);
});

const SOURCES = { file: option("--file"), url: option(["-u", "--url"], { env: "TEST_URL", default: "a" }) };
const ONE = { requiresOne: [["file", "url"]], conflicts: [["file", "url"]] };

test("requiresOne asks for one of its fields, and with conflicts for exactly one", () => {
  assert.deepEqual(faultsOf(SOURCES, "", ONE), ["missing option --file or -u/--url: give it or set TEST_URL"]);
  assert.equal(parse(SOURCES, "--file a", ONE).file, "a");
  assert.deepEqual(faultsOf(SOURCES, "--file a -u b", ONE), ["conflicting options -u: cannot be used with --file"]);
  assert.equal(withEnv({ TEST_URL: "b" }, () => parse(SOURCES, "", ONE)).url, "b");
  assert.equal(withEnv({ TEST_URL: "" }, () => faultsOf(SOURCES, "", ONE)).length, 1);
  assert.match(errorOf(() => parse(SOURCES, "-h", ONE)).message, /--file <FILE> .*\[required unless: --url\]/);
});

test("its fault names what is listed, and is left out where one of the fields is missing already", () => {
  const faults = (a, b) => faultsOf({ a, b }, "", { requiresOne: [["a", "b"]] });
  const hidden = (key) => flag(key, { hidden: true });
  assert.deepEqual(faults(free("A"), flag("-b")), ["missing option A or -b"]);
  assert.deepEqual(faults(flag("-a"), hidden("-b")), ["missing option -a"]);
  assert.deepEqual(faults(hidden("-a"), hidden("-b")), ["missing option -a or -b"]);
  assert.deepEqual(faults(option("-a", { required: true }), flag("-b")), ["missing option -a"]);
});

test("a list of conflicts may have a gap, as from a condition", () => {
  const settings = { conflicts: [["verbose", undefined]], commands: [command({ name: "run" })] };
  assert.equal(parse({ verbose: count("-v") }, "-v run", settings).verbose, 1);
});

test("an empty variable does not give what another field needs", () => {
  assert.deepEqual(
    withEnv({ TEST_OUT: "" }, () => faultsOf(fields, "-v", { requires: { verbose: ["out"] } })),
    ["missing option -o/--out: -v needs it; give it or set TEST_OUT"],
  );
});

test("nobody is told to set a variable that the line would overrule", () => {
  const told = (required, settings?) => {
    const own = { j: option("--j", { env: "J", required }), y: flag("--y"), z: flag("--z", { env: "Z" }) };
    return withEnv({ J: "1" }, () => faultsOf(own, "--y", { conflicts: [["j", "y"]], ...settings }));
  };
  assert.deepEqual(told(true), ["missing option --j: --y rules it out"]);
  assert.deepEqual(told(false, { requires: { y: ["j"] } }), ["missing option --j: --y needs it; --y rules it out"]);
  assert.deepEqual(told(false, { requiresOne: [["j", "z"]] }), ["missing option --j or --z: give it or set Z"]);
});

test.run();
