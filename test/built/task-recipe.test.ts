// `app [TASK] -- ARG...`, whose reading depends on the order of two queries.
import assert from "node:assert/strict";
import { test } from "uvu";
import { read, rowsIn, sectionOf } from "../support/pages.ts";
import { words } from "../support/process.ts";
import { recipe } from "../support/recipes.ts";

const RECIPE = ["docs/recipes.md", "A task and its arguments"] as const;
const [, , ...rows] = rowsIn(sectionOf(...RECIPE));

const FORWARDED = "const forwarded = args.dashDash();";
const LATE = { [FORWARDED]: "", "args.finish();": `${FORWARDED} args.finish();` };
const REQUIRED = { 'args.optFreeFromStr() ?? "build"': 'args.freeFromStr(String, "TASK")' };

const ON_FUNCTIONS = {
  '{ Arguments } from "pico-argv"': '* as fn from "pico-argv/functions"',
  "Arguments.fromEnv()": "fn.fromEnv([])",
  "args.contains(": "fn.takeFlag(args, ",
  "args.dashDash()": "fn.takeDashDash(args)",
  "args.optFreeFromStr()": 'fn.takeOptArgument(args, "TASK")',
  "args.finish()": "fn.finish(args)",
};

/** The recipe, as a function from a line to its cell in the table. */
const readerWith = (changes) => {
  const app = recipe(...RECIPE, { changes });
  return (line) => {
    const { status, stdout, stderr } = app(words(line).slice(1));
    if (status) return /ArgumentsError\]?: (.*)/.exec(stderr)[1];
    const { task, forwarded } = JSON.parse(stdout);
    return `${task}, ${JSON.stringify(forwarded).replaceAll(",", ", ")}`;
  };
};

const ENTRIES = { "the class": {}, full: { '"pico-argv"': '"pico-argv/full"' }, "the functions": ON_FUNCTIONS };

for (const [name, changes] of Object.entries(ENTRIES)) {
  test(`${name}: each line gets the result in the table, in either order`, () => {
    assert.ok(rows.length > 3);
    const [inOrder, reversed] = [changes, { ...LATE, ...changes }].map(readerWith);
    for (const [line, result, late] of rows) {
      assert.equal(inOrder(line), result, line);
      assert.equal(reversed(line), late === "the same" ? result : late, line);
    }
  });
}

test("a required task is missing, and is not taken from after the --", () => {
  const app = readerWith(REQUIRED);
  assert.equal(app("app -- echo hi"), "missing argument TASK");
  assert.equal(app("app test -- echo hi"), 'test, ["echo", "hi"]');
});

test("the tables of queries list them in the order to call them", () => {
  for (const [page, first, ...later] of [
    ["docs/arguments.md", "dashDash", "freeFromStr", "optFreeFromStr", "free"],
    ["docs/functions.md", "takeDashDash", "takeArgument", "takeOptArgument", "takeFree"],
  ]) {
    const names = rowsIn(sectionOf(page, "Queries")).map(([query]) => query.split("(")[0]);
    assert.ok(names.includes(first), page);
    for (const name of later) assert.ok(names.indexOf(first) < names.indexOf(name), `${page}: ${name}`);
  }
});

test("the shipped tooltips give the order", () => {
  assert.match(read("dist/full.d.mts"), /Call it before the free queries[^/]*\/\s*dashDash\(/);
  assert.match(read("dist/functions.d.mts"), /Call it before the other queries[^/]*\/\s*declare function takeDashDash/);
});

test.run();
