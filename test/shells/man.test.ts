import assert from "node:assert/strict";
import { command, manPage } from "pico-argv/spec";
import { test } from "uvu";
import { site } from "../../test-apps/site/cli.js";
import { AWKWARD, awkward } from "../support/manual.ts";
import { spawn, succeeds } from "../support/process.ts";

const mandoc = (tool, format) => spawn("mandoc", ["-T", format], { input: manPage(tool, { date: "2026-01-31" }) });

test("mandoc has no warning", () => {
  for (const tool of [awkward, site, command({ name: "true" })]) assert.deepEqual(mandoc(tool, "lint"), succeeds(""));
});

test("help text shows as written", () => {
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

test.run();
