import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, free, manPage } from "pico-argv/spec";
import { test } from "uvu";
import { site } from "../../test-apps/site/cli.js";
import { AWKWARD, awkward } from "../support/manual.ts";
import { onPath, testWith } from "../support/needs.js";
import { spawn, succeeds } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const needs = { mandoc: onPath("mandoc") };

const mandoc = (tool, format) => spawn("mandoc", ["-T", format], { input: manPage(tool, { date: "2026-01-31" }) });

testWith(needs)("mandoc has no warning", () => {
  for (const tool of [awkward, site, command({ name: "true" })]) assert.deepEqual(mandoc(tool, "lint"), succeeds(""));
});

testWith(needs)("help text shows as written", () => {
  const lines = mandoc(awkward, "utf8").stdout.split("\n");
  const start = lines.findIndex((line) => line.endsWith("  Do things")) + 1;
  const indent = lines[start].search(/\S/);
  assert.equal(
    lines
      .slice(start, start + 4)
      .map((line) => line.slice(indent).trimEnd())
      .join("\n"),
    AWKWARD,
  );
});

testWith({ ...needs, lexgrog: onPath("lexgrog") })("lexgrog, which feeds whatis, reads the summary", () => {
  const file = join(scratch(), "my-app.1");
  for (const [about, summary] of [
    ["Größe ändern, 画像 'too'\nMore", "Größe ändern, 画像 'too'"],
    ["\n  After a break", "After a break"],
    [undefined, "the my-app command"],
  ]) {
    const tool = command({ name: "my-app", about });
    writeFileSync(file, manPage(tool));
    const env = { PATH: process.env.PATH, LANG: "C.UTF-8" };
    assert.deepEqual(spawn("lexgrog", [file], { env }), succeeds(`${file}: "my-app - ${summary}"\n`));
    assert.deepEqual(mandoc(tool, "lint"), succeeds(""));
  }
});

testWith(needs)("a long usage line has its name in bold, and hangs from it", () => {
  const fields = Object.fromEntries([..."abcdefgh"].map((name) => [name, free(name.repeat(12))]));
  const [first, second] = mandoc(command({ name: "app", fields }), "ascii")
    .stdout.split("S\bS\n")[1]
    .split("\n");
  assert.match(first, /^ +a.ap.pp.p \[a+\]/);
  assert.equal(second.search(/\S/), first.search(/\S/) + "app ".length);
});

testWith({ ...needs, man: onPath("man") })("a % in the title stays text, for groff and for mandoc", () => {
  const tool = command({ name: "app", version: "1.0 (100% free)" });
  const env = { PATH: process.env.PATH, LANG: "C.UTF-8" };
  for (const { stdout } of [spawn("man", ["-l", "-"], { input: manPage(tool), env }), mandoc(tool, "utf8")]) {
    assert.match(stdout, /app 1\.0 \(100% free\)/);
  }
  assert.deepEqual(mandoc(tool, "lint"), succeeds(""));
});

testWith({ man: onPath("man") })("groff hyphenates no URL, at any width", () => {
  const url = "https://example.com/documentation/configuration/introduction";
  const about = `Some words that come ahead of ${url} and some behind it`;
  const input = manPage(command({ name: "app", about: `App\n${about}`, commands: [command({ name: "a", about })] }));
  for (let MANWIDTH = 72; MANWIDTH < 100; MANWIDTH += 3) {
    const { stdout } = spawn("man", ["-l", "-"], { input, env: { PATH: process.env.PATH, LANG: "C.UTF-8", MANWIDTH } });
    assert.equal(stdout.split(url).length - 1, 3, stdout);
  }
});

test.run();
