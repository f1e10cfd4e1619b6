import assert from "node:assert/strict";
import { ArgumentsError } from "pico-argv";

/** The `ArgumentsError` that `action` throws. */
export const errorOf = (action) => {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof ArgumentsError) return error;
    throw error;
  }
  assert.fail(`expected an ArgumentsError, but got ${JSON.stringify(result)}`);
};

/** Checks that `action` throws an `ArgumentsError` with this message and these properties. */
export const refuses = (action, message, properties = {}) => {
  const error = errorOf(action);
  assert.equal(error.message, message);
  assert.ok(message.startsWith(error.kind), `the kind is ${error.kind}`);
  for (const [name, value] of Object.entries(properties)) assert.deepEqual(error[name], value);
};
