import assert from "node:assert/strict";
import {
  finish,
  fromEnv,
  fromVec,
  int,
  splitAtFirstFree,
  takeArgument,
  takeCount,
  takeDashDash,
  takeFlag,
  takeFree,
  takeOptArgument,
  takeOptValue,
  takeToggle,
  takeValue,
  takeValues,
  uint,
} from "pico-argv/functions";
import { test } from "uvu";
import { errorOf, refuses } from "../support/errors.ts";
import { DECLARED, everyLine } from "../support/lines.ts";
import { withArgs, words } from "../support/process.ts";
import { read } from "../support/reference.js";

const WIDTH = ["-w", "--width"];
const parse = (line) => fromVec(Object.freeze(words(line)), WIDTH);

test("fromEnv reads the program's arguments", () => {
  assert.equal(
    takeValue(
      withArgs(["-w5"], () => fromEnv(["-w"])),
      "-w",
    ),
    "5",
  );
});

test("a flag's query takes all its occurrences", () => {
  const args = parse("-vv --verbose -q -q");
  assert.deepEqual([takeCount(args, ["-v", "--verbose"]), takeFlag(args, "-q")], [3, true]);
  assert.deepEqual([takeCount(args, "-v"), takeFlag(args, "-q")], [0, false]);
  finish(args);
});

test("a toggle is what its last key says", () => {
  const colorOf = (line) => takeToggle(parse(line), ["-c", "--color"], "--no-color");
  assert.deepEqual(["", "--color --no-color", "--no-color -c"].map(colorOf), [undefined, false, true]);
  refuses(() => colorOf("--no-color=1 -c"), 'unexpected value "1" for --no-color');
});

test("the last value wins, and every one is checked", () => {
  assert.equal(takeValue(parse("-w1 --width=2 -w 3"), WIDTH, uint), 3);
  assert.equal(takeOptValue(parse("-w1 --width 2"), WIDTH), "2");
  assert.deepEqual(takeValues(parse("-w1 --width= -vw=a=b -w -- -w -v"), WIDTH), ["1", "", "a=b", "--", "-v"]);
  refuses(() => takeValue(parse("--width x -w1"), WIDTH, Number), 'invalid value "x" for --width');
  refuses(() => takeOptValue(parse("-w1 -vw"), WIDTH), "missing value for -w");
});

test("an absent option is an error, undefined or an empty list", () => {
  refuses(() => takeValue(parse("a"), WIDTH), "missing option -w/--width", { key: "-w/--width" });
  assert.deepEqual([takeOptValue(parse("a"), WIDTH), takeValues(parse("a"), WIDTH)], [undefined, []]);
});

test("falsy results are values like any other", () => {
  for (const result of [0, "", false, undefined, null]) {
    assert.equal(
      takeValue(parse("-w a"), "-w", () => result),
      result,
    );
    assert.equal(
      takeArgument(parse("a"), "A", () => result),
      result,
    );
  }
});

test("free arguments come one by one, while options are still unread", () => {
  const args = parse("-w 1 a -v -2 -- -x");
  assert.equal(takeArgument(args, "FILE"), "a");
  refuses(
    () => takeOptArgument(args, "N", uint),
    `invalid value "-2" for N: expected a whole number from 0 to ${2 ** 53 - 1}`,
    { key: "N" },
  );
  assert.equal(takeOptArgument(args, "N", int), -2);
  assert.equal(takeOptArgument(args, "N"), "-x");
  assert.equal(takeOptArgument(args, "N"), undefined);
  refuses(() => takeArgument(args, "FILE"), "missing argument FILE", { key: "FILE" });
  assert.equal(takeValue(args, "-w"), "1");
});

test("takeFree refuses an option that is left, and finish anything", () => {
  refuses(() => takeFree(parse("a -xy")), 'unexpected argument "-x"', { key: undefined, value: "-x" });
  refuses(() => takeFree(parse("1 a"), uint), 'invalid value "a": expected a whole number', { key: undefined });
  refuses(() => finish(parse("--wdith=1")), 'unexpected argument "--wdith"');
  refuses(() => finish(parse("a -x")), 'unexpected argument "a"');
  refuses(() => finish(fromVec([""], [])), 'unexpected argument ""');
  finish(parse("--"));
});

