// What the manual says of the functions' limits, and of a slip that prints the help.
import assert from "node:assert/strict";
import { fromVec, takeArgument, takeDashDash, takeFree, uint } from "pico-argv/functions";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { evaluateAsScript, succeeds, words } from "../support/process.ts";
import { logged, recipe } from "../support/recipes.ts";
import { STEPS } from "../support/steps.ts";

const SLIPS = ["-width 80", "-no-cache", "-1h"];

test("a slip with an h prints the help on the functions and on full, and is refused by the class alone", () => {
  const outcomeOn = (step, line) => evaluateAsScript(STEPS[step], ["app", "--number", "1", ...words(line)]);
  for (const line of SLIPS) {
    for (const step of ["Plain functions", "The class from full"]) {
      assert.deepEqual(outcomeOn(step, line), succeeds("Usage: app [-v] [-I <DIR>]... --number <N> [FILE]...\n"), line);
    }
    assert.equal(outcomeOn("The class alone", line).status, 2, line);
  }
});

const ON_FULL = {
  before: 'import { Arguments } from "pico-argv/full"',
  changes: {
    "fromVec(argv": "Arguments.fromVec(argv",
    "takeFlag(args, ": "args.contains(",
    "takeOptValue(args, ": "args.optValueFromStr(",
    "takeFree(args)": "args.free()",
  },
};

for (const [entry, settings] of Object.entries({ functions: {}, full: ON_FULL })) {
  const app = recipe("docs/functions.md", "A slip that prints the help", settings);

  test(`${entry}: the way out refuses each slip, also one that starts with the h`, () => {
    for (const line of [...SLIPS, "-height 80", "-vh", "-help"]) {
      const { status, stdout, stderr } = app(line);
      assert.deepEqual([status, stdout], [1, ""], line);
      assert.match(stderr, /ArgumentsError\]?: unexpected argument "-/, line);
    }
  });

  test(`${entry}: the way out still answers -h and --help, unless they are text`, () => {
    for (const line of ["-h", "a --help", "-x -h"]) {
      assert.deepEqual(app(line), succeeds("Usage: app [--width <N>] [FILE]...\n"), line);
    }
    assert.deepEqual(logged(app("--width -h -- -h")), { width: "-h", files: ["-h"] });
  });
}

test("takeDashDash gives what the other queries for free arguments have left", () => {
  const after = (query) => {
    const args = fromVec(words("-- echo hi"), []);
    return [query(args), takeDashDash(args)];
  };
  assert.deepEqual(
    after(() => "first"),
    ["first", ["echo", "hi"]],
  );
  assert.deepEqual(
    after((args) => takeArgument(args, "HOST")),
    ["echo", ["hi"]],
  );
  assert.deepEqual(after(takeFree), [["echo", "hi"], []]);
});

test("takeArgument reports the value of a mistyped option, and takeFree the option", () => {
  const args = fromVec(words("--singal TERM 12"), ["--signal"]);
  assert.match(errorOf(() => takeArgument(args, "PID", uint)).message, /^invalid value "TERM" for PID/);
  assert.equal(errorOf(() => takeFree(args, uint)).message, 'unexpected argument "--singal"');
});

test.run();
