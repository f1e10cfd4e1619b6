// A variable may hold a secret, so its value stays out of every message.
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

test("a refused variable is named without its value, which the error still has", () => {
  const text = "https://me:hunter2@host:x/";
  const cause = new TypeError("Invalid URL");
  const settings = { type: () => refuse(cause) };
  const error = errorFor(settings, text);
  const { problems } = toolWith(settings).analyze([], { env: { APP_URL: text } });
  for (const one of [error, ...error.problems, ...problems]) {
    assert.equal(one.message.split("\n")[0], "invalid value for APP_URL: Invalid URL");
    assert.deepEqual([one.kind, one.key, one.value, one.cause], ["invalid value", "APP_URL", text, cause]);
    assert.doesNotMatch(one.stack, /hunter2/);
  }
});

test("nor is an item of a list quoted, or a value with no reason", () => {
  const list = { type: uint, multiple: true, delimiter: "," };
  assert.deepEqual(toldOf(list, "1,hunter2"), ["invalid value for APP_URL: expected a whole number"]);
  assert.deepEqual(toldOf({ type: Number }, "hunter2"), ["invalid value for APP_URL"]);
});

test("a reason that repeats the value loses it", () => {
  for (const text of ["hunter2", "-----BEGIN\nhunter2\n", "$& (hunter2"]) {
    for (const wrap of [String, Error]) {
      const type = () => refuse(wrap(`${text} is bad: '${text}'`));
      assert.deepEqual(toldOf({ type }, text), ["invalid value for APP_URL: … is bad: '…'"]);
    }
  }
});

test("a reason that holds the value by chance stays whole", () => {
  for (const [type, text, reason] of [
    [oneOf("info", "warning"), "warn", "expected one of info, warning"],
    [uint, "a", "expected a whole number"],
    [range(uint, 10000, 20000), "1000", "expected a number from 10000 to 20000"],
  ]) {
    assert.deepEqual(toldOf({ type }, text), [`invalid value for APP_URL: ${reason}`]);
  }
});

test("a value on the line is still quoted", () => {
  const error = errorOf(() => toolWith({ type: uint }).parse(["--url", "x"], { env: { APP_URL: "hunter2" } }));
  assert.match(error.message, /^invalid value "x" for --url: expected a whole number\n/);
});

test.run();
