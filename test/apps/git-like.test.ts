import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "uvu";
import { complains, example, succeeds } from "../support/process.ts";
import { cutShort } from "../support/reader.js";
import { scratch } from "../support/scratch.js";

const folder = scratch();
const git = (line) => example("git-like", line);

test("git-like runs nested commands and an alias, with its global option anywhere", () => {
  assert.deepEqual(git(["-C", folder, "remote", "add", "origin", "a.git"]), succeeds(""));
  assert.deepEqual(git(["remote", "add", "other", "b.git", `--directory=${folder}`]), succeeds(""));
  assert.deepEqual(git(["remote", "-C", folder, "rm", "origin"]), succeeds(""));
  assert.deepEqual(git(["-C", folder, "remote"]), succeeds("other\tb.git\n"));
});

test("git-like loads log when it is called", () => {
  writeFileSync(`${folder}/newest`, "");
  assert.match(git(["-C", folder, "log", "-n", "1"]).stdout, /^\S+Z newest\n$/);
});

test("git-like has help for each command", async () => {
  for (const path of ["", "remote ", "remote add ", "remote remove ", "log "]) {
    assert.ok(git(`${path}--help`).stdout.startsWith(`Usage: git-like ${path}`), path);
  }
  assert.deepEqual(
    await cutShort(["test-apps/git-like.js", "--help"]),
    succeeds("Usage: git-like [-C <DIR>] <COMMAND>\n"),
  );
});

test("git-like has a version, which hides no other argument", () => {
  assert.deepEqual(git("--version"), succeeds("git-like 1.0.0\n"));
  assert.deepEqual(git("--version 2.0 log"), complains('git-like: unexpected argument "2.0" (see --help)'));
});

test("git-like describes a fault with its command's page", () => {
  assert.deepEqual(
    git("remote add origin"),
    complains("git-like: missing argument URL (see --help)\n\nUsage: git-like remote add <NAME> <URL>"),
  );
  assert.deepEqual(
    git("log --max-cuont 1"),
    complains('git-like: unexpected argument "--max-cuont"; did you mean --max-count? (see --help)'),
  );
});

test("git-like answers mistakes with one line", () => {
  assert.deepEqual(git("remtoe"), complains('git-like: unknown command "remtoe"; did you mean remote? (see --help)'));
  assert.deepEqual(git(""), complains("git-like: missing command: expected one of remote, log (see --help)"));
  assert.deepEqual(
    git("--dircetory x log"),
    complains('git-like: unexpected argument "--dircetory"; did you mean --directory? (see --help)'),
  );
});

test.run();
