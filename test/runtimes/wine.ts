// Windows' own Node, under Wine.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromConda, onPath, testWith } from "../support/needs.js";
import { scratch } from "../support/scratch.js";

const wine = onPath("wine");
const nodeExe = fromConda("windows-node", "node.exe");

export const onWindows = testWith({ Wine: wine, "Windows' Node": nodeExe });

const home = scratch();
const WINE = {
  ...process.env,
  WINEPREFIX: join(home, "prefix"),
  WINEDEBUG: "-all",
  // Otherwise Wine offers to download .NET and a browser.
  WINEDLLOVERRIDES: "mscoree=;mshtml=",
  // Wine reads the arguments in the locale's encoding.
  LC_ALL: "C.UTF-8",
};

/** Node under Wine cannot open a Unix pipe, so the three streams are files. */
const start = (args, { cwd, env } = {}) => {
  const folder = scratch();
  const files = ["in", "out", "err"].map((name) => join(folder, name));
  for (const file of files) writeFileSync(file, "");
  const stdio = files.map((file) => openSync(file, "r+"));
  const { status, error } = spawnSync(wine, args, { cwd, env: { ...WINE, ...env }, stdio, timeout: 240_000 });
  for (const descriptor of stdio) closeSync(descriptor);
  if (error) throw error;
  const [, stdout, stderr] = files.map((file) => readFileSync(file, "utf8"));
  return { status, stdout, stderr };
};

let isSetUp = false;

const setUp = () => {
  isSetUp = true;
  // Wine's server would go on writing to the folder while that is removed.
  process.prependListener("exit", () => {
    for (const option of ["--kill", "--wait"]) spawnSync("wineserver", [option], { env: WINE });
  });
  // Node refuses to start on Windows 7, which is what Wine 8 claims to be.
  for (const args of [
    ["wineboot", "-i"],
    ["winecfg", "-v", "win10"],
  ]) {
    const { status, stderr } = start(args);
    assert.equal(status, 0, stderr);
  }
};

/** Runs `node.exe` to its end, and gives what a user would see. `env` is added to the variables. */
export const windowsNode = (args, options) => {
  if (!isSetUp) setUp();
  return start([nodeExe, ...args], options);
};

/** How a program on Windows names a file of this system. */
export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;
