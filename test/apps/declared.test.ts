// The examples for the stream and spec.
import assert from "node:assert/strict";
import { test } from "uvu";
import { complains, example, succeeds } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const env = { ...process.env, TODO_FILE: `${scratch()}/todo.json` };
const app = (name, line) => example(name, line, { env });

test("paint applies each option to the words after it", () => {
  assert.deepEqual(app("paint", "a -ur2 b --reset --prefix=# c"), succeeds("a B B #c\n"));
  assert.deepEqual(app("paint", "--upper=no"), complains('paint: unexpected value "no" for --upper'));
  assert.deepEqual(app("paint", "a -hue"), complains('paint: unexpected argument "-e"'));
  assert.match(app("paint", "a -uh").stdout, /^Usage: paint /);
});

test("todo keeps a list", () => {
  for (const line of ["add buy milk -phigh", "add sleep", "done 1"]) assert.deepEqual(app("todo", line), succeeds(""));
  assert.deepEqual(app("todo", "ls"), succeeds("2 [ ] sleep (low)\n"));
  assert.deepEqual(app("todo", "list -a"), succeeds("1 [x] buy milk (high)\n2 [ ] sleep (low)\n"));
  assert.deepEqual(
    app("todo", "done"),
    complains("todo: missing argument NUMBER\n\nUsage: todo done [OPTIONS] <NUMBER>\nHelp:  todo done --help"),
  );
});

test("todo refuses an empty file name", () => {
  assert.match(app("todo", "ls --file=").stderr, /^todo: invalid value "" for --file: must not be empty/);
});

test("the playground prints the analysis of any line", () => {
  const { status, stdout } = app("playground", "-w8 --x");
  assert.equal(status, 0);
  assert.match(stdout, /\{"kind":"option","key":"-w","values":\["8"\],"index":0,"field":"width","attached":true\}/);
  assert.match(stdout, /Problems:\n {2}1 unexpected argument "--x"\n {2}- missing argument FILE\n$/);
});

test.run();
