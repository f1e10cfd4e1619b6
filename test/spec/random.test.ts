// Random declarations, read on random lines.
import assert from "node:assert/strict";
import fc from "fast-check";
import { ArgumentsError } from "pico-argv";
import { command, count, flag, free, option, rest, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { read } from "../support/reference.js";

const KEYED = [
  [flag, {}],
  [flag, { negatable: true }],
  [toggle, {}],
  [count, {}],
  [option, {}],
  [option, { multiple: true }],
  [option, { variadic: true }],
  [option, { bare: true }],
  [option, { bare: true, greedy: true }],
];
const FREES = [[], [], [{}], [{ required: true }], [{ required: true }, {}], [{ multiple: true }]];
/** The keys that nobody declares, which the wrapped program takes as flags. */
const THEIRS = ["-X", "-Y", "--theirs"];

/** A command's plan. Each level has letters of its own, so no key is a parent's. */
const planAt = (depth, name) =>
  fc.record({
    name: fc.constant(name),
    letters: fc.constant(["ab", "cd", "ef"][depth]),
    keyed: fc.array(fc.constantFrom(...KEYED), { maxLength: 2 }),
    frees: fc.constantFrom(...FREES),
    restSettings: fc.constantFrom(undefined, {}, { unknown: true }, { unknown: true }),
    stopAtFirstFree: fc.constantFrom(false, false, true),
    children:
      depth < 2
        ? fc.oneof(fc.constant([]), fc.tuple(...["one", "two"].map((name) => planAt(depth + 1, name + depth))))
        : fc.constant([]),
    hasDefault: fc.boolean(),
  });

const declare = ({ name, letters, keyed, frees, restSettings, stopAtFirstFree, children, hasDefault }) =>
  command({
    name,
    stopAtFirstFree,
    fields: Object.fromEntries([
      ...keyed.map(([kind, settings], at) => [letters[at], kind([`-${letters[at]}`, `--${letters[at]}x`], settings)]),
      ...frees.map((settings, at) => [`free${at}`, free("FREE", settings)]),
      ...(restSettings ? [[`rest ${name}`, rest("REST", restSettings)]] : []),
    ]),
    commands: children.map(declare),
    defaultCommand: hasDefault ? children[0]?.name : undefined,
  });

/** Each `#` becomes a value that stands nowhere else in the line. */
const lineOf = (names) =>
  fc
    .array(
      fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom("#", "#", "--", ...names) },
        { weight: 2, arbitrary: fc.constantFrom(...THEIRS, "-XY") },
        { weight: 2, arbitrary: fc.constantFrom("-a", "-b", "-c", "-d", "-e", "-ab", "--ax=#", "-c#", "--no-cx") },
      ),
      { maxLength: 6 },
    )
    .map((args) => args.map((arg, index) => arg.replace("#", `#${index}#`)));

const NAMES = ["one0", "two0", "one1", "two1"];

const attempt = (tool, line) => {
  try {
    return tool.parse(line);
  } catch (error) {
    if (!(error instanceof ArgumentsError)) throw error;
  }
};

/** Calls `check` on many lines for each plan, and fails unless it says that enough of them were of interest. */
const forLines = (plans, names, check) => {
  let found = 0;
  const lines = fc.array(lineOf(names), { minLength: 30, maxLength: 30 });
  const property = fc.property(plans, lines, (plan, lines) => {
    const tool = declare(plan);
    for (const line of lines) if (check(tool, line, plan)) found++;
  });
  fc.assert(property, { seed: 1, numRuns: 400, unbiased: true });
  assert.ok(found > 300, `only ${found} lines were of interest`);
};

test("each argument is accounted for, or the line is refused", () => {
  forLines(planAt(0, "tool"), NAMES, (tool, line) => {
    const { items, problems } = tool.analyze(line);
    const covered = items.flatMap(({ index, values = [], attached }) =>
      Array.from({ length: 1 + values.length - attached }, (_, offset) => index + offset),
    );
    assert.match(line.filter((_, index) => !covered.includes(index)).join(), /^(--)?$/);
    const result = attempt(tool, line);
    assert.equal(!result, problems.length > 0);
    if (!result) return;
    assert.ok(items.every(({ kind, field }) => field || kind === "command"));
    const valuesIn = (text) => (text.match(/#\d#/g) ?? []).sort();
    assert.deepEqual(valuesIn(JSON.stringify(result)), valuesIn(line.join()));
    return true;
  });
});

const withoutStop = (plan) => ({ ...plan, stopAtFirstFree: false, children: plan.children.map(withoutStop) });

const fieldsIn = (result) => (result ? [result.fields ?? result, ...fieldsIn(result.command)] : []);

// After stopAtFirstFree, a wrapper forwards options as the wrapped program's, though getopt had them as free.
test("what a rest forwards reads the same to getopt as it did in the line", () => {
  forLines(planAt(0, "tool").map(withoutStop), ["--", "--", "-X", "-Y", ...NAMES], (tool, line) => {
    const result = attempt(tool, line);
    if (!result) return;
    const { items } = tool.analyze(line);
    const isValue = (at) =>
      items.some(({ index, values, attached }) => index < at && at <= index + values?.length - attached);
    const dashes = line.findIndex((arg, at) => arg === "--" && !isValue(at));
    const isAhead = ({ index }) => dashes < 0 || index < dashes;
    let isOfInterest = false;
    for (const [name, forwarded] of fieldsIn(result).flatMap(Object.entries)) {
      if (!name.startsWith("rest")) continue;
      const own = items.filter(({ field, index }) => field === name && index !== dashes);
      const ahead = own.filter(isAhead).map(({ value }) => value);
      const after = own.slice(ahead.length).map(({ value }) => value);
      if (ahead.length === 0) {
        // The `--` was ours.
        assert.deepEqual(forwarded, after);
        continue;
      }
      const declared = {
        flags: [...THEIRS, ...[..."abcde#0123456"].map((letter) => `-${letter}`), "--no-cx"],
        valueKeys: ["--ax"],
      };
      const expected = read(ahead, declared);
      const actual = read(forwarded, declared);
      assert.deepEqual([actual.options, actual.free], [expected.options, [...expected.free, ...after]]);
      isOfInterest ||= after.length > 0;
    }
    return isOfInterest;
  });
});

// The manual's differences: the parent's names and free arguments come first, and its own rest and settings hold.
test("a line without the default child's name reads as it does with it", () => {
  const plans = planAt(0, "tool")
    .filter((plan) => plan.children.length > 0)
    .map((plan) => ({ ...plan, frees: [], hasDefault: true }));
  forLines(plans, NAMES.slice(2), (tool, line) => {
    const result = attempt(tool, line);
    assert.deepEqual(result, attempt(tool, ["one0", ...line]), line.join(" "));
    return result;
  });
});

test.run();
