// The programs that these tests drive, and what happens where one is absent.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "uvu";

export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Where `.ci/run` has put a program from conda-forge, if it has. */
export const fromConda = (packageName, name = packageName) =>
  [join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "pico-argv-shells", packageName, "bin", name)].find(
    existsSync,
  );

/** `test`, if each of `needs` has a path. Otherwise its tests are skipped by name, which in CI is a failure. */
export const testWith = (needs) => {
  const absent = Object.keys(needs).filter((name) => !needs[name]);
  if (absent.length === 0) return test;
  const reason = `not installed: ${absent.join(", ")}`;
  return (name, action) => {
    if (process.env.CI) return test(name, () => assert.fail(reason));
    console.log(`SKIP ${name} (${reason})`);
    test.skip(name, action);
  };
};

export const pwsh = fromConda("powershell", "pwsh") ?? onPath("pwsh");
