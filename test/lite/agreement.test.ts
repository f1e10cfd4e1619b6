// Lite's promise, on seeded random declarations and lines. Spec is the judge.
import assert from "node:assert/strict";
import fc from "fast-check";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";

const RUNS = Number(process.env.RUNS ?? 1500);

const KEYS = "-a -b -c -o -s -t -h -V -1 -5 -é -😀 --all --out --host --no-out --help --version --a --x.y".split(" ");
const NAMES = ["build", "b", "serve", "help", "true", "7", "toString", "*"];
const TEXTS = [
  ...NAMES,
  "x",
  "red",
  "",
  "-",
  "-3",
  "-15",
  "-1.5",
  "-1e3",
  "a=b",
  "=",
  "---",
  "--=",
  "--=x",
  "-=",
  "-=x",
  "-z",
];

const pick = (...values) => fc.constantFrom(...values);
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const rarely = (arbitrary, otherwise) => fc.oneof({ arbitrary: fc.constant(otherwise), weight: 3 }, arbitrary);

const keys = fc.uniqueArray(pick(...KEYS), { minLength: 1, maxLength: 2 });
const valued = {
  type: pick("int", "colour", "nothing"),
  required: rarely(fc.boolean(), false),
  default: pick("d", "", 0, false, null, undefined),
  multiple: rarely(fc.boolean(), false),
};
const sometimes = rarely(fc.boolean(), false);
const option = fc.oneof(
  fc.tuple(pick("flag"), keys, some({ default: pick(true, false, undefined), negatable: sometimes })),
  fc.tuple(pick("toggle", "count"), keys),
  fc.tuple(pick("option"), keys, some({ ...valued, negatable: sometimes })),
  fc.tuple(
    pick("option"),
    keys,
    fc
      .tuple(pick(true, false, "", "b", null), some({ ...valued, negatable: sometimes, greedy: fc.boolean() }))
      .map(([bare, settings]) => ({ bare, ...settings })),
  ),
);
const free = fc.tuple(pick("free"), pick("FILE", "DIR"), some(valued));
const versioned = {
  version: pick("1.0", "", undefined),
  versionKeys: rarely(pick(["-V"], ["-h", "--a"], []), undefined),
};

const commandOf = (name, field, more = {}) =>
  fc
    .tuple(fc.record({ name, fields: fc.array(field, { maxLength: 3 }), ...more }), some(versioned))
    .map((parts) => Object.assign({}, ...parts));
const leaf = (name) => commandOf(name, fc.oneof({ arbitrary: option, weight: 2 }, free));
const declaration = fc.oneof(leaf(pick("tool")), {
  weight: 2,
  arbitrary: commandOf(pick("tool"), option, {
    commands: fc.uniqueArray(leaf(pick(...NAMES)), { minLength: 1, maxLength: 3, selector: ({ name }) => name }),
    defaultAt: pick(0, 0, 1, 9, 9),
  }),
});

const declare = (entry, { fields, commands, defaultAt, ...settings }) => {
  const types = { int: entry.int, colour: entry.oneOf("red", "x"), nothing: () => undefined };
  const fieldOf = ([kind, keys, given]) =>
    entry[kind](keys, given?.type ? { ...given, type: types[given.type] } : given);
  return entry.command({
    ...settings,
    // The text by which a page is known.
    about: `About ${settings.name}`,
    fields: Object.fromEntries(fields.map((field, index) => [`field${index}`, fieldOf(field)])),
    commands: commands?.map((child) => declare(entry, child)),
    defaultCommand: commands?.[defaultAt]?.name,
  });
};

/** Lines that are mostly made of the declaration's own words, so that many are valid. */
const linesFor = (given) => {
  const all = [given, ...(given.commands ?? [])];
  const own = all.flatMap(({ fields }) => fields.filter(([kind]) => kind !== "free").flatMap(([, keys]) => keys));
  const key = pick(...own, ...own, ...own.map((key) => key.replace("--", "--no-")), "--help", "--version", "-h", "-V");
  const text = pick(...TEXTS);
  const letters = fc.array(pick(...own, "-h", "-z", "-o", "-s", "-t"), { minLength: 1, maxLength: 4 });
  const name = pick(...all.slice(1).map(({ name }) => name), "x");
  const arg = fc.oneof(
    { arbitrary: pick(...own, "7"), weight: 5 },
    { arbitrary: key, weight: 2 },
    { arbitrary: text, weight: 2 },
    { arbitrary: name, weight: 2 },
    pick("--", "--", "help", ...KEYS.slice(8, 14)),
    fc.tuple(key, pick("=", ""), text).map((parts) => parts.join("")),
    letters.map((keys) => `-${keys.map((key) => key.replace(/^-+/, "")).join("")}`),
  );
  const lineOf = (most, ...end) =>
    fc.tuple(fc.array(name, { maxLength: 1 }), fc.array(arg, { maxLength: most }), ...end).map((parts) => parts.flat());
  // Few long lines are free of faults, as one for the version has to be.
  const line = fc.oneof({ arbitrary: lineOf(5), weight: 9 }, lineOf(2, pick("--version", "-V")));
  return fc.array(line, { minLength: 20, maxLength: 20 });
};

/** What a caller can tell of a parse, but for the words of a fault and the layout of a page. */
const outcomeOf = (action) => {
  try {
    return { result: action() };
  } catch (error) {
    if (error instanceof TypeError) {
      // A slip in our own code throws a `TypeError` too.
      assert.match(error.message, /^command |^\S+: (invalid|missing|repeated|unexpected|unknown) /);
      return { isRefused: true };
    }
    assert.ok(error instanceof spec.ArgumentsError, error.stack);
    if (error.kind === "version") return { version: error.message };
    return error.kind === "help" ? { page: error.message.split("\n")[0] } : { fault: error.kind };
  }
};

test("with any declaration that lite accepts, every line gives what spec gives", () => {
  const seen = { result: 0, fault: 0, page: 0, version: 0, isRefused: 0 };
  const cases = declaration.chain((given) => fc.tuple(fc.constant(given), linesFor(given)));
  fc.assert(
    fc.property(cases, ([given, lines]) => {
      const onLite = (argv) => outcomeOf(() => declare(lite, given).parse(argv));
      // A child is checked when a line enters it.
      if ([[], ...(given.commands ?? []).map(({ name }) => [name])].some((argv) => onLite(argv).isRefused)) {
        seen.isRefused++;
        return;
      }
      for (const argv of lines) {
        const actual = onLite(argv);
        seen[Object.keys(actual)[0]]++;
        const line = JSON.stringify(argv);
        assert.deepEqual({ line, ...actual }, { line, ...outcomeOf(() => declare(spec, given).parse(argv)) });
      }
    }),
    { seed: Number(process.env.SEED ?? 23), numRuns: RUNS, endOnFailure: true },
  );
  for (const [outcome, count] of Object.entries(seen)) assert.ok(count > RUNS / 20, `${outcome}: ${count}`);
});

test.run();