test("takeDashDash takes all that follows the first --", () => {
  const args = parse("a -w -- b -- c -w --");
  assert.deepEqual(takeDashDash(args), ["c", "-w", "--"]);
  assert.deepEqual(takeDashDash(args), []);
  assert.equal(takeValue(args, "-w"), "--");
  assert.deepEqual(takeFree(args), ["a", "b"]);
});

test("a query that throws consumes nothing", () => {
  const args = parse("-w1 -wx -v -v=no 1 x");
  assert.throws(() => takeValues(args, "-w", uint), { kind: "invalid value" });
  assert.throws(() => takeFree(args), { kind: "unexpected argument" });
  assert.deepEqual(takeValues(args, "-w"), ["1", "x"]);
  refuses(() => takeFlag(args, "-v"), 'unexpected value "no" for -v', { key: "-v", value: "no" });
  refuses(() => takeValues(args, "-v"), "missing value for -v");
  const frees = parse("1 x");
  assert.throws(() => takeFree(frees, uint), { kind: "invalid value" });
  assert.deepEqual(takeFree(frees), ["1", "x"]);
});

test("a slip in the list gives an error or the right answer, never another", () => {
  for (const valueKeys of [
    ["--output", "-I"],
    [...DECLARED.valueKeys, "-v"],
  ]) {
    for (const line of everyLine(2)) {
      let result: unknown;
      try {
        const args = fromVec(line, valueKeys);
        result = [takeCount(args, "-v"), takeCount(args, "-f"), takeValues(args, "-o"), takeFree(args)];
      } catch (error) {
        assert.ok(error.kind);
        continue;
      }
      const { options, free } = read(line, DECLARED);
      const of = (wanted) => options.filter(({ key }) => key === wanted).map(({ value }) => value);
      assert.deepEqual([line, result], [line, [of("-v").length, of("-f").length, of("-o"), free]]);
    }
  }
});

test("splitAtFirstFree cuts before the first free argument, or drops a -- that comes first", () => {
  for (const [line, own, rest] of [
    ["-w log ls -l", "-w log", "ls -l"],
    ["-vw 1 -w2 --width=3 --x a -- b", "-vw 1 -w2 --width=3 --x", "a -- b"],
    ["-w -- -- -- a", "-w --", "-- a"],
    ["-v - a", "-v", "- a"],
    ["-5", "", "-5"],
    ["-v -w", "-v -w", ""],
    ["", "", ""],
  ]) {
    assert.deepEqual(splitAtFirstFree(Object.freeze(words(line)), WIDTH), [words(own), words(rest)]);
  }
});

test("splitAtFirstFree cuts where the reference stops", () => {
  for (const line of everyLine(3)) {
    const reading = read(line, { ...DECLARED, stopAtFirstFree: true });
    if (!reading) continue;
    const [own, rest] = splitAtFirstFree(line, DECLARED.valueKeys);
    assert.deepEqual([line, read(own, DECLARED).options, rest], [line, reading.options, reading.free]);
  }
});

test("finish names the first thing that is left, whichever queries came before", () => {
  const leftAfter = (argv, take) => {
    const args = fromVec(argv, []);
    take(args);
    return errorOf(() => finish(args)).value;
  };
  const one = (args) => takeArgument(args, "FILE");
  assert.equal(leftAfter(["a", "b", "-x"], one), "b");
  assert.equal(leftAfter(["a", "-x", "b"], one), "-x");
  assert.equal(
    leftAfter(["a", "-x", "--", "b"], (args) => [takeDashDash(args), one(args)]),
    "-x",
  );
});

test("takeDashDash throws once another query has taken a word from behind the --", () => {
  for (const query of [(args) => takeArgument(args, "HOST"), (args) => takeOptArgument(args, "HOST"), takeFree]) {
    const args = parse("-- echo hi");
    query(args);
    refuses(() => takeDashDash(args), 'unexpected argument "--"');
  }
  const args = parse("host -- echo hi");
  assert.deepEqual([takeArgument(args, "HOST"), takeDashDash(args), takeFree(args)], ["host", ["echo", "hi"], []]);
});

test("takeArgument reports the value of a mistyped option, and takeFree the option", () => {
  const args = fromVec(words("--singal TERM 12"), ["--signal"]);
  assert.match(errorOf(() => takeArgument(args, "PID", uint)).message, /^invalid value "TERM" for PID/);
  assert.equal(errorOf(() => takeFree(args, uint)).message, 'unexpected argument "--singal"');
});

test.run();
