// `conflicts` and `requires`, and what is said of a missing option.
import assert from "node:assert/strict";
import { bool } from "pico-argv";
import { count, flag, free, option, toggle } from "pico-argv/spec";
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

test("a variable is given", () => {
  for (const name of ["TEST_OUT", "TEST_DRY"]) {
    assert.deepEqual(
      withEnv({ [name]: "1" }, () => faultsOf(fields, "-v", conflicts)),
      [`conflicting options ${name}: cannot be used with -v`],
    );
  }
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

test.run();
