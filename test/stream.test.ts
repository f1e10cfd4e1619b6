import assert from "node:assert/strict";
import { int, uint } from "pico-argv";
import { ArgumentStream } from "pico-argv/stream";
import { test } from "uvu";
import { refuses } from "./support/errors.ts";

/** A stream that has just yielded its first token. */
const atFirst = (...argv) => {
  const stream = new ArgumentStream(argv);
  stream[Symbol.iterator]().next();
  return stream;
};
const namesIn = (stream) => Array.from(stream, (token) => token.key ?? token.value);

test("tokens come in order, a letter each, with their place in argv", () => {
  assert.deepEqual(
    [...new ArgumentStream(["-a🦀", "x", "--long", "-", "-5", "--", "-b", "--"])],
    [
      { kind: "option", key: "-a", index: 0 },
      { kind: "option", key: "-🦀", index: 0 },
      { kind: "free", value: "x", index: 1 },
      { kind: "option", key: "--long", index: 2 },
      { kind: "free", value: "-", index: 3 },
      { kind: "free", value: "-5", index: 4 },
      { kind: "free", value: "-b", index: 6 },
      { kind: "free", value: "--", index: 7 },
    ],
  );
});

test("an option's name is never empty", () => {
  assert.deepEqual(namesIn(new ArgumentStream(["-=", "--=a", "---"])), ["-=", "--=a", "---"]);
});

test("a second loop goes on from the same place, in its own copy of argv", () => {
  const argv = ["-ab", "c"];
  const stream = new ArgumentStream(argv);
  argv.length = 0;
  for (const _ of stream) break;
  assert.deepEqual(namesIn(stream), ["-b", "c"]);
  assert.deepEqual(namesIn(stream), []);
});

test("value takes the attached text, else the next argument, whatever it is", () => {
  for (const argv of [["-w5"], ["-w=5"], ["-w", "5"], ["--width=5"], ["--width", "5"]]) {
    const stream = atFirst(...argv, "next");
    assert.equal(stream.value(uint), 5);
    assert.deepEqual(namesIn(stream), ["next"]);
  }
  for (const text of ["--", "-x", ""]) assert.equal(atFirst("-w", text).value(), text);
  assert.equal(atFirst("--width=", "x").value(), "");
  assert.equal(atFirst("-w0x10").value(Number), 16);
  assert.equal(atFirst("-w==").value(), "=");
});

test("a fault in a value names the option", () => {
  refuses(() => atFirst("--width").value(), "missing value for --width", { key: "--width" });
  const stream = atFirst("-wide", "next");
  refuses(() => stream.value(uint), 'invalid value "ide" for -w: expected a whole number');
  assert.deepEqual(namesIn(stream), ["next"]);
});

test("optValue takes attached text only", () => {
  assert.equal(atFirst("--color=never").optValue(), "never");
  assert.equal(atFirst("-O2").optValue(uint), 2);
  assert.equal(atFirst("--color=").optValue(), "");
  assert.equal(atFirst("--color", "never").optValue(), undefined);
});

test("values takes one or more, up to the next option or --", () => {
  assert.deepEqual(atFirst("-f", "a", "b", "c").values(), ["a", "b", "c"]);
  assert.deepEqual(atFirst("-f1", "-2", "-x", "3").values(int), [1, -2]);
  assert.deepEqual(atFirst("-f", "a", "-", "--", "b").values(), ["a", "-"]);
  assert.deepEqual(atFirst("--key=a", "b").values(), ["a"]);
  assert.deepEqual(atFirst("--", "a", "-b").values(), ["-b"]);
  for (const rest of [[], ["-x"], ["--", "a"]]) refuses(() => atFirst("-f", ...rest).values(), "missing value for -f");
});

test("an =value that nobody read throws at the next step, once", () => {
  const stream = atFirst("--cache=false", "next");
  refuses(() => namesIn(stream), 'unexpected value "false" for --cache', { key: "--cache", value: "false" });
  assert.deepEqual(namesIn(stream), ["next"]);
  refuses(() => namesIn(new ArgumentStream(["-ab="])), 'unexpected value "" for -b');
  refuses(() => atFirst("--cache=false").remaining(), 'unexpected value "false" for --cache');
});

test("remaining gives the unread arguments, raw", () => {
  const stream = atFirst("-abc", "--x=1", "--", "y");
  assert.deepEqual(stream.remaining(), ["-bc", "--x=1", "--", "y"]);
  assert.equal(stream.value(), "bc");
  assert.deepEqual(stream.remaining(), ["--x=1", "--", "y"]);
});

test("unexpected is the error for the current token", () => {
  for (const [arg, value] of Object.entries({ "-xy": "-x", "--wdith=5": "--wdith", file: "file" })) {
    refuses(() => {
      throw atFirst(arg).unexpected();
    }, `unexpected argument "${value}"`);
  }
});

test("longOnly has no clusters, and one spelling for each key", () => {
  const argv = ["-name", "--name", "-n", "--n", "-🦀", "-5", "--", "-x"];
  const keys = ["--name", "--name", "-n", "-n", "-🦀", "-5", "-x"];
  assert.deepEqual(namesIn(new ArgumentStream(argv, { longOnly: true })), keys);
  const stream = new ArgumentStream(["-size=x"], { longOnly: true });
  stream[Symbol.iterator]().next();
  refuses(() => stream.value(uint), 'invalid value "x" for -size: expected a whole number');
});

test.run();
