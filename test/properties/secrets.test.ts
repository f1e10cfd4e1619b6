// Whatever a type does with the text of a variable, a log of the error does not show it.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import fc from "fast-check";
import { command, flag, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

// A trace holds paths, with which a random text could have four characters in common by chance.
Error.stackTraceLimit = 0;

const CHOICES = ["QXZJ-1", "QXZJ-2"];
const texts = fc.string({ unit: fc.constantFrom(...'qxzjQXZJ0129-_.,/"\\ \nßİΣé🦀'), minLength: 4, maxLength: 40 });

const changes = fc.constantFrom(
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.trim(),
  (text) => text.slice(1, -1),
  (text) => text.slice(-5),
  (text) => `sk-${text}x${text}`,
  JSON.stringify,
);

const throwers = fc.constantFrom(
  (told) => Error(`bad: ${told}`),
  (told) => told,
  (told) => ({ input: told }),
  (told) => Object.assign(Error("refused"), { input: told }),
  (told) => Error("refused", { cause: Error(told) }),
);

const refusing = fc
  .tuple(fc.array(changes, { maxLength: 3 }), throwers, fc.boolean())
  .map(([steps, thrownFor, hasChoices]) => ({
    ...(hasChoices && { choices: CHOICES }),
    fromStr(text) {
      throw thrownFor(steps.reduce((told, change) => change(told), text));
    },
  }));

const types = fc.oneof(
  { weight: 4, arbitrary: refusing },
  fc.constantFrom(
    (text) => JSON.parse(`[${text}!`),
    (text) => new URL(text),
    (text) => BigInt(`${text}!`),
    (text) => RegExp(`(?<${text}`),
  ),
);

const fields = fc.oneof(
  types.map((type) => option("--token", { env: "TOKEN", type })),
  types.map((type) => option("--token", { env: "TOKEN", type, multiple: true, delimiter: "," })),
  fc.constant(flag("--token", { env: "TOKEN" })),
);

const logOf = (error) =>
  [error, ...error.problems]
    .flatMap((one) => [one.message, inspect(one, { showHidden: true, depth: null }), JSON.stringify(one)])
    .join("\0");

test("no four characters of a variable's text stand in the logged error, beyond a type's own choices", () => {
  const logFor = (token, TOKEN) =>
    logOf(errorOf(() => command({ name: "app", fields: { token } }).parse([], { env: { TOKEN } })));
  // Line breaks and spaces are the log's own.
  const runsIn = (text) => Array.from(text.matchAll(/(?=(\S{4}))/g), ([, run]) => run.toLowerCase());
  fc.assert(
    fc.property(fields, texts, (field, text) => {
      const log = logFor(field, text).replaceAll(CHOICES.join(", "), "").toLowerCase();
      // Quotes, commas and backslashes are the log's own too, so a run has none at its ends.
      for (const run of runsIn(text).filter((run) => !/^[",\\]|[",\\]$/.test(run))) {
        assert.ok(!log.includes(run), `${run} is in ${log}`);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.run();
