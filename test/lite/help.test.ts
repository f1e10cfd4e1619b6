import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { IN_BOTH } from "../support/spec.ts";

const pageOf = (fields, settings) => lite.command({ name: "tool", fields, ...settings }).help();

/** The page, once it is known to be spec's too. */
const sharedPage = (settingsOn) => {
  const [ours, theirs] = [lite, spec].map((entry) => entry.command({ name: "tool", ...settingsOn(entry) }).help());
  assert.equal(ours, theirs, IN_BOTH);
  return ours;
};

test("a page is spec's", () => {
  sharedPage(({ count, flag, free, oneOf, option, toggle }) => ({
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
  }));
});

test("a label that is too wide for the column gives way alone", () => {
  const help = "Takes the annotations out before anything is run, and says nothing more";
  assert.equal(
    sharedPage(({ toggle }) => ({ fields: { strip: toggle("--experimental-strip-types", { help }) } })),
    `Usage: tool [OPTIONS]

Options:
      --experimental-strip-types, --no-experimental-strip-types
              Takes the annotations out before anything is run, and says nothing
              more
  -h, --help  Print help`,
  );
  for (let length = 28; length < 34; length++) {
    sharedPage(({ flag }) => ({ fields: { a: flag(`--${"a".repeat(length)}`, { help: "A" }) } }));
  }
});

test("a command's row has the first line of its about that has any text", () => {
  for (const about of ["\nImport photos\n", "\r\n  Import photos\r\nand more", "Import photos\rand more"]) {
    const page = pageOf({}, { commands: [lite.command({ name: "add", about })], defaultCommand: "add" });
    assert.match(page, /\nCommands:\n {2}add +Import photos \[default\]\n\n/);
  }
});

test("no line ends in a space", () => {
  const texts = ["", "A  ", "A\n\nB", "A \n B ", `${"a".repeat(78)}   B`, "Words that  go on.  ".repeat(9)];
  for (const text of texts) {
    for (let length = 1; length < 30; length++) {
      const key = `--${"a".repeat(length)}`;
      const fields = { a: lite.option(key, { help: text, required: true }), b: lite.free("B", { help: text }) };
      assert.doesNotMatch(pageOf(fields, { about: text, footer: text }), / $/m);
    }
  }
});

test("CRLF line ends give the page that LF gives", () => {
  const pageWith = (end) => {
    const text = ["One", "", "a".repeat(80), `${"Two ".repeat(19)}more`, "Three", ""].join(end);
    return pageOf({ a: lite.flag("-a", { help: text }) }, { about: text, footer: text });
  };
  assert.equal(pageWith("\r\n"), pageWith("\n"));
});

test("a default is shown on one line, unless it would tell the reader nothing", () => {
  const notesOn = (settings) => pageOf({ a: lite.option("-a", settings) }).match(/-a <VALUE> *(.*)\n {2}-h/)[1];
  for (const [value, shown] of [
    ["false", "false"],
    [0, "0"],
    ["\n", "\\n"],
    ["a\r\nb", "a\\r\\nb"],
    ["C:\\temp", "C:\\temp"],
    [Symbol("all"), "Symbol(all)"],
    [new URL("https://example.com"), "https://example.com/"],
  ]) {
    assert.equal(notesOn({ default: value }), `[default: ${shown}]`);
  }
  for (const value of [Object.create(null), [Object.create(null)], {}, new Map(), [], "", null, false]) {
    assert.equal(notesOn({ default: value }), "");
  }
  assert.equal(notesOn({ type: lite.oneOf("a", "\n") }), "[possible values: a, \\n]");
});

test("a word that is longer than its line is left whole", () => {
  const link = `https://example.com/${"a".repeat(80)}`;
  assert.ok(pageOf({}, { footer: `See ${link} too` }).endsWith(`\n\nSee\n${link}\ntoo`));
});

test.run();
