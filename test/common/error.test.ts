import assert from "node:assert/strict";
import { ArgumentsError } from "pico-argv";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";

const messageOf = (kind, details) => new ArgumentsError(kind, details).message;

test("a program can throw its own", () => {
  const cause = new Error("too wide");
  const error = new ArgumentsError("invalid value", { key: "-w", value: "9", cause });
  assert.ok(error instanceof Error);
  assert.deepEqual({ ...error }, { name: "ArgumentsError", kind: "invalid value", key: "-w", value: "9", cause });
  assert.match(error.stack, /^ArgumentsError: invalid value "9" for -w: too wide\n/);
  assert.equal(messageOf("missing argument"), "missing argument");
  assert.equal(messageOf("repeated option", { key: "-w" }), "repeated option -w");
});

test("the reason is a thrown string or message, and nothing else", () => {
  const reasonOf = (cause) => messageOf("invalid value", { cause }).slice("invalid value".length);
  assert.equal(reasonOf("why"), ": why");
  assert.equal(reasonOf({ message: "why" }), ": why");
  for (const cause of [null, 5, {}, Object.create(null), Symbol("why")]) assert.equal(reasonOf(cause), "");
});

test("no control character reaches a message", () => {
  const value = 'a\n\x1b[2J\x7f\x9b"é';
  assert.equal(messageOf("unexpected argument", { value }), 'unexpected argument "a\\n\\u001b[2J%7F%C2%9B\\"é"');
  assert.equal(messageOf("invalid value", { key: "-\x1b", cause: "a\nb" }), "invalid value for -%1B: a%0Ab");
  assert.equal(new ArgumentsError("unexpected argument", { value }).value, value);
});

test("instanceof holds between any two entries", () => {
  for (const thrower of entries) {
    const error = errorOf(() => thrower.Arguments.fromVec(["x"]).finish());
    for (const catcher of entries) assert.ok(error instanceof catcher.ArgumentsError);
  }
});

test("instanceof is false for anything else", () => {
  const namesake = Object.assign(new Error(), { name: "ArgumentsError" });
  for (const other of [new Error(), namesake, null, undefined, "text", 5]) {
    assert.equal(other instanceof ArgumentsError, false);
  }
});

test("a subclass is an ArgumentsError under any name, but not the reverse", () => {
  class UsageError extends ArgumentsError {
    name = "UsageError";
  }
  for (const entry of entries) assert.ok(new UsageError("missing argument") instanceof entry.ArgumentsError);
  assert.ok(new UsageError("missing argument") instanceof UsageError);
  assert.equal(new ArgumentsError("missing argument") instanceof UsageError, false);
});

test.run();
