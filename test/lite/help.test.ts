import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";

const pageOf = (fields, settings) => lite.command({ name: "tool", fields, ...settings }).help();

test("a page is spec's", () => {
  const [ours, theirs] = [lite, spec].map(({ command, count, flag, free, oneOf, option, toggle }) =>
    command({
      name: "tool",
      version: "1.0",
      about: `Do things.\n\n${"A long sentence. ".repeat(9).trim()}`,
      footer: "Examples:\n  tool -n 1 a\n\n  tool -n 2 b",
      fields: {
        from: free("FROM", { required: true, help: "Where to start" }),
        to: free("TO", { multiple: true, default: ["a", "b"] }),
        number: option("-n", { required: true, help: "How many.\nNot too many." }),
        zero: option("--zero", { type: Number, default: 0, help: "Words that go on. ".repeat(6).trim() }),
        color: option("--color", { type: oneOf("on", "off"), bare: "on", hint: "WHEN" }),
        host: option("--host", { bare: true, greedy: true }),
        map: option("--map", { type: JSON.parse, default: {} }),
        all: flag("--all", { negatable: true, default: true }),
        tidy: toggle("--tidy"),
        verbose: count("-v"),
      },
    }).help(),
  );
  assert.equal(ours, theirs);
});

test("a description stays within 80 columns, under a label that is too wide for the column", () => {
  const help = "Takes the annotations out before anything is run, and says nothing more";
  assert.equal(
    pageOf({ strip: lite.toggle("--experimental-strip-types", { help }) }),
    `Usage: tool [OPTIONS]

Options:
      --experimental-strip-types, --no-experimental-strip-types
                                        Takes the annotations out before
                                        anything is run, and says nothing more
  -h, --help                            Print help`,
  );
});

test("a word that is longer than its line is left whole", () => {
  const link = `https://example.com/${"a".repeat(80)}`;
  assert.ok(pageOf({}, { footer: `See ${link} too` }).endsWith(`\n\nSee\n${link}\ntoo`));
});

test.run();
