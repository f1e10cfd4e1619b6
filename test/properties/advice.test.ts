// A build that refuses a line only for a feature that it lacks says how to write that line, and the advice works.
import assert from "node:assert/strict";
import { run } from "pico-argv/cli";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { DECLARED, everyLine, FLAGS, ORDERS, randomLines, sampleOf, summarise, VALUES } from "../support/lines.ts";
import { withArgs } from "../support/process.ts";
import { read } from "../support/reference.js";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

const PAGES = [
  "Options:\n  -v, --verbose\n  -f, -🦀\n  -o, --output <FILE>\n  -I <DIR>",
  "Usage: tool [-vf🦀] [--verbose] [-o file | --output=file] [-Idir]",
];
const ADVICE = "write each option and each value apart";

/** A program for which `expected` is a good result. It requires those options, and its types refuse any other value. */
const parse = (args, order, expected) => {
  const result = { verbose: 0, force: 0, output: [], include: [], free: [] };
  for (const name of order) {
    if (name in FLAGS) {
      while (args.contains(FLAGS[name])) result[name]++;
    } else {
      const type = (text) => (expected[name].includes(text) ? text : Number.NaN);
      if (expected[name].length > 0) result[name].push(args.valueFromStr(VALUES[name], type));
      result[name].push(...args.valuesFromStr(VALUES[name], type));
    }
  }
  return { ...result, free: args.free() };
};

/** What `run` writes to standard error, in this process. */
const complaintOf = async (line, main, help) => {
  const { exitCode, stderr } = process;
  const { write } = stderr;
  let text = "";
  stderr.write = (chunk) => {
    text += chunk;
    return true;
  };
  await withArgs(line, () => run(main, { help })).finally(() => {
    process.exitCode = exitCode;
    stderr.write = write;
  });
  return text;
};

const writtenApart = ({ options, free }) => [
  ...options.flatMap(({ key, value }) => (value === undefined ? [key] : [key, value])),
  "--",
  ...free,
];

const lines = [...everyLine(2), ...sampleOf(everyLine(3), 3000), ...sampleOf(randomLines(6000), 3000)];
const readings = lines.map((line) => ({ line, reading: read(line, DECLARED) })).filter(({ reading }) => reading);

for (const { name, syntax, Arguments } of entries.filter(({ name }) => name !== "full")) {
  test(`${name} says how to write each line that needs a feature which it lacks`, async () => {
    let count = 0;
    for (const { line, reading } of readings) {
      if ([...reading.syntax].every((feature) => syntax.includes(feature))) continue;
      const expected = summarise(reading);
      const apartGives = (order) => parse(Arguments.fromVec(writtenApart(reading)), order, expected);
      // Some orders of queries refuse a value with a dash, with any features. Such a line has a second reason.
      const isPlain = reading.options.every(({ value }) => !/^-./.test(value ?? ""));
      if (reading.hasDashLedValue && !isPlain) continue;
      for (const step of [0, 7, 14]) {
        const order = ORDERS[(count + step) % ORDERS.length];
        const main = () => parse(Arguments.fromEnv(), order, expected);
        const message = await complaintOf(line, main, PAGES[step % 2]);
        assert.ok(message.includes(ADVICE), `${JSON.stringify(line)}, asking for ${order}: ${message}`);
        if (isPlain) assert.deepEqual(apartGives(order), expected);
      }
      count++;
    }
    assert.ok(count > 200, `only ${count} lines`);
  });
}

test.run();
