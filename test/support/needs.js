// What a test may need beyond Node, and what happens where that is absent. No other file asks which system this is.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "uvu";

export const isPosix = process.platform !== "win32";
const isLinux = process.platform === "linux";

/** The codes with which this system says that a program has ended without reading its input. */
export const UNREAD_INPUT = process.platform === "darwin" ? ["EPIPE", "ENOTCONN"] : ["EPIPE"];

export const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Where `.ci/run` has put a `file` of a package from conda-forge, if it has. */
export const fromConda = (folder, file = `bin/${folder}`) =>
  [join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "pico-argv-shells", folder, file)].find(existsSync);

/**
 * `test`, if each of `needs` is there. Otherwise its tests are skipped by name. In CI on Linux that is a failure, since
 * `.ci/run` installs them all.
 */
export const testWith = (needs) => {
  const absent = Object.keys(needs).filter((name) => !needs[name]);
  if (absent.length === 0) return test;
  const reason = `needs ${absent.join(", ")}`;
  return (name, action) => {
    if (process.env.CI && isLinux) return test(name, () => assert.fail(reason));
    console.log(`SKIP ${name} (${reason})`);
    test.skip(name, action);
  };
};

/** For a test with `sh`, a Unix tool or a signal. */
export const onPosix = testWith({ POSIX: isPosix });

/** For a test with `/proc`, a GNU tool, or a file name that is not UTF-8. */
export const onLinux = testWith({ Linux: isLinux });

export const pwsh = fromConda("powershell", "bin/pwsh") ?? onPath("pwsh");
