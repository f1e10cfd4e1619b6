// The members of Arguments, on every entry. The syntax features are in syntax.test.ts.
import assert from "node:assert/strict";
import { int, uint } from "pico-argv";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { refuses } from "../support/errors.ts";
import { withArgs } from "../support/process.ts";

const each = (name, check) => test(name, () => forEntries([], check));

each("a parser works on its own copy of the arguments", (_, { Arguments }) => {
  for (const make of [(argv) => new Arguments(argv), Arguments.fromVec]) {
    const argv = ["-v", "a", "--", "b"];
    const args = make(argv);
    argv[1] = "changed";
    assert.equal(args.contains("-v"), true);
    assert.deepEqual(args.free(), ["a", "b"]);
    assert.deepEqual(argv, ["-v", "changed", "--", "b"]);
  }
});

each("fromEnv reads the program's arguments", (_, { Arguments }) => {
  const args = withArgs(["-v", "a"], () => Arguments.fromEnv());
  assert.deepEqual(args.remaining(), ["-v", "a"]);
});

each("subcommand takes the first remaining argument", (parse) => {
  const args = parse("remote", "-v", "add", "x");
  assert.equal(args.subcommand(), "remote");
  assert.equal(args.subcommand(), undefined);
  args.contains("-v");
  assert.equal(args.subcommand(), "add");
  assert.deepEqual(args.free(), ["x"]);
  assert.equal(args.subcommand(), undefined);
  assert.equal(parse("").subcommand(), "");
});

each("subcommand leaves what starts with a dash or follows --", (parse) => {
  for (const argv of [["-"], ["-5"], ["--", "build"], ["-x", "build"]]) {
    const args = parse(...argv);
    assert.equal(args.subcommand(), undefined);
    assert.deepEqual(args.remaining(), argv);
  }
});

each("contains takes one occurrence, the leftmost of any alias", (parse) => {
  const args = parse("--verbose", "a", "-v");
  assert.equal(args.contains(["-v", "--verbose"]), true);
  assert.deepEqual(args.remaining(), ["a", "-v"]);
  assert.equal(args.contains(["-v", "--verbose"]), true);
  assert.equal(args.contains(["-v", "--verbose"]), false);
  assert.equal(args.contains([]), false);
});

each("keys match exactly and case-sensitively", (parse) => {
  const args = parse("--verb", "--verbosely", "--Verbose", "-V", "verbose", "-help");
  assert.equal(args.contains(["-v", "--verbose"]), false);
  assert.equal(args.optValueFromStr(["-v", "--verbose"]), undefined);
  assert.equal(args.contains("-help"), true);
  assert.equal(parse("-name", "x").valueFromStr("-name"), "x");
  assert.equal(parse("-🦀", "x").valueFromStr("-🦀"), "x");
});

each("a single-value query takes the leftmost value", (parse) => {
  const args = parse("--width", "1", "-w", "2", "-w", "3", "--width", "4");
  const keys = ["-w", "--width"];
  assert.equal(args.valueFromStr(keys), "1");
  assert.equal(args.valueFromFn(keys, Number), 2);
  assert.equal(args.optValueFromStr(keys, int), 3);
  assert.equal(args.optValueFromFn(keys, BigInt), 4n);
  args.finish();
});

each("an absent option is an error, undefined or an empty list", (parse) => {
  const args = parse("a");
  refuses(() => args.valueFromStr(["-n", "--number"]), "missing option -n/--number", { key: "-n/--number" });
  refuses(() => args.valueFromFn("-n", Number), "missing option -n", { key: "-n", value: undefined });
  assert.equal(args.optValueFromStr("-n"), undefined);
  assert.equal(args.optValueFromFn("-n", Number), undefined);
  assert.deepEqual(args.valuesFromStr("-n"), []);
  assert.deepEqual(args.valuesFromFn("-n", Number), []);
});

each("every value comes in command-line order", (parse) => {
  const argv = ["--include", "2", "a", "-I", "1", "--include", "3"];
  assert.deepEqual(parse(...argv).valuesFromStr(["-I", "--include"]), ["2", "1", "3"]);
  assert.deepEqual(parse(...argv).valuesFromFn(["-I", "--include", "-I"], Number), [2, 1, 3]);
});

each("asking for one alias does not hide the others", (parse) => {
  const args = parse("--include", "a", "-I", "b");
  assert.equal(args.valueFromStr("-I"), "b");
  assert.deepEqual(args.valuesFromStr(["-I", "--include"]), ["a"]);
});

