// In whatever order a program asks, it gets getopt's reading of the line or an error.
import assert from "node:assert/strict";
import { ArgumentsError, fromVec, takeCount, takeFree, takeValues } from "pico-argv/functions";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { DECLARED, everyLine, FLAGS, ORDERS, randomLines, sampleOf, summarise, VALUES } from "../support/lines.ts";
import { read } from "../support/reference.js";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

/** Takes one occurrence of a field, and tells whether there was one. */
const takeOne = (args, name, result) => {
  if (name in FLAGS) return args.contains(FLAGS[name]) && ++result[name];
  const value = args.optValueFromStr(VALUES[name]);
  return value !== undefined && result[name].push(value);
};

// Ways to ask. The last may leave a repeated option behind, so it is only checked for misreads.
const fieldByField = (args, order, result) => {
  for (const name of order) {
    if (name in VALUES) result[name] = args.valuesFromStr(VALUES[name]);
    else while (takeOne(args, name, result));
  }
};
const inTurns = (args, order, result) => {
  while (order.filter((name) => takeOne(args, name, result)).length > 0);
};
const onceEach = (args, order, result) => {
  for (const name of order) takeOne(args, name, result);
};

const withReadings = (lines) =>
  lines.map((line) => {
    const reading = read(line, DECLARED);
    return { line, reading, expected: reading && JSON.stringify(summarise(reading)) };
  });

const exhaustive = withReadings([...everyLine(2), ...sampleOf(everyLine(3), 2000)]);
const random = withReadings(sampleOf(randomLines(2500), 600));

const check = (entry, list, cases, ask) => {
  let accepted = 0;
  for (const { line, reading, expected } of cases) {
    const isInSyntax = reading && [...reading.syntax].every((feature) => entry.syntax.includes(feature));
    const mustAccept = ask !== onceEach && isInSyntax && (entry.takesList ? list : !reading.hasDashLedValue);
    for (const order of ORDERS) {
      const fail = (fault) => assert.fail(`${JSON.stringify(line)}, asking ${ask.name} for ${order}: ${fault}`);
      const result = { verbose: 0, force: 0, output: [], include: [], free: [] };
      try {
        const args = entry.Arguments.fromVec(line, list);
        ask(args, order, result);
        result.free = args.free();
      } catch (error) {
        if (!(error instanceof entry.ArgumentsError)) throw error;
        if (mustAccept) fail(`refused with ${error.message}`);
        continue;
      }
      if (JSON.stringify(result) !== expected) fail(`misread as ${JSON.stringify(result)}, not ${expected}`);
      if (!isInSyntax) fail("read with a feature that is off");
      accepted++;
    }
  }
  assert.ok(accepted > 1000, `only ${accepted} parses gave a result`);
};

for (const entry of entries) {
  for (const list of entry.takesList ? [undefined, DECLARED.valueKeys] : [undefined]) {
    const name = list ? `${entry.name} with the list` : entry.name;

    test(`${name} keeps the promise on lines of up to three awkward arguments`, () => {
      check(entry, list, exhaustive, fieldByField);
    });

    test(`${name} keeps the promise on longer lines, however the queries interleave`, () => {
      for (const ask of [fieldByField, inTurns, onceEach]) check(entry, list, random, ask);
    });
  }
}

test("pico-argv/functions gives exactly the reference's reading or refusal, in every order", () => {
  for (const { line, expected } of [...exhaustive, ...random]) {
    for (const order of ORDERS) {
      const result = { verbose: 0, force: 0, output: [], include: [], free: [] };
      let actual: string | undefined;
      try {
        const args = fromVec(line, DECLARED.valueKeys);
        for (const name of order)
          result[name] = name in FLAGS ? takeCount(args, FLAGS[name]) : takeValues(args, VALUES[name]);
        result.free = takeFree(args);
        actual = JSON.stringify(result);
      } catch (error) {
        if (!(error instanceof ArgumentsError)) throw error;
      }
      if (actual !== expected) assert.fail(`${JSON.stringify(line)}, asking for ${order}: ${actual}, not ${expected}`);
    }
  }
});

test.run();
