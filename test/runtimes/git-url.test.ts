// The manual's commands for a git URL, for which npm has to make the build.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import { sectionOf } from "../support/pages.ts";
import { spawn } from "../support/process.ts";
import { commandsIn, emptyProject, freshClone, runsFirstProgram, typed, withNpm } from "./installing.ts";

const url = pathToFileURL(freshClone()).href;
const [allow, install] = commandsIn(sectionOf("docs/runtimes.md", "Installing")).map((line) =>
  line.replace("file:///path/to/pico-argv", url),
);

test("npm 11 installs from it with no setting", () => {
  const [cwd, env] = [emptyProject(), withNpm(11)];
  typed(install, cwd, env);
  runsFirstProgram(cwd, env);
});

test("npm 12 refuses it until the project allows it, and then its npm ci works too", () => {
  const [cwd, env] = [emptyProject(), withNpm(12)];
  assert.match(spawn("sh", ["-c", install], { cwd, env }).stderr, /EALLOWGIT/);
  typed(allow, cwd, env);
  for (const line of [install, "npm ci"]) {
    typed(line, cwd, env);
    runsFirstProgram(cwd, env);
  }
});

test.run();
