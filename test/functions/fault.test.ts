// This entry makes its errors without the class, so they are checked against it.
import assert from "node:assert/strict";
import fc from "fast-check";
import { ArgumentsError } from "pico-argv";
import { finish, fromVec, takeArgument, takeFlag, takeValue } from "pico-argv/functions";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

test("an error is what the class would have made of it", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"é \n\x1b\x7f\x9b') });
  const thrown = fc.oneof(
    text,
    text.map((message) => new Error(message)),
    fc.constantFrom(undefined, null, 5, {}),
  );
  const property = fc.property(text, text, thrown, (name, value, cause) => {
    const key = `--k${name}`;
    const refuse = () => {
      throw cause;
    };
    for (const [kind, details, action] of [
      ["missing option", { key }, () => takeValue(fromVec([], [key]), key)],
      ["missing value", { key }, () => takeValue(fromVec([key], [key]), key)],
      ["missing argument", { key: name }, () => takeArgument(fromVec([], []), name)],
      ["invalid value", { key, value, cause }, () => takeValue(fromVec([key, value], [key]), key, refuse)],
      ["unexpected value", { key, value }, () => takeFlag(fromVec([`${key}=${value}`], []), key)],
      ["unexpected argument", { value }, () => finish(fromVec([value], []))],
    ]) {
      const [error, expected] = [errorOf(action), new ArgumentsError(kind, details)];
      assert.ok(error instanceof Error);
      for (const name of ["message", ...Object.keys(expected)]) assert.equal(error[name], expected[name]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.run();
