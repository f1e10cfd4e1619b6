// The stream and spec read every line exactly as the reference does, and as getopt itself does.
import assert from "node:assert/strict";
import { ArgumentsError } from "pico-argv";
import { command, count, free, option } from "pico-argv/spec";
import { ArgumentStream } from "pico-argv/stream";
import { test } from "uvu";
import { getopt, withGetopt } from "../support/getopt.ts";
import { AWKWARD, DECLARED, everyLine, FLAGS, randomLines, sampleOf, summarise, VALUES } from "../support/lines.ts";
import { read } from "../support/reference.js";

const lines = [...everyLine(2), ...sampleOf(everyLine(3), 4000), ...randomLines(2500)];

const unlessRefused = (parse) => {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof ArgumentsError)) throw error;
  }
};

const readWithStream = (line) => {
  const stream = new ArgumentStream(line);
  const reading = { options: [], free: [] };
  for (const { kind, key, value } of stream) {
    if (kind === "free") reading.free.push(value);
    else if (DECLARED.flags.includes(key)) reading.options.push({ key });
    else if (DECLARED.valueKeys.includes(key)) reading.options.push({ key, value: stream.value() });
    else throw stream.unexpected();
  }
  return reading;
};

const declare = (settings = {}, extra = {}) =>
  command({
    name: "tool",
    ...settings,
    fields: {
      verbose: count(FLAGS.verbose),
      force: count(FLAGS.force),
      output: option(VALUES.output, { multiple: true }),
      include: option(VALUES.include, { multiple: true }),
      free: free("FREE", { multiple: true }),
      ...extra,
    },
  });

test("the stream agrees with the reference on every line", () => {
  for (const line of lines) {
    const reading = read(line, DECLARED);
    const expected = reading && { options: reading.options, free: reading.free };
    assert.deepEqual([line, unlessRefused(() => readWithStream(line))], [line, expected]);
  }
});

test("spec agrees with the reference on every line", () => {
  const tool = declare();
  for (const line of lines) {
    const reading = read(line, DECLARED);
    assert.deepEqual([line, unlessRefused(() => tool.parse(line))], [line, reading && summarise(reading)]);
  }
});

const PREFIXES = ["--v", "--verb", "--vert", "--o", "--out", "--outp", "--outp=a", "--out=a", "--verb=a", "--outputs"];

for (const stopAtFirstFree of [false, true]) {
  withGetopt(`spec agrees with getopt on abbreviations, stopAtFirstFree ${stopAtFirstFree}`, () => {
    const tool = declare(
      { abbreviations: true, stopAtFirstFree },
      { vertical: count("--vertical"), out: count("--out") },
    );
    // Without the two deliberate differences, and the key that getopt cannot have.
    const fair = [...everyLine(2, [...AWKWARD, ...PREFIXES]), ...randomLines(1500, PREFIXES)].filter(
      (line) => !line.some((arg) => /🦀|^-[\d.]|^-[^-].*=/.test(arg)),
    );
    const flags = [...DECLARED.flags, "--vertical", "--out"];
    const readings = getopt(fair, { ...DECLARED, flags, stopAtFirstFree });
    assert.ok(readings.filter(Boolean).length > 500);
    fair.forEach((line, index) => {
      const reading = readings[index];
      const countOf = (name) => reading.options.filter(({ key }) => key === name).length;
      const expected = reading && { ...summarise(reading), vertical: countOf("--vertical"), out: countOf("--out") };
      assert.deepEqual([line, unlessRefused(() => tool.parse(line))], [line, expected]);
    });
  });
}

test("100,000 arguments, good or faulty, and a 1 MB cluster", () => {
  const tool = declare({ abbreviations: true });
  const many = (...args) => Array.from({ length: 100_000 }, () => args).flat();
  assert.equal(tool.parse(many("--out=a", "b")).output.length, 100_000);
  assert.throws(
    () => tool.parse(many("--outptu")),
    ({ problems, message }) => problems.length === 100_000 && message.length < 2000,
  );
  assert.equal(tool.parse(["-" + "v".repeat(1e6)]).verbose, 1e6);
  assert.equal(tool.analyze(["-" + "xy".repeat(500_000)]).problems.length, 2);
});

test.run();
