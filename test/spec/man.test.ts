// test/shells/ renders this page with mandoc.
import assert from "node:assert/strict";
import { command, manPage } from "pico-argv/spec";
import { test } from "uvu";
import { awkward } from "../support/manual.ts";
import { matchesPage } from "../support/spec.ts";

test("the page of a command and its children", () => {
  matchesPage("man", manPage(awkward, { date: "2026-01-31" }).trimEnd());
});

test("but for its summary it is ASCII, and it has nothing hidden", () => {
  assert.doesNotMatch(manPage(awkward), /[^ -~\n]|secret/i);
});

test("the section is 1 unless it is given, and there is no date unless it is given", () => {
  const titleWith = (settings?) => manPage(command({ name: "true" }), settings).match(/^\.TH.*/m)[0];
  assert.equal(titleWith(), '.TH "TRUE" "1" "" ""');
  assert.equal(titleWith({ section: 8, date: new Date(0) }), '.TH "TRUE" "8" "1970-01-01" ""');
});

test("the children of a hidden default have their parts, without its name", () => {
  const main = command({ name: "main", hidden: true, commands: [command({ name: "inner" })] });
  const page = manPage(command({ name: "app", commands: [main], defaultCommand: "main" }));
  assert.ok(page.includes('.SS "app inner"') && !page.includes("main"), page);
});

test.run();
