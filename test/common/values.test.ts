import assert from "node:assert/strict";
import { Arguments, bigInt, bool, char, float, int, oneOf, range, schema, uint } from "pico-argv";
import { fromVec, takeFree } from "pico-argv/functions";
import { test } from "uvu";
import { z } from "zod";
import { refuses } from "../support/errors.ts";

const takes = (type, pairs) => {
  for (const [text, value] of Object.entries(pairs)) assert.deepEqual(type.fromStr(text), value);
};

const rejects = (type, reason, texts) => {
  for (const text of texts) {
    refuses(() => Arguments.fromVec(["--", text]).free(type), `invalid value ${JSON.stringify(text)}: ${reason}`);
  }
};

const NOT_INTEGERS = ["", " 1", "1 ", "1\n", "1.0", "1e3", "0x10", "1,000", "1_000", "+", "-", "--1", "٣", "1n"];
const SAFE = Number.MAX_SAFE_INTEGER;

test("int takes decimal digits and a sign", () => {
  takes(int, { 0: 0, "-0": 0, "007": 7, "+5": 5, "-5": -5, [SAFE]: SAFE, [-SAFE]: -SAFE });
  rejects(int, "expected a whole number", NOT_INTEGERS);
  rejects(int, `expected a whole number from ${-SAFE} to ${SAFE}`, [
    "9007199254740992",
    "-9007199254740992",
    "9".repeat(400),
  ]);
});

test("uint takes no minus", () => {
  takes(uint, { 0: 0, "007": 7, "+5": 5, [SAFE]: SAFE });
  rejects(uint, "expected a whole number", NOT_INTEGERS);
  rejects(uint, `expected a whole number from 0 to ${SAFE}`, ["-5", "-0", "9007199254740992", "9".repeat(400)]);
});

test("bigInt takes any size", () => {
  takes(bigInt, { "-0": 0n, "+007": 7n, "-9007199254740993": -9007199254740993n });
  rejects(bigInt, "expected a whole number", NOT_INTEGERS);
});

test("float takes finite decimals", () => {
  takes(float, { 1: 1, "-.5": -0.5, "2.": 2, "1e-3": 0.001, "+1E3": 1000 });
  rejects(float, "expected a number", ["", " 1", "1,5", "0x10", "NaN", "Infinity", "1e999", ".", "e", "1e", "1.2.3"]);
});

test("bool takes four pairs of words in any case", () => {
  takes(bool, { true: true, YES: true, On: true, 1: true, False: false, no: false, OFF: false, 0: false });
  rejects(bool, "expected true/false, yes/no, on/off or 1/0", ["", "y", "2", "truee", " no", "on\n", "constructor"]);
});

test("char takes one code point", () => {
  takes(char, { a: "a", "🦀": "🦀", "\n": "\n" });
  rejects(char, "expected one character", ["", "ab", "e\u0301", "a\n"]);
});

test("oneOf lists its choices", () => {
  takes(oneOf("png", "jpeg"), { png: "png", jpeg: "jpeg" });
  rejects(oneOf("png", "jpeg"), "expected one of png, jpeg", ["", "PNG", "pn", "length"]);
});

test("range includes both bounds", () => {
  takes(range(int, -1, 3), { "-1": -1, 3: 3 });
  takes(range(bigInt, 0n, 2n ** 64n), { [2n ** 64n]: 2n ** 64n });
  takes(range(Number, 0, 1), { "0x1": 1 });
  rejects(range(Number, 0, 1), "expected a number from 0 to 1", ["2", "x"]);
  rejects(range(float, 0, 1), "expected a number from 0 to 1", ["-0.1", "1.1"]);
  rejects(range(int, 0, 1), "expected a whole number", ["0.5"]);
});

test("range names its own bounds, where those of its type are wider", () => {
  rejects(range(uint, 10, 4000), "expected a number from 10 to 4000", ["-5", "5", "9".repeat(20)]);
  rejects(range(uint, 0, 9), "expected a number from 0 to 9", ["-0"]);
  rejects(range(int.fromStr, -1, 1), "expected a number from -1 to 1", [`-${"9".repeat(20)}`]);
  rejects(range(range(uint, 0, 99), 1, 9), "expected a number from 1 to 9", ["100"]);
  rejects(range(uint, 1, Infinity), `expected a whole number from 0 to ${SAFE}`, ["9".repeat(20)]);
});

test("range leaves any other reason to its type", () => {
  for (const thrown of [new Error("expected a unit"), "expected a unit"]) {
    const seconds = () => {
      throw thrown;
    };
    rejects(range(seconds, 1000, 9000), "expected a unit", ["5"]);
  }
  const worded = () => {
    throw new Error("expected a number from the list");
  };
  rejects(range(worded, 1000, 9000), "expected a number from the list", ["5"]);
  const kilos = (text) => uint.fromStr(text.slice(0, -1)) * 1000;
  rejects(range(kilos, 1000, 9000), `expected a whole number from 0 to ${SAFE}`, ["-5k"]);
});

test("what is no type is the programmer's mistake, on every entry that takes one", () => {
  for (const type of ["number", z.number(), ["a", "b"]]) {
    assert.throws(() => Arguments.fromVec(["-n", "1"]).valueFromStr("-n", type), TypeError);
    assert.throws(() => takeFree(fromVec(["1"], []), type), TypeError);
    assert.throws(() => range(type, 0, 1), TypeError);
  }
});

test("schema gives a Standard Schema's output or its issues", () => {
  takes(schema(z.coerce.number().max(5)), { 3: 3 });
  rejects(schema(z.string().min(3, "too short").startsWith("a", "no a")), "too short; no a", ["b"]);
});

test("schema names the place of each issue", () => {
  const json = (shape) =>
    schema(
      z
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(shape),
    );
  const needed = z.string("needed");
  rejects(json(z.object({ host: needed, ports: z.array(needed) })), "host: needed; ports.0: needed", ['{"ports":[1]}']);
  const issues = [{ message: "bad", path: [{ key: "a" }, Symbol("b")] }, { message: "worse" }];
  rejects(schema({ "~standard": { validate: () => ({ issues }) } }), "a.Symbol(b): bad; worse", ["a"]);
});

test("schema refuses a promise, which may mean an asynchronous schema or a transform that threw", async () => {
  const reason = "the schema threw an error, or is asynchronous";
  rejects(schema(z.string().refine(async () => true)), reason, ["a"]);
  rejects(schema({ "~standard": { validate: () => Promise.reject(new Error("late")) } }), reason, ["a"]);
  rejects(schema(z.string().transform((text) => new URL(text))), reason, ["nope"]);
  await new Promise(setImmediate);
});

test.run();
