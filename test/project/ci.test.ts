// What .ci/run installs from conda-forge, with a stand-in for each program that it calls.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "uvu";
import { onLinux } from "../support/needs.js";
import { read } from "../support/pages.ts";
import { spawn } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const STAND_INS = {
  "apt-get": "",
  npm: "",
  sudo: 'exec "$@"',
  // It fails where a folder stands, and prints the package.
  micromamba: 'mkdir "$4" "$4/bin" && echo "$8" && [ -z "$IS_CUT_SHORT" ]',
};

/** Gives a function that runs a script in place of .ci/run, always with one cache, and lists what it installed. */
const machine = () => {
  const home = scratch();
  for (const folder of [".ci", "bin", "pico-argv-shells"]) mkdirSync(join(home, folder));
  for (const [name, code] of Object.entries(STAND_INS)) {
    writeFileSync(join(home, "bin", name), `#!/bin/sh\n${code}`, { mode: 0o755 });
  }
  const env = { PATH: join(home, "bin") + delimiter + process.env.PATH, XDG_CACHE_HOME: home };
  return (script, variables) => {
    writeFileSync(join(home, ".ci/run"), script);
    const { stdout, stderr } = spawn("bash", [".ci/run"], { cwd: home, env: { ...env, ...variables } });
    assert.equal(stderr, "");
    return stdout.match(/.+/g) ?? [];
  };
};

const script = read(".ci/run");
const pins = Array.from(script.matchAll(/^from_conda \S+ (\S+)/gm), ([, pin]) => pin);

onLinux("a package is installed once, and again when its pin changes", () => {
  const installedBy = machine();
  assert.ok(pins.length > 1);
  assert.deepEqual(installedBy(script), pins);
  assert.deepEqual(installedBy(script), []);
  assert.deepEqual(installedBy(script.replace(pins[1], `${pins[1]}.1`)), [`${pins[1]}.1`]);
});

onLinux("an install that was cut short is done again", () => {
  const installedBy = machine();
  assert.deepEqual(installedBy(script, { IS_CUT_SHORT: "1" }), [pins[0]]);
  assert.deepEqual(installedBy(script), pins);
});

test.run();
