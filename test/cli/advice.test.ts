// What `run` says of a key that the page names. `test/properties/advice.test.ts` tries many more lines.
import assert from "node:assert/strict";
import { test } from "uvu";
import { evaluate, words } from "../support/process.ts";

const PAGE = "Usage: tool [-v] [-f] [-n <N>] [-I <DIR>] [--color <WHEN>] [--force] [--src] [--all]";
const OPTIONAL = 'args.optValueFromStr("-n", uint)';
const REQUIRED = 'args.valueFromStr(["-n", "--number"], uint)';

/** What the program says to `line`, without its name and the pointer to the help. It never asks for `--all`. */
const told = (entry, line, query = OPTIONAL, help = PAGE) => {
  const code = `
    import { Arguments, uint } from "pico-argv${entry}";
    import { run } from "pico-argv/cli";
    await run(() => {
      const args = Arguments.fromEnv();
      ${query};
      for (const key of ["-I", "--color"]) args.optValueFromStr(key);
      for (const key of ["-v", "-f", "--force"]) args.contains(key);
      args.finish();
    }, ${JSON.stringify({ name: "tool", help })});`;
  const { status, stderr } = evaluate(code, words(line));
  assert.equal(status, 2, line);
  return stderr.replace(/^tool: |( \(see --help\))?\n$/g, "");
};

const MISPLACED = "for another command, given more than once, or out of place, such as after --";
const APART = "write each option and each value apart";
const UNLESS = `${APART}, unless it has a value but takes none, or is ${MISPLACED}`;

test("an argument that the build cannot read is told how to write it", () => {
  for (const arg of ["-n5", "-Ifoo", "-vf"]) assert.equal(told("", arg), `unexpected argument "${arg}"; ${UNLESS}`);
  assert.equal(told("/minimal", "--color=auto"), `unexpected argument "--color=auto"; ${UNLESS}`);
  assert.equal(told("", "-fv", OPTIONAL, "Usage: tool [-vf]"), `unexpected argument "-fv"; ${UNLESS}`);
});

test("so is a key that the order of the queries has left of a cluster", () => {
  assert.equal(told("/full", "-vn 5"), `unexpected argument "-n"; ${UNLESS}`);
});

test("where that is not the trouble, the true reason stands beside it", () => {
  assert.equal(told("", "--force=false"), `unexpected argument "--force=false"; ${UNLESS}`);
  assert.equal(told("/full", "-n5 -n6"), `unexpected argument "-n6"; ${UNLESS}`);
  assert.equal(told("/full", "-vvv"), `unexpected argument "-vv"; ${UNLESS}`);
});

test("a key with its value that looks like a slip for a long key is told of both", () => {
  assert.equal(told("", "-Isrc"), `unexpected argument "-Isrc"; did you mean --src? If not, ${UNLESS}`);
});

test("a key that is left over may be repeated, out of place, or for another command on the same page", () => {
  for (const line of ["-v -v", "-- --force", "--all"]) {
    assert.equal(told("", line), `unexpected argument "${words(line).at(-1)}"; it may be ${MISPLACED}`);
  }
  assert.equal(told("", "--color a --color b"), `unexpected argument "--color"; it may be ${MISPLACED}`);
});

test("a key that the page does not name gets no advice", () => {
  for (const arg of ["-x5", "--banana=5"]) assert.equal(told("", arg), `unexpected argument "${arg}"`);
});

test("a required option that is joined to more text is pointed out, with a page or none", () => {
  for (const [entry, line] of [
    ["", "-n5"],
    ["", "-vn 5"],
    ["/minimal", "--number=5"],
  ]) {
    for (const help of [PAGE, ""]) {
      const expected = `missing option -n/--number; if ${words(line)[0]} is the cause, ${APART}`;
      assert.equal(told(entry, line, REQUIRED, help), expected);
    }
  }
  assert.match(told("", "-n\x1b[2J", REQUIRED), /; if -n%1B\[2J is the cause/);
  assert.match(told("", `-n${"5".repeat(9999)}`, REQUIRED), /^missing option -n.{0,300} value apart$/);
});

test("so is a key whose value a build with clusters cannot find", () => {
  assert.equal(told("/combined-flags", "-n5"), `missing value for -n; if -n5 is the cause, ${APART}`);
  assert.equal(
    told("/combined-flags", "-Imain a"),
    `invalid value "a" for -n: expected a whole number; if -Imain is the cause, ${APART}`,
  );
});

test("an argument that cannot be the cause is not pointed out", () => {
  for (const line of ["", "-vf --color=auto", "-- -n5"])
    assert.equal(told("", line, REQUIRED), "missing option -n/--number");
  assert.equal(told("", "-n"), "missing value for -n");
  assert.equal(told("/full", "-nx"), 'invalid value "x" for -n: expected a whole number');
});

test.run();
