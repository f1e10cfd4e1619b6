import assert from "node:assert/strict";
import { test } from "uvu";
import { complains, example, succeeds } from "../support/process.ts";

const demo = (line) => example("demo", line);

test("the demo prints what it read", () => {
  const fields = "verbose: false,\n  number: 42,\n  optNumber: undefined,\n  width: 80,\n  include: [ 'src' ]";
  assert.deepEqual(demo("--number 42 --width=80 -I src a.txt"), succeeds(`{\n  ${fields},\n  files: [ 'a.txt' ]\n}\n`));
  assert.match(demo("--number 1").stdout, /width: 10,/);
  assert.match(demo("-h").stdout, /^Usage: demo /);
});

test("the demo answers a mistake with one line and exit code 2", () => {
  assert.deepEqual(demo("--number abc"), complains('demo: invalid value "abc" for --number: expected a whole number'));
  assert.deepEqual(demo("-v"), complains("demo: missing option --number"));
  assert.deepEqual(
    demo("--number 1 --width 0"),
    complains('demo: invalid value "0" for --width: the width must not be zero'),
  );
});

test.run();
