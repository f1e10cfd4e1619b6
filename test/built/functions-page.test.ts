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

const SECTION = ["docs/functions.md", "A slip that prints the help"] as const;

/** The changes that put a sample on `full`. */
const onFull = (maker, query, method) => ({
  before: 'import { Arguments } from "pico-argv/full"',
  changes: {
    [`= ${maker}(`]: `= Arguments.${maker}(`,
    "takeFlag(args, ": "args.contains(",
    [`${query}(args, `]: `args.${method}(`,
    "takeFree(args)": "args.free()",
  },
});

const refusesStray = ({ status, stdout, stderr }, line) => {
  assert.deepEqual([status, stdout], [1, ""], line);
  assert.match(stderr, /ArgumentsError\]?: unexpected argument "-/, line);
};

const WAYS = {
  "functions: checking first": {},
  "full: checking first": onFull("fromEnv", "takeOptValue", "optValueFromStr"),
  "functions: a lone -h": { index: 1 },
  "full: a lone -h": { index: 1, ...onFull("fromVec", "takeValue", "valueFromStr") },
};

for (const [way, settings] of Object.entries(WAYS)) {
  const app = recipe(...SECTION, settings);
  const usage = `Usage: app ${settings.index ? "--width <N>" : "[--width <N>]"} [FILE]...\n`;

  test(`${way} refuses each slip, also one that starts with the h`, () => {
    for (const line of [...SLIPS, "-height 80", "-vh", "-help"]) refusesStray(app(`--width 1 ${line}`), line);
  });

  test(`${way} still answers -h and --help, unless they are text`, () => {
    for (const line of ["-h", "a --help", "--width 1 -h"]) assert.deepEqual(app(line), succeeds(usage), line);
    assert.deepEqual(logged(app("--width -h -- -h")), { width: "-h", files: ["-h"] });
  });

  test(`${way} ${settings.index ? "answers" : "refuses"} -h beside an unknown option`, () => {
    if (settings.index) assert.deepEqual(app("-x -h"), succeeds(usage));
    else refusesStray(app("-x -h"));
  });
}

test("the two ways differ on a cluster of the program's own flags, and in their message for a slip", () => {
  const changes = { "const wantsHelp": 'takeFlag(args, "-v"); const wantsHelp' };
  const [checking, lone] = [0, 1].map((index) => recipe(...SECTION, { index, changes }));
  assert.match(checking("-vh").stdout, /^Usage: /);
  refusesStray(lone("--width 1 -vh"));
  assert.match(checking("-width 80").stderr, /: unexpected argument "-w"/);
  assert.match(lone("-width 80").stderr, /: missing option --width/);
});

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
