import assert from "node:assert/strict";
import { test } from "uvu";
import { complains, example, succeeds } from "../support/process.ts";

const search = (line) => example("search", line, { input: "One\ntwo\none more\n-1\n" });

test("search prints the lines that match", () => {
  assert.deepEqual(search("one -i"), succeeds("One\none more\n"));
  assert.deepEqual(search("-im5 one --max-count=1 --no-names --names"), succeeds("-:One\n"));
  assert.deepEqual(search("-1"), succeeds("-1\n"));
  assert.deepEqual(search("^MIT LICENSE LICENSE"), succeeds("LICENSE:MIT License\n".repeat(2)));
});

test("search answers help, and mistakes", () => {
  assert.match(search("-ih").stdout, /^Usage: search /);
  assert.deepEqual(search("a -whole"), complains('search: unexpected argument "-w"'));
  assert.match(search("(").stderr, /^search: invalid value "\(" for PATTERN: Invalid regular expression/);
  assert.deepEqual(search("a --nmes"), complains('search: unexpected argument "--nmes"'));
});

test.run();
