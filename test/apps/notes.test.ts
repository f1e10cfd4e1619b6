// The same program on both entries: only its import differs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { evaluateAsScript, example, succeeds, words } from "../support/process.ts";
import { scratch } from "../support/scratch.js";
import { IN_BOTH, matchesPage } from "../support/spec.ts";

const onSpec = readFileSync("test-apps/notes.js", "utf8").replace('"pico-argv/spec/lite"', '"pico-argv/spec"');
const ENTRIES = {
  lite: (line) => example("notes", line),
  spec: (line) => evaluateAsScript(onSpec, ["notes.js", ...words(line)]),
};

for (const [entry, notes] of Object.entries(ENTRIES)) {
  test(`a notebook is kept, on ${entry}`, () => {
    const folder = scratch();
    const [file, copy] = ["notes.json", "copy.json"].map((name) => join(folder, name));
    for (const [line, output] of [
      ["add -pt home Water the plants", ""],
      ["add --tag=work -- -5 degrees", ""],
      ["-v", "1* Water the plants #home\n2 -5 degrees #work\n"],
      ["--sort text -n1", "2 -5 degrees\n"],
      ["edit 1 --no-pin -m Done", ""],
      ["list --no-pinned -r --no-limit", "2 -5 degrees\n1 Done\n"],
      ["remove 2", ""],
      [["export", "--indent", "-o", copy], ""],
      ["-V", "notes 1.0.0\n"],
    ]) {
      assert.deepEqual(notes(["-f", file, ...words(line)]), succeeds(output), String(line));
    }
    const kept = [{ id: 1, text: "Done", tags: ["home"], pinned: false }];
    assert.equal(readFileSync(copy, "utf8"), `${JSON.stringify(kept, undefined, 2)}\n`);
  });

  test(`a fault is told with exit code 2, on ${entry}`, () => {
    for (const [line, start] of [
      ["add", "notes: missing argument WORD\n\nUsage: notes add [OPTIONS] <WORD>...\n"],
      ["--limit 0", 'notes: invalid value "0" for --limit: expected a number from 1 to 1000\n\nUsage: notes list '],
      ["--file=", 'notes: invalid value "" for --file: must not be empty\n'],
      ["export --output=", 'notes: invalid value "" for --output: must not be empty\n'],
      ["edit 1 --text=", 'notes: invalid value "" for --text: must not be empty\n'],
      ["remove 9", 'notes.js: invalid value "9" for ID: no note has that number\n'],
    ]) {
      const { status, stdout, stderr } = notes(line);
      assert.deepEqual([status, stdout, stderr.slice(0, start.length)], [2, "", start]);
    }
  });
}

test("the root's page marks the default command, and a command's page is spec's", () => {
  matchesPage("notes", ENTRIES.lite("--help").stdout.trimEnd());
  for (const line of ["list -h", "help export"]) assert.deepEqual(ENTRIES.lite(line), ENTRIES.spec(line), IN_BOTH);
});

test.run();