each("a separate value is the very next argument, verbatim", (parse) => {
  for (const value of ["--value", "-k", "-", "", " x ", "'q'", "a=b", "=", "007"]) {
    assert.deepEqual(parse("-k", value).valuesFromStr("-k"), [value]);
  }
});

each("a value is missing at the end, at --, and where its argument is gone", (parse) => {
  refuses(() => parse("--width").optValueFromStr(["-w", "--width"]), "missing value for --width", { key: "--width" });
  refuses(() => parse("-w", "--", "5").valuesFromStr("-w"), "missing value for -w");
  const args = parse("-w", "-h", "20");
  args.contains("-h");
  refuses(() => args.valueFromStr("-w"), "missing value for -w");
});

each("free arguments come one by one", (parse) => {
  const args = parse("a", "1", "2", "b", "3", "4");
  assert.equal(args.freeFromStr(), "a");
  assert.equal(args.freeFromStr(int), 1);
  assert.equal(args.freeFromFn(Number), 2);
  assert.equal(args.optFreeFromStr(), "b");
  assert.equal(args.optFreeFromStr(int), 3);
  assert.equal(args.optFreeFromFn(Number), 4);
  assert.equal(args.optFreeFromStr(), undefined);
  assert.deepEqual(args.free(), []);
  refuses(() => args.freeFromStr(), "missing argument", { key: undefined, value: undefined });
  refuses(() => args.freeFromFn(Number), "missing argument");
});

each("a missing free argument is named", (parse) => {
  const args = parse("a");
  assert.equal(args.freeFromStr(String, "FROM"), "a");
  refuses(() => args.freeFromStr(String, "TO"), "missing argument TO", { key: "TO", value: undefined });
  refuses(() => args.freeFromFn(Number, "TO"), "missing argument TO", { key: "TO" });
  const optional = [args.optFreeFromStr(uint, "N"), args.optFreeFromFn(Number, "N"), args.free(uint, "N")];
  assert.deepEqual(optional, [undefined, undefined, []]);
});

each("an invalid free argument is named, by each query", (parse) => {
  for (const query of ["freeFromStr", "optFreeFromStr", "freeFromFn", "optFreeFromFn", "free"]) {
    const ask = (...argv) => parse(...argv)[query](uint.fromStr, "PID");
    refuses(() => ask("12x"), 'invalid value "12x" for PID: expected a whole number', { key: "PID", value: "12x" });
    refuses(() => ask("-x"), 'unexpected argument "-x"', { key: undefined });
    assert.deepEqual(ask("1", "2"), query === "free" ? [1, 2] : 1);
  }
});

each("a dash, the empty string and numbers are free", (parse) => {
  const argv = ["-", "", "-5", "-0.5", "-.5", "-5.", "-1e3", "-1E-3", "+1"];
  assert.deepEqual(parse(...argv).free(), argv);
  assert.equal(parse("-1").contains("-1"), true);
});

each("any other dash-led argument stops the free queries", (parse) => {
  for (const arg of ["-x", "--x", "---", "-5x", "-1e", "-.", "-e3", "-0x10", "- ", "-5\n", "--5"]) {
    const message = `unexpected argument ${JSON.stringify(arg)}`;
    refuses(() => parse("a", arg).free(), message, { value: arg });
    refuses(() => parse(arg, "a").optFreeFromStr(), message);
  }
  refuses(() => parse("-Infinity").free(), 'unexpected argument "-I…"');
});

each("the first -- ends the options, and a second is text", (parse) => {
  const args = parse("a", "--", "-v", "--", "-o", "x");
  assert.equal(args.contains(["-v", "--"]), false);
  assert.equal(args.optValueFromStr("-o"), undefined);
  assert.deepEqual(args.free(), ["a", "-v", "--", "-o", "x"]);
});

each("dashDash takes all that follows the first --", (parse) => {
  const args = parse("a", "--", "b", "--", "");
  assert.deepEqual(args.dashDash(), ["b", "--", ""]);
  assert.deepEqual(args.dashDash(), []);
  assert.deepEqual(args.remaining(), ["a"]);
  assert.deepEqual(parse("a").dashDash(), []);
});

each("dashDash throws once a free query has taken a word from behind the --", (parse) => {
  for (const query of ["freeFromStr", "optFreeFromStr", "free"]) {
    const args = parse("--", "echo", "hi");
    args[query]();
    refuses(() => args.dashDash(), 'unexpected argument "--"');
  }
});

