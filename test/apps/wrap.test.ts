import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "uvu";
import { onPosix } from "../support/needs.js";
import { complains, node, succeeds } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const wrap = (...args) => node(["test-apps/wrap.js", ...args]);

const script = join(scratch(), "echo.js");
writeFileSync(script, 'for (const arg of process.argv.slice(2)) process.stdout.write("[" + arg + "]");');
const ECHO = [process.execPath, script];

test("wrap passes the arguments on untouched", () => {
  assert.deepEqual(wrap("--", ...ECHO, "--help", "$HOME", "", "--"), succeeds("[--help][$HOME][][--]"));
  assert.deepEqual(wrap("--", ...ECHO, "%PATH%", '"a b"', "c d\\"), succeeds('[%PATH%]["a b"][c d\\]'));
  assert.match(wrap("-t", "--", ...ECHO).stderr, /^wrap: \d+ ms\n$/);
});

onPosix("wrap gives a shell's code for a signal", () => {
  assert.equal(wrap("--", "sh", "-c", "kill $$").status, 143);
});

test("wrap passes the exit code on", () => {
  assert.equal(wrap("--", process.execPath, "-e", "process.exit(7)").status, 7);
  assert.deepEqual(wrap("--", "./absent"), {
    status: 127,
    stdout: "",
    stderr: 'wrap: cannot run "./absent": ENOENT\n',
  });
});

test("wrap's own options end at the program, with no --", () => {
  assert.deepEqual(wrap("-C", "test", process.execPath, "-p", "process.cwd()"), succeeds(`${resolve("test")}\n`));
  assert.deepEqual(wrap(...ECHO, "-t", "--help"), succeeds("[-t][--help]"));
  assert.deepEqual(wrap("-l", "ls"), complains('wrap: unexpected argument "-l"'));
  assert.match(wrap("--").stderr, /^wrap: missing argument PROGRAM\n/);
});

test("wrap checks its own options before it answers help", () => {
  for (const [slip, told] of Object.entries({
    "-chdir": '"-c"',
    "-shell": '"-s"',
    "-help": '"-e"',
  })) {
    assert.deepEqual(wrap(slip, "out", ...ECHO), complains(`wrap: unexpected argument ${told}`));
  }
  for (const key of ["-h", "-th", "--help"]) {
    const { status, stdout } = wrap(key);
    assert.deepEqual([status, stdout.split("\n")[0]], [0, "Usage: wrap [OPTIONS] <PROGRAM> [ARGUMENT]..."]);
  }
  assert.deepEqual(wrap(...ECHO, "-h", "-shell"), succeeds("[-h][-shell]"));
});

test("wrap refuses a directory that is empty, missing or a file", () => {
  for (const name of ["", "absent", "LICENSE", "--"]) {
    const { status, stdout, stderr } = wrap("-C", name, "pwd");
    assert.deepEqual([status, stdout], [2, ""]);
    assert.ok(stderr.startsWith(`wrap: invalid value "${name}" for -C: `), stderr);
  }
});

test.run();
