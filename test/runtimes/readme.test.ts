// The README's commands, typed as a new user would. Each test after the first uses the file that the first has packed.
import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "uvu";
import { read } from "../support/pages.ts";
import { scratch } from "../support/scratch.js";
import { commandsIn, emptyProject, freshClone, runsFirstProgram, typed, withNpm } from "./installing.ts";

const commands = commandsIn(read("README.md"));
const project = emptyProject();
const newest = withNpm(12);

test("on Node 26 with npm 12, the commands install the package, and run the demo and the tests", () => {
  const clone = freshClone();
  assert.match(typed("node -v; npm -v", clone, newest).stdout, /^v26\..*\n12\./);
  const outputs = commands.map((line) => {
    const folder = { "the clone": clone, "your project": project }[/# in (the clone|your project)/.exec(line)?.[1]];
    assert.ok(folder, `README.md does not say where to type ${line}`);
    return typed(line.replace("/path/to/project", `"${project}"`), folder, newest).stdout;
  });
  assert.match(outputs.join(""), /number: 42.*a\.txt.*\n\d+ passed, 0 failed\n/s);
  rmSync(clone, { recursive: true });
  runsFirstProgram(project, newest);
});

/** A new project that has the packed file, and has run `line`. */
const installedBy = (line, env) => {
  const folder = emptyProject();
  const file = /\S+\.tgz/.exec(line)[0];
  cpSync(join(project, file), join(folder, file));
  return { folder, ...typed(line, folder, env) };
};

const install = commands.find((line) => line.startsWith("npm install"));

for (const major of [10, 11, 12]) {
  test(`npm ${major} installs that file, and its npm ci does so again on another machine`, () => {
    const env = withNpm(major);
    const { folder, stderr } = installedBy(install, env);
    assert.equal(stderr.includes("(prepare: node scripts/build.js)"), major > 10, stderr);
    runsFirstProgram(folder, env);

    const elsewhere = scratch();
    cpSync(folder, elsewhere, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
    rmSync(folder, { recursive: true });
    typed(`npm ci --offline --cache "${scratch()}"`, elsewhere, env);
    runsFirstProgram(elsewhere, env);
  });
}

for (const name of ["pnpm", "yarn", "bun"]) {
  test(`${name} add installs the same file`, () => {
    const { folder } = installedBy(install.replace("npm install", `${name} add`), newest);
    // Yarn's Plug'n'Play makes no node_modules.
    runsFirstProgram(folder, newest, name === "yarn" ? "yarn node" : "node");
  });
}

test.run();
