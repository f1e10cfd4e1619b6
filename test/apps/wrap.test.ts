import assert from "node:assert/strict";
import { test } from "uvu";
import { complains, node, succeeds } from "../support/process.ts";

const wrap = (...args) => node(["test-apps/wrap.js", ...args]);

test("wrap passes the arguments on untouched", () => {
  assert.deepEqual(wrap("--", "printf", "[%s]", "--help", "$HOME", "", "--"), succeeds("[--help][$HOME][][--]"));
  assert.match(wrap("-t", "--", "true").stderr, /^wrap: \d+ ms\n$/);
});

test("wrap passes the exit code on", () => {
  assert.equal(wrap("--", "sh", "-c", "exit 7").status, 7);
  assert.equal(wrap("--", "sh", "-c", "kill $$").status, 143);
  assert.deepEqual(wrap("--", "./absent"), {
    status: 127,
    stdout: "",
    stderr: 'wrap: cannot run "./absent": ENOENT\n',
  });
});

test("wrap's own options end at the program, with no --", () => {
  assert.deepEqual(wrap("-C", "test", "ls", "-d", "apps"), succeeds("apps\n"));
  assert.deepEqual(wrap("printf", "[%s]", "-t", "--help"), succeeds("[-t][--help]"));
  assert.deepEqual(wrap("-l", "ls"), complains('wrap: unexpected argument "-l" (see --help)'));
  assert.match(wrap("--").stderr, /^wrap: missing argument PROGRAM /);
});

test("wrap refuses a directory that is empty, missing or a file", () => {
  for (const name of ["", "absent", "LICENSE"]) {
    const { status, stdout, stderr } = wrap("-C", name, "pwd");
    assert.deepEqual([status, stdout], [2, ""]);
    assert.ok(stderr.startsWith(`wrap: invalid value "${name}" for -C: `), stderr);
  }
});

test.run();
