// The three syntax features, on each entry that has them and each that lacks them.
import assert from "node:assert/strict";
import { uint } from "pico-argv";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { refuses } from "../support/errors.ts";
import { withArgs } from "../support/process.ts";

const on = (needs, name, check) => test(name, () => forEntries(needs, check));

on(["eq"], "only the first = separates", (parse) => {
  const args = parse("--key=a=b", "-k=c", "--key=", "-k==", "-name=d", "--keys=e");
  assert.deepEqual(args.valuesFromStr(["-k", "--key", "-name"]), ["a=b", "c", "", "=", "d"]);
  assert.deepEqual(args.remaining(), ["--keys=e"]);
});

on(["no eq"], "without eq-separator, --key=value is left over", (parse) => {
  const args = parse("--key=a");
  assert.equal(args.optValueFromStr("--key"), undefined);
  refuses(() => args.free(), 'unexpected argument "--key=…"');
});

on([], "a flag given a value is left whole", (parse) => {
  const args = parse("-v=1", "--verbose=1");
  assert.equal(args.contains(["-v", "--verbose"]), false);
  assert.deepEqual(args.remaining(), ["-v=1", "--verbose=1"]);
});

on(["attached"], "a short key takes an attached value", (parse) => {
  assert.deepEqual(parse("-w10", "-w-5", "-ww", "-wa=b").valuesFromStr("-w"), ["10", "-5", "w", "a=b"]);
  assert.deepEqual(parse("-🦀é", "-🦁x").valuesFromStr("-🦀"), ["é"]);
  refuses(() => parse("-wx").valueFromStr("-w", uint), 'invalid value "x" for -w: expected a whole number');
});

on(["attached"], "no other key takes an attached value, and a number holds none", (parse) => {
  assert.deepEqual(parse("--width10", "-name10", "-15").valuesFromStr(["--width", "-name", "-1"]), []);
});

on(["attached", "no eq"], "without eq-separator, -k=value is a missing value", (parse) => {
  refuses(() => parse("-k=a", "b").valueFromStr("-k"), "missing value for -k");
});

on(["no attached", "no cluster"], "without short-space-opt, -w10 is left over", (parse) => {
  assert.equal(parse("-w10", "a").optValueFromStr("-w"), undefined);
});

on(["no attached", "cluster"], "without short-space-opt, a key inside a cluster has no value", (parse) => {
  refuses(() => parse("-w10", "a").optValueFromStr("-w"), "missing value for -w");
});

on(["no cluster"], "without combined-flags, -ab is one argument", (parse) => {
  assert.equal(parse("-ab").contains(["-a", "-b"]), false);
});

on(["cluster"], "a cluster gives up its letters in any order", (parse) => {
  const args = parse("-av🦀v$");
  assert.deepEqual(
    ["-🦀", "-v", "-$"].map((key) => args.contains(key)),
    [true, true, true],
  );
  assert.deepEqual(args.remaining(), ["-av"]);
  assert.deepEqual(
    ["-av", "-v", "-v", "-a"].map((key) => args.contains(key)),
    [false, true, false, true],
  );
  args.finish();
});

on(["cluster"], "the last letter of a cluster may take a value", (parse) => {
  const args = parse("-xvf", "a.tar");
  args.contains("-v");
  args.contains("-x");
  assert.equal(args.valueFromStr("-f"), "a.tar");
  assert.deepEqual(args.remaining(), []);
});

on(["cluster", "no attached"], "the last letter may be asked for first", (parse) => {
  const args = parse("-xvf", "a.tar");
  assert.equal(args.valueFromStr("-f"), "a.tar");
  assert.deepEqual(args.remaining(), ["-xv"]);
});

on(["cluster", "eq"], "the last letter may take an =value", (parse) => {
  const args = parse("-abc=code");
  assert.deepEqual(
    ["-a", "-b", "-o"].map((key) => args.contains(key)),
    [true, true, false],
  );
  assert.equal(args.valueFromStr("-c"), "code");
  args.finish();
});

on(["cluster"], "long options, numbers and text after = are not searched for letters", (parse) => {
  assert.equal(parse("--ve", "-1e3", "-a=e", "e", "ae").contains("-e"), false);
});

on(["cluster"], "a partly consumed cluster is neither a free argument nor a value", (parse) => {
  for (const [argv, left] of [
    [["-v5"], "-5"],
    [["-v-"], "--"],
  ]) {
    const args = parse(...argv);
    args.contains("-v");
    refuses(() => args.free(), `unexpected argument "${left}"`);
    assert.throws(() => args.finish(), { kind: "unexpected argument" });
  }
  const args = parse("a", "-o", "-vx");
  args.contains("-v");
  refuses(() => args.valueFromStr("-o"), "missing value for -o");
  const partly = parse("-vx");
  partly.contains("-v");
  refuses(() => partly.finish(), 'unexpected argument "-x"');
});

const AMBIGUOUS = ["attached", "cluster"];

on(AMBIGUOUS, "with no list, a value's key is found at the front of what is left", (parse) => {
  const args = parse("-vofile", "-Ihome");
  assert.equal(args.optValueFromStr("-o"), undefined);
  args.contains("-v");
  assert.deepEqual(args.valuesFromStr("-o"), ["file"]);
  assert.equal(args.valueFromStr("-I"), "home");
});

on(AMBIGUOUS, "with no list, a value that was passed over never comes after a later one", (parse) => {
  const args = parse("-vI", "a", "--include", "b");
  assert.equal(args.valueFromStr(["-I", "--include"]), "b");
  args.contains("-v");
  refuses(() => args.valueFromStr(["--include", "-I"]), "missing value for -I");
});

on(AMBIGUOUS, "with the list, no query looks inside a value", (_, { Arguments }) => {
  const list = ["-o", "--output", "-I", "-width"];
  const args = Arguments.fromVec(["-Ihome", "--output", "-v", "-o", "--", "-width", "-h", "-vofile", "--", "-h"], list);
  assert.equal(args.contains("-h"), false);
  assert.deepEqual(args.dashDash(), ["-h"]);
  assert.deepEqual(args.valuesFromStr(["-o", "--output"]), ["-v", "--", "file"]);
  assert.deepEqual(args.remaining(), ["-Ihome", "-width", "-h", "-v"]);
  assert.equal(args.valueFromStr("-width"), "-h");
});

on(AMBIGUOUS, "with the list, a key at the end has a missing value", (_, { Arguments }) => {
  const args = new Arguments(["a", "-vo"], ["-o"]);
  refuses(() => args.valueFromStr("-o"), "missing value for -o");
  assert.deepEqual(args.dashDash(), []);
  assert.deepEqual(args.remaining(), ["a", "-vo"]);
});

on(AMBIGUOUS, "fromEnv takes the list too", (_, { Arguments }) => {
  const args = withArgs(["-Ihome"], () => Arguments.fromEnv(["-I"]));
  assert.equal(args.contains("-h"), false);
});

test.run();
