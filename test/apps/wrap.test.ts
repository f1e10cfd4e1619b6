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

test("wrap needs the --", () => {
  assert.deepEqual(wrap("ls"), complains('wrap: unexpected argument "ls" (see --help)'));
  assert.deepEqual(wrap("--"), complains("wrap: missing argument: expected a program after -- (see --help)"));
});

test.run();
