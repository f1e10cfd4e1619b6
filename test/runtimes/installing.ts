// A new user's machine: a fresh clone, an empty project, and a shell with Node 26 and one npm or another.
import assert from "node:assert/strict";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { blocksIn, read } from "../support/pages.ts";
import { spawn } from "../support/process.ts";
import { scratch } from "../support/scratch.js";
import { QUIET, RUNTIMES, tool } from "./project.ts";

/** Runs a program that has to succeed. */
export const must = (program, args, options) => {
  const outcome = spawn(program, args, options);
  assert.equal(outcome.status, 0, `${program} ${args.join(" ")}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
};

export const emptyProject = () => {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  return folder;
};

/** A clone of the files as they stand, committed or not. */
export const freshClone = () => {
  const [origin, clone] = [scratch(), scratch()];
  const isSource = (path) => !/^(node_modules|dist|\.build|\.git|\.scratch-.*)$/.test(basename(path));
  cpSync(".", origin, { recursive: true, filter: isSource });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"], ["clone", ".", clone]]) {
    must("git", args, { cwd: origin });
  }
  return clone;
};

/** The variables of a shell whose `npm` is that major version. It has `pnpm`, `yarn` and `bun` too. */
export const withNpm = (major) => {
  const bin = scratch();
  symlinkSync(RUNTIMES["Node 26"].bin, join(bin, "node"));
  symlinkSync(tool(`npm${major}/bin/npm-cli.js`), join(bin, "npm"));
  for (const name of ["pnpm", "yarn", "bun"]) symlinkSync(tool(`.bin/${name}`), join(bin, name));
  return {
    ...QUIET,
    PATH: bin + delimiter + process.env.PATH,
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
    npm_config_update_notifier: "false",
    YARN_ENABLE_TELEMETRY: "0",
  };
};

/** Types a line that has to succeed. One of them is the whole of `npm test`. */
export const typed = (line, cwd, env) => must("sh", ["-c", line], { cwd, env, timeout: 600_000 });

/** The lines of a page's shell blocks. */
export const commandsIn = (text) => blocksIn(text, "sh").flatMap((block) => block.match(/.+/g));

/** Pastes the README's first program into `project` as it stands, and checks its result. `node` is how to start it. */
export const runsFirstProgram = (project, env, node = "node") => {
  writeFileSync(join(project, "app.mjs"), blocksIn(read("README.md"), "ts")[0]);
  const { stdout } = typed(`${node} app.mjs -v --number 42 a.txt`, project, env);
  assert.equal(stdout, "{ verbose: true, include: [], number: 42, files: [ 'a.txt' ] }\n");
  assert.match(typed(`${node} app.mjs --number 1 -I -h`, project, env).stdout, /include: \[ '-h' \]/);
  assert.match(typed(`${node} app.mjs --help`, project, env).stdout, /^Usage: app /);
};
