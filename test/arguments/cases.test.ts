// Lines that other small parsers are known to misread.
import assert from "node:assert/strict";
import { Arguments, bigInt, int, uint } from "pico-argv/full";
import { test } from "uvu";
import { refuses } from "../support/errors.ts";

const parse = (...argv) => Arguments.fromVec(argv);

test("a key does not reach over a consumed flag", () => {
  const args = parse("-n", "-q", "5");
  assert.equal(args.contains("-q"), true);
  refuses(() => args.valueFromStr("-n"), "missing value for -n", { key: "-n" });
});

test("a key does not reach over a consumed option", () => {
  const args = parse("--a", "--b", "x", "y");
  assert.equal(args.valueFromStr("--b"), "x");
  refuses(() => args.valueFromStr("--a"), "missing value for --a");
});

test("a value may look like a flag", () => {
  const args = parse("--args", "--quiet");
  assert.equal(args.valueFromStr("--args"), "--quiet");
  assert.equal(args.contains("--quiet"), false);
});

test("a flag after -- is forwarded", () => {
  const args = parse("--dir", "d", "--", "--fast");
  assert.equal(args.contains("--fast"), false);
  assert.equal(args.valueFromStr("--dir"), "d");
  assert.deepEqual(args.dashDash(), ["--fast"]);
});

test("a long option is no cluster", () => {
  const args = parse("--list");
  assert.equal(args.contains("-s"), false);
  assert.equal(args.contains("--list"), true);
});

test("an attached value that lost a letter is refused", () => {
  const args = parse("-ofile");
  args.contains("-f");
  refuses(() => args.valueFromStr("-o"), "missing value for -o");
});

test("with the list, an attached value loses no letter", () => {
  const args = Arguments.fromVec(["-ofile"], ["-o"]);
  assert.equal(args.contains("-f"), false);
  assert.equal(args.valueFromStr("-o"), "file");
});

test("an attached value leaves the next argument free", () => {
  const args = parse("-Iinc", "main.c");
  assert.deepEqual(args.valuesFromStr("-I"), ["inc"]);
  assert.deepEqual(args.free(), ["main.c"]);
});

test("a negative number is a value or a free argument", () => {
  assert.equal(parse("--offset", "-7").valueFromStr("--offset", int), -7);
  assert.equal(parse("-7").freeFromStr(int), -7);
});

test("a negative number is no cluster", () => {
  const args = parse("-15");
  assert.equal(args.contains("-1"), false);
  assert.deepEqual(args.free(), ["-15"]);
});

test("a value with a dash and a space stays whole", () => {
  const args = parse("-b", "-x yy");
  assert.equal(args.valueFromStr("-b"), "-x yy");
  assert.equal(args.contains("-x"), false);
});

test("an empty value is a value", () => {
  for (const argv of [["-t", ""], ["--title", ""], ["--title="]]) {
    assert.equal(parse(...argv).valueFromStr(["-t", "--title"]), "");
  }
});

test("a value keeps its = and its quotes", () => {
  assert.equal(parse("--url=db?mode=ro").valueFromStr("--url"), "db?mode=ro");
  assert.equal(parse('--text="hi"').valueFromStr("--text"), '"hi"');
});

test("a value that looks like a number stays text", () => {
  assert.equal(parse("-i", "07").valueFromStr("-i"), "07");
  assert.equal(parse("--rev", "12e4567").valueFromStr("--rev"), "12e4567");
  assert.equal(parse("--key", "0xeeeeeeeeeeeeeeeeeeee").valueFromStr("--key"), "0xeeeeeeeeeeeeeeeeeeee");
});

test("a huge integer is refused or exact, never rounded", () => {
  const args = parse("--size", "9007199254740993");
  assert.throws(() => args.valueFromStr("--size", int), { kind: "invalid value", value: "9007199254740993" });
  assert.equal(args.valueFromStr("--size", bigInt), 9007199254740993n);
});

test("zero satisfies a required option", () => {
  assert.equal(parse("--retries", "0").valueFromStr("--retries", uint), 0);
});

test("values keep their order across aliases and spellings", () => {
  assert.deepEqual(parse("--include", "b", "-I", "a", "--include=c").valuesFromStr(["-I", "--include"]), [
    "b",
    "a",
    "c",
  ]);
});

test("a flag does not swallow the word false", () => {
  const args = parse("--all", "false");
  assert.equal(args.contains("--all"), true);
  assert.deepEqual(args.free(), ["false"]);
});

test("a flag given =false is not taken as set", () => {
  const args = parse("--cache=false");
  assert.equal(args.contains("--cache"), false);
  refuses(() => args.finish(), 'unexpected argument "--cache=…"');
});

test("a misspelt option is reported", () => {
  const args = parse("--bsae", "x");
  assert.equal(args.optValueFromStr("--base"), undefined);
  refuses(() => args.free(), 'unexpected argument "--bsae"', { value: "--bsae" });
});

test("the names of Object's members are plain unknown options", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  refuses(() => parse("--constructor").finish(), 'unexpected argument "--constructor"');
  refuses(() => parse("--__proto__", "x").finish(), 'unexpected argument "--__proto__"');
  assert.deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

test("a short key may be any letter", () => {
  assert.equal(parse("-é", "3").valueFromStr("-é"), "3");
});

test("an option's value is not taken for the subcommand", () => {
  const args = parse("--env", "prod", "build");
  assert.equal(args.subcommand(), undefined);
  assert.equal(args.valueFromStr("--env"), "prod");
  assert.equal(args.subcommand(), "build");
});

test("100,000 values all arrive", () => {
  const files = Array.from({ length: 100_000 }, (_, index) => `f${index + 1}`);
  assert.deepEqual(Arguments.fromVec(files.map((file) => `--in=${file}`)).valuesFromStr("--in"), files);
});

test.run();
