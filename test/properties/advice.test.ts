// Follows the advice of each message below `withHelp`, on every build, and checks that it leads to what was meant.
import assert from "node:assert/strict";
import fc from "fast-check";
import { ArgumentsError } from "pico-argv";
import { withHelp } from "pico-argv/cli";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { DECLARED, everyLine, FLAGS, randomLines, sampleOf, summarise, VALUES } from "../support/lines.ts";
import { read } from "../support/reference.js";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

const PAGE = "Options:\n  -v, --verbose\n  -f, -🦀\n  -o, --output <FILE>\n  -I <DIR>";

const build = (args) => {
  const result = { verbose: 0, force: 0 };
  for (const name in FLAGS) while (args.contains(FLAGS[name])) result[name]++;
  for (const name in VALUES) result[name] = args.valuesFromStr(VALUES[name]);
  result.free = [];
  for (let next = args.optFreeFromStr(); next !== undefined; next = args.optFreeFromStr()) result.free.push(next);
  return result;
};
const tool = withHelp("Usage: tool <build>", { build: withHelp(PAGE, build) });

/** `line` as the advice in the error's message would have it, if there is any. */
const follow = (line, { message, value }) => {
  const [, name] = /; did you mean (.*)\? /.exec(message) ?? [];
  if (name) {
    const [typed] = value.endsWith("…") && !value.includes("=") ? [name.slice(1)] : value.split("=");
    return line.map((arg) => (arg.split("=")[0] === typed ? arg.replace(typed, name) : arg));
  }
  if (message.includes("the command comes first")) return ["build", ...line.toSpliced(line.indexOf("build"), 1)];
};

/** Follows the advice until there is none, and gives the last line with its result or its error. */
const mend = (Arguments, line) => {
  try {
    return { line, result: tool(Arguments.fromVec(line, DECLARED.valueKeys)) };
  } catch (error) {
    if (!(error instanceof ArgumentsError)) throw error;
    assert.match(error.message, /^[^;]*(; [^;]*)? \(see --help\)$/, "it has one reason at most");
    const next = follow(line, error);
    assert.notDeepEqual(next, line, "the advice changes the line");
    return next ? mend(Arguments, next) : { line, error };
  }
};

const SLIPS = {
  build: ["biuld", "buil", "Build"],
  "--verbose": ["--verbsoe", "--verbos", "--VERBOSE"],
  "--output": ["--otuput", "--outputs"],
};

/** `line` with a slip in each name that has one, unless that word is a value or a free argument. */
const withSlips = (line, seed) =>
  line.map((arg, index) => {
    const [name] = arg.split("=");
    const before = line.slice(1, index);
    const isName = !index || (read(before, DECLARED) && !before.includes("--"));
    return isName && SLIPS[name] ? arg.replace(name, SLIPS[name][(seed + index) % SLIPS[name].length]) : arg;
  });

// A random cluster such as `--f` is a slip itself.
const lines = [...everyLine(2), ...sampleOf(everyLine(3), 3000), ...sampleOf(randomLines(6000), 3000)].filter(
  (line) => !line.some((arg) => /^--+[^-]{1,2}(=|$)/u.test(arg)),
);
const clusters = fc.sample(fc.stringMatching(/^-[verbosutpf]{2,8}$/), { seed: 1, numRuns: 300 });

for (const { name, syntax, Arguments } of entries) {
  test(`${name}: each piece of advice leads to the line that was meant, and to getopt's reading of it`, () => {
    const seen = { slips: 0, moved: 0 };
    for (const [index, options] of lines.entries()) {
      const meant = ["build", ...options];
      const { line, result } = mend(Arguments, meant);
      assert.deepEqual(line, meant, "a line with no slip gets no advice to change it");
      if (!result) continue;
      assert.deepEqual(result, summarise(read(options, DECLARED)));
      const typed = { slips: withSlips(meant, index), moved: /^-./.test(options[0]) && [...options, "build"] };
      for (const [kind, slipped] of Object.entries(typed)) {
        if (!slipped || slipped[0] === "--") continue;
        const mended = mend(Arguments, slipped);
        // With its key mistyped, a value may be taken for an option, which is then the fault that is named.
        if (mended.error && read(options, DECLARED).hasDashLedValue) continue;
        assert.deepEqual(mended, { line: meant, result }, slipped.join(" "));
        seen[kind]++;
      }
    }
    for (const [what, count] of Object.entries(seen)) assert.ok(count > 50, `${what}: ${count}`);
  });

  test(`${name}: a word with one dash gets no suggestion but its exact name, since it may be a cluster`, () => {
    if (!syntax.includes("cluster"))
      assert.deepEqual(mend(Arguments, ["build", "-verbose"]).line, ["build", "--verbose"]);
    for (const arg of ["-verbos", "-outptu", ...clusters])
      assert.deepEqual(mend(Arguments, ["build", arg]).line, ["build", arg]);
  });
}

test.run();
