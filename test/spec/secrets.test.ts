// A variable may hold a secret, so its text is kept out of errors. test/properties/secrets.test.ts tries more.
import assert from "node:assert/strict";
import { command, oneOf, option, range, uint } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

const toolWith = (settings) =>
  command({ name: "tool", fields: { url: option("--url", { env: "APP_URL", ...settings }) } });
const errorFor = (settings, text) => errorOf(() => toolWith(settings).parse([], { env: { APP_URL: text } }));
const toldOf = (settings, text) => errorFor(settings, text).problems.map(({ message }) => message);

const refuse = (cause) => {
  throw cause;
};

test("a refused variable is named without its value, and without what the type threw", () => {
  const text = "https://me:hunter2@host:x/";
  const cause = new TypeError("Invalid URL");
  const settings = { type: () => refuse(cause) };
  const error = errorFor(settings, text);
  const { problems } = toolWith(settings).analyze([], { env: { APP_URL: text } });
  for (const one of [error, ...error.problems, ...problems]) {
    assert.equal(one.message.split("\n")[0], "invalid value for APP_URL: Invalid URL");
    assert.deepEqual([one.kind, one.key, one.value, one.cause], ["invalid value", "APP_URL", undefined, "Invalid URL"]);
    assert.doesNotMatch(one.stack, /hunter2/);
  }
});

test("nor is an item of a list quoted, or a value with no reason", () => {
  const list = { type: uint, multiple: true, delimiter: "," };
  assert.deepEqual(toldOf(list, "1,hunter2"), ["invalid value for APP_URL: expected a whole number"]);
  assert.deepEqual(toldOf({ type: Number }, "hunter2"), ["invalid value for APP_URL"]);
});

test("a reason that shares four characters with the text is left out, in any letter case", () => {
  for (const [type, text] of [
    [JSON.parse, "sk-hunter2"],
    [(text) => refuse(`${text.toUpperCase()} is bad`), "straße"],
    [(text) => refuse(Error(`no file key_${text.slice(3)}.json`)), "hunter2"],
    [() => refuse("try read-only"), "read"],
  ]) {
    assert.deepEqual(toldOf({ type }, text), ["invalid value for APP_URL"]);
  }
});

test("a reason that holds all of a short text is left out too", () => {
  const quoting = (text) => refuse(`got ${JSON.stringify(text.trim().toLowerCase())}`);
  for (const [type, text] of [
    [BigInt, "73x"],
    [JSON.parse, "x39"],
    [(text) => BigInt(`0x${text}`), "Z"],
    ...["739", "739\r", "A3", 'a"b'].map((text) => [quoting, text]),
    [range(quoting, 0, 9), "739"],
  ]) {
    assert.deepEqual(toldOf({ type }, text), ["invalid value for APP_URL"], text);
  }
  const list = { type: quoting, multiple: true, delimiter: ":" };
  assert.deepEqual(toldOf(list, "A3:9F:C2"), Array(3).fill("invalid value for APP_URL"));
  assert.deepEqual(toldOf(list, ":"), Array(2).fill('invalid value for APP_URL: got ""'));
});

test("a short text keeps a reason that does not hold it, and those of our own types", () => {
  assert.deepEqual(toldOf({ type: () => refuse("no such port") }, "739"), ["invalid value for APP_URL: no such port"]);
  for (const text of ["x", "a", "e"]) {
    assert.deepEqual(toldOf({ type: uint }, text), ["invalid value for APP_URL: expected a whole number"]);
  }
  const level = { type: range(uint, 1, 10) };
  assert.deepEqual(toldOf(level, "0"), ["invalid value for APP_URL: expected a number from 1 to 10"]);
});

test("a type with choices lists those, whatever it has said", () => {
  const echoing = { choices: ["info", "warning"], fromStr: refuse };
  for (const type of [oneOf("info", "warning"), echoing]) {
    for (const text of ["warn", "hunter2"]) {
      assert.deepEqual(toldOf({ type }, text), ["invalid value for APP_URL: expected one of info, warning"]);
    }
  }
});

test("a list with 130,000 bad items is a fault like any other", () => {
  const list = { type: uint, multiple: true, delimiter: "," };
  const text = Array(130_000).fill("x").join();
  assert.match(errorFor(list, text).message, /\n {2}and 129980 more\n/);
  assert.equal(toolWith(list).analyze([], { env: { APP_URL: text } }).problems.length, 130_000);
});

test("a value on the line is still quoted", () => {
  const error = errorOf(() => toolWith({ type: uint }).parse(["--url", "x"], { env: { APP_URL: "hunter2" } }));
  assert.match(error.message, /^invalid value "x" for --url: expected a whole number\n/);
});

test.run();