each("dashDash may follow the free queries that stay ahead of the --", (parse) => {
  const args = parse("host", "--", "echo", "hi");
  assert.deepEqual(
    [args.freeFromStr(), args.dashDash(), args.free(), args.dashDash()],
    ["host", ["echo", "hi"], [], []],
  );
  for (const empty of [parse("host", "--"), parse("host")])
    assert.deepEqual([empty.free(), empty.dashDash()], [["host"], []]);
});

each("remaining consumes nothing, and has the -- only if something follows", (parse) => {
  const args = parse("-x", "-v", "", "--", "b");
  args.contains("-v");
  args.remaining().pop();
  assert.deepEqual(args.remaining(), ["-x", "", "--", "b"]);
  assert.deepEqual(parse("a", "--").remaining(), ["a"]);
  assert.deepEqual(parse("--", "--").remaining(), ["--", "--"]);
  const emptied = parse("--", "b");
  emptied.free();
  assert.deepEqual(emptied.remaining(), []);
});

each("finish names the first leftover", (parse) => {
  parse().finish();
  parse("--").finish();
  refuses(() => parse("a", "-x").finish(), 'unexpected argument "a"', { value: "a", key: undefined });
  refuses(() => parse("").finish(), 'unexpected argument ""');
  refuses(() => parse("--", "b").finish(), 'unexpected argument "b"');
  refuses(() => parse("--", "--", "b").finish(), 'unexpected argument "--"');
});

each("a converter gets one argument, and a class's fromStr keeps its this", (parse) => {
  assert.deepEqual(parse("-n", "10", "-n", "10").valuesFromFn("-n", Number.parseInt), [10, 10]);
  assert.deepEqual(
    parse("a").freeFromFn((...given) => given),
    ["a"],
  );
  class Name {
    text = "";
    static fromStr(text) {
      return Object.assign(new this(), { text });
    }
  }
  assert.ok(parse("a").free(Name)[0] instanceof Name);
});

each("a type may be a plain function", (parse) => {
  const args = parse("-n", "10", "-n", "10", "1", "x");
  assert.deepEqual(args.valuesFromStr("-n", Number.parseInt), [10, 10]);
  refuses(() => args.free(Number), 'invalid value "x"');
  assert.equal(args.freeFromStr(BigInt), 1n);
});

each("of a function with a fromStr, a type means the method, and a Fn query the function", (parse) => {
  const both = Object.assign(() => "function", { fromStr: () => "method" });
  assert.deepEqual([parse("a").freeFromStr(both), parse("a").freeFromFn(both)], ["method", "function"]);
});

each("what a converter throws, and NaN, become an invalid value", (parse) => {
  const cause = new RangeError("too big");
  const refuse = () => {
    throw cause;
  };
  refuses(() => parse("-n", "9").valueFromFn(["--number", "-n"], refuse), 'invalid value "9" for -n: too big', {
    key: "-n",
    value: "9",
    cause,
  });
  refuses(() => parse("x").freeFromFn(Number), 'invalid value "x"', { key: undefined, cause: undefined });
});

each("falsy results are values like any other", (parse) => {
  for (const result of [0, "", false, undefined, null]) {
    const args = parse("-k", "a", "-k", "b", "-k", "c", "x", "y");
    const give = () => result;
    assert.equal(args.valueFromFn("-k", give), result);
    assert.deepEqual(args.valuesFromFn("-k", give), [result, result]);
    assert.equal(args.freeFromFn(give), result);
    assert.deepEqual(args.remaining(), ["y"]);
  }
});

each("a query that throws consumes nothing", (parse) => {
  const argv = ["1", "x", "-n", "1", "-n", "x", "-o", "a", "-o"];
  const args = parse(...argv);
  refuses(() => args.valuesFromStr("-n", uint), 'invalid value "x" for -n: expected a whole number');
  refuses(() => args.valuesFromStr("-o"), "missing value for -o");
  refuses(() => args.free(uint), 'invalid value "x": expected a whole number');
  refuses(() => args.free(), 'unexpected argument "-n"');
  refuses(() => args.finish(), 'unexpected argument "1"');
  assert.deepEqual(args.remaining(), argv);
  assert.deepEqual(args.valuesFromStr("-n"), ["1", "x"]);
  assert.equal(args.freeFromStr(uint), 1);
  refuses(() => args.freeFromStr(uint), 'invalid value "x": expected a whole number');
  assert.equal(args.freeFromStr(), "x");
});

test.run();
