// A variable may hold a secret, so its value is kept out of messages.
import assert from "node:assert/strict";
import { bool, command, oneOf, option, range, schema, uint } from "pico-argv/spec";
import { test } from "uvu";
import { z } from "zod";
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

const reasonFor = (type, text) => toldOf({ type }, text)[0].replace("invalid value for APP_URL: ", "");
const saying = (reason) => () => refuse(reason);

test("a list of choices stays whole", () => {
  for (const [text, ...choices] of [
    ["us-east", "us-east-1", "us-east-2"],
    ["read", "read-only", "read-write"],
    ["3.11", "3.11.9", "3.12.4"],
    ["debug, info", "debug", "info", "warn"],
    ["debug ", "debug", "info"],
    ["info\n", "debug", "info"],
    ["europe-north-zone", "europe-north-zone-1", "europe-north-zone-2"],
  ]) {
    assert.equal(reasonFor(oneOf(...choices), text), `expected one of ${choices.join(", ")}`);
    assert.equal(reasonFor(schema(z.enum(choices)), text), z.enum(choices).safeParse(text).error.issues[0].message);
  }
  assert.equal(reasonFor(bool, "true "), "expected true/false, yes/no, on/off or 1/0");
});

test("a type that lists its choices and repeats the value loses the value alone", () => {
  const type = { choices: ["debug", "info"], fromStr: (text) => refuse(`${text} is none of debug, info: ${text}`) };
  for (const text of ["hunter2", "debug, info, hunter2"])
    assert.equal(reasonFor(type, text), "… is none of debug, info: …");
  const quoted = (text) => refuse(`Expected ("debug" | "info") but received "${text}"`);
  assert.equal(reasonFor(quoted, "debug "), 'Expected ("debug" | "info") but received "…"');
  assert.equal(reasonFor({ choices: new Set(["a"]), fromStr: refuse }, "hunter2"), "…");
});

test("a secret that the type has trimmed is still hidden", () => {
  const type = (text) => refuse(`${text.trim()} has expired`);
  for (const text of ["hunter2\n", "hunter2\r\n", " hunter2 ", "\ufeffhunter2"]) {
    assert.equal(reasonFor(type, text), "… has expired");
  }
});

test("a text of four characters is a secret, and one of three is not", () => {
  assert.deepEqual(
    ["1234", "123", "123\t", "    "].map((text) => reasonFor((text) => refuse(`bad: ${text.trim()}`), text)),
    ["bad: …", "bad: 123", "bad: 123", "bad: "],
  );
});

test("a word goes on to either side, with a letter, a digit or an underscore", () => {
  for (const reason of ["try already", "try reading", "try read2", "try read_only"]) {
    assert.equal(reasonFor(saying(reason), "read"), reason);
  }
});

test("a secret beside a hyphen or a dot is hidden", () => {
  for (const hidden of ["open '….pem'", "token sk-… was refused", "no host api.….example", "id-…-old", "…-", ".…"]) {
    const type = (text) => refuse(hidden.replace("…", text.trim()));
    for (const text of ["hunter2", "hunter2\n", "1234"]) assert.equal(reasonFor(type, text), hidden);
  }
  assert.equal(reasonFor(saying("try read-only"), "read"), "try …-only");
});

test("a text that the type has changed or cut is not found, as the manual says", () => {
  for (const [change, text, shown] of [
    [(text) => text.toLowerCase(), "Hunter2", "hunter2"],
    [JSON.stringify, 'hun"ter2', '"hun\\"ter2"'],
    [JSON.stringify, "hun\nter2", '"hun\\nter2"'],
    [(text) => text.slice(0, 6), "hunter2", "hunter"],
  ]) {
    assert.equal(
      reasonFor((text) => refuse(change(text)), text),
      shown,
    );
  }
});

test("a text of sixteen characters is hidden inside a word too", () => {
  const type = (text) => refuse(`no file key_${text}.json`);
  assert.equal(reasonFor(type, "0123456789abcdef"), "no file key_….json");
  assert.equal(reasonFor(type, "0123456789abcde"), "no file key_0123456789abcde.json");
});

test("a value on the line is still quoted", () => {
  const error = errorOf(() => toolWith({ type: uint }).parse(["--url", "x"], { env: { APP_URL: "hunter2" } }));
  assert.match(error.message, /^invalid value "x" for --url: expected a whole number\n/);
});

test.run();
