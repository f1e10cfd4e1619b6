// Follows the advice of each message, on every build, and checks each reason against getopt's reading.
import assert from "node:assert/strict";
import { test } from "uvu";
import { complaintOf } from "../support/complaint.ts";
import { entries } from "../support/entries.ts";
import { DECLARED, everyLine, FLAGS, ORDERS, randomLines, sampleOf, summarise, VALUES } from "../support/lines.ts";
import { read } from "../support/reference.js";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

const PAGES = [undefined, "Options:\n  -v, --verbose\n  -f, -🦀\n  -o, --output <FILE>\n  -I <DIR>"];
const ALIASES = Object.values({ ...FLAGS, ...VALUES });

/** A program that takes any number of each option, or else one at most of all but `-I`. It may require an output. */
const parse = (args, { order, isOnce, isRequired }) => {
  const result = { verbose: 0, force: 0, output: [], include: [] };
  for (const name of order) {
    if (name in FLAGS) {
      while (!(isOnce && result[name]) && args.contains(FLAGS[name])) result[name]++;
    } else if (name === "output" && (isOnce || isRequired)) {
      const first = isRequired ? args.valueFromStr(VALUES.output) : args.optValueFromStr(VALUES.output);
      result.output = [first ?? [], isOnce ? [] : args.valuesFromStr(VALUES.output)].flat();
    } else {
      result[name] = args.valuesFromStr(VALUES[name]);
    }
  }
  return { ...result, free: args.free() };
};

/** The keys of each argument as getopt meets them, though the line may be faulty. `hasValue` marks a flag with an `=`. */
const keysIn = (line) => {
  const keys = [];
  for (let index = 0; index < line.length && line[index] !== "--"; index++) {
    const [name] = line[index].split("=");
    const own = name.startsWith("--") ? [name] : [...name.replace(/^[^-].*|^-/, "")].map((letter) => `-${letter}`);
    const end = own.findIndex((key) => DECLARED.valueKeys.includes(key));
    const hasEquals = name !== line[index];
    keys.push(...own.slice(0, end + 1 || undefined).map((key, at) => ({ key, hasValue: hasEquals && !own[at + 1] })));
    if (end >= 0 && end === own.length - 1 && !hasEquals) index++;
  }
  return keys;
};

/** The keys of a valid `arg` as getopt reads them, and then the value in it, if there is one. */
const piecesOf = (arg) => {
  const alone = read([arg], DECLARED)?.options;
  const keys = (alone ?? read([arg, "next"], DECLARED)?.options ?? []).map(({ key }) => key);
  return { keys, values: alone?.flatMap(({ value }) => value ?? []) ?? [] };
};

/** How advice has to spell `arg`: with no value in it but a number. */
const formOf = (arg) => {
  const { keys, values } = piecesOf(arg);
  return [...keys, ...values.map((value) => (/^-?\d+(\.\d+)?$/.test(value) ? value : "VALUE"))].join(" ");
};

/**
 * `line` as the advice in `message` would have it, if there is any, with the value that was typed in place of `VALUE`.
 * A user mends the argument that the message names, or else those that have the advice's form.
 */
const follow = (line, message) => {
  const [, subject, form] = /; write (.+?) as (.+)$/.exec(message) ?? [];
  if (!subject) return;
  assert.ok(subject === "it" || (line.includes(subject) && !form.includes("VALUE")), "it names no value");
  const named = subject === "it" ? JSON.parse(/".*?"(?=; write)/.exec(message)?.[0] ?? "null") : subject;
  const isOption = (index) => keysIn(line.slice(0, index + 1)).length > keysIn(line.slice(0, index)).length;
  const isMeant = (arg, index) => isOption(index) && formOf(arg) === form;
  // What is left of a cluster may look like another argument.
  const isNamed = line.some((arg, index) => arg === named && isMeant(arg, index));
  const mended = line.flatMap((arg, index) =>
    isMeant(arg, index) && (arg === named || !isNamed) ? Object.values(piecesOf(arg)).flat() : arg,
  );
  assert.notDeepEqual(mended, line, "the advice is the form of an option as it was typed, and changes it");
  return mended;
};

const checkReason = (line, message, { isOnce }, seen) => {
  assert.doesNotMatch(message, /\b(may|unless|if)\b/);
  assert.ok(message.length <= 107, "with a name and the pointer to the help, it is about 120 characters");
  const [, repeated] = /; (\S+) was given more than once$/.exec(message) ?? [];
  const [, flag] = /; (\S+) takes no value$/.exec(message) ?? [];
  if (repeated) {
    const aliases = ALIASES.find((keys) => keys.includes(repeated));
    assert.ok(isOnce && repeated !== "-I", "the program takes it once");
    assert.ok(keysIn(line).filter(({ key }) => aliases.includes(key)).length > 1, "it is repeated");
    seen.repeated++;
  } else if (flag) {
    assert.ok(DECLARED.flags.includes(flag), "it is a flag");
    assert.ok(
      keysIn(line).some(({ key, hasValue }) => key === flag && hasValue),
      "it has a value",
    );
    seen.flag++;
  }
};

/** Follows the advice until the line is accepted, or there is none. */
const mend = async (Arguments, typed, program, help, seen) => {
  const reading = read(typed, DECLARED);
  let message = "";
  for (let line = typed; line; line = follow(line, message)) {
    let result: unknown;
    const main = () => {
      result = parse(Arguments.fromEnv(program.list), program);
    };
    message = await complaintOf(line, main, help);
    if (result) {
      assert.deepEqual(result, reading && summarise(reading));
      if (line !== typed) seen.mended++;
      return;
    }
    checkReason(line, message, program, seen);
  }
  // A value with a dash has no one way to be written, and a required option may be missed before the others are known.
  const isPlain = reading?.options.every(({ value = "" }) => !/^-[^\d]|^-\d.*\D/.test(value));
  const isFree = !program.isOnce && !program.isRequired && /^unexpected/.test(message);
  assert.ok(!(isPlain && isFree), `a valid line is left with no advice: ${message}`);
};

const PROGRAMS = [{}, { isOnce: true }, { isRequired: true }, { isOnce: true, list: DECLARED.valueKeys }];
const lines = [...everyLine(2), ...sampleOf(everyLine(3), 3000), ...sampleOf(randomLines(6000), 3000)];

for (const { name, Arguments } of entries) {
  test(`${name}: each reason is true, and each rewriting leads to getopt's reading`, async () => {
    const seen = { mended: 0, repeated: 0, flag: 0 };
    for (const [index, line] of lines.entries()) {
      for (const [step, settings] of PROGRAMS.entries()) {
        const program = { order: ORDERS[(index + 7 * step) % ORDERS.length], ...settings };
        await mend(Arguments, line, program, PAGES[(index + step) % 2], seen).catch((error) => {
          error.message = `${JSON.stringify({ line, ...program })}: ${error.message}`;
          throw error;
        });
      }
    }
    for (const [what, count] of Object.entries(seen)) assert.ok(count > 50, `${what}: ${count}`);
  });
}

test.run();
