import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "uvu";
import { entries } from "../support/entries.ts";

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."--=vo1.e🦀$&\ud83e\0"), maxLength: 5 }),
  fc.string({ unit: "binary" }),
  fc.constantFrom("--", "-v", "-o", "--output", "-vo", "-1"),
);
const keys = fc.array(fc.constantFrom("-v", "-o", "--output", "-1", "-🦀", "-vo", "-$"), { maxLength: 3 });
const KEYED = ["contains", "valueFromStr", "optValueFromStr", "valuesFromStr"];
const query = fc.tuple(
  fc.constantFrom(...KEYED, "subcommand", "freeFromStr", "optFreeFromStr", "free", "dashDash", "finish"),
  keys,
  fc.boolean(),
);

for (const { name, Arguments, ArgumentsError, int, takesList } of entries) {
  test(`${name} answers any queries on any strings with a result, or an ArgumentsError that consumes nothing`, () => {
    const property = fc.property(fc.array(text), fc.array(query), fc.option(keys), (argv, queries, list) => {
      const args = Arguments.fromVec(argv, (takesList && list) || undefined);
      for (const [method, asked, isTyped] of queries) {
        const before = args.remaining();
        try {
          args[method](...(KEYED.includes(method) ? [asked] : []), isTyped ? int : undefined);
          assert.ok(args.remaining().join("").length <= before.join("").length);
        } catch (error) {
          if (!(error instanceof ArgumentsError)) throw error;
          assert.doesNotMatch(error.message, /\p{Cc}/u);
          assert.deepEqual(args.remaining(), before);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
}

test.run();
