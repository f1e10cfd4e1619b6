import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "uvu";
import { onLinux, onPosix } from "../support/needs.js";
import { bytesInShell, node, sh } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const cwd = scratch();
const app = resolve("test-apps/wc.js");
writeFileSync(`${cwd}/a`, "one two\n\tthree  café\r\nlast");
writeFileSync(`${cwd}/big`, "a few words\n".repeat(20_000));

const agreesWithWc = (args) => {
  const [ours, system] = [`node "${app}"`, "wc"].map((program) => {
    const { stdout, ...rest } = sh(`${program} ${args}`, { cwd, input: "from standard input\n", encoding: "latin1" });
    return { ...rest, rows: stdout.split("\n").map((row) => row.trim().split(/ +/)) };
  });
  assert.equal(system.status, 0);
  assert.deepEqual(ours, system);
};

onPosix("wc counts as the system's does", () => {
  for (const args of ["a", "-lw a big", "-c -- a", ""]) agreesWithWc(args);
});

// The wc of macOS takes it for a file name.
onLinux("wc reads standard input for a -", () => agreesWithWc("-wl - a"));

onLinux("wc opens a file whose name is Latin-1", () => {
  const name = Buffer.from("café", "latin1");
  writeFileSync(Buffer.concat([Buffer.from(`${cwd}/`), name]), "un deux\n");
  agreesWithWc(`"$(printf '${bytesInShell(name)}')"`);
});

test("wc reports a file that it cannot read", () => {
  assert.deepEqual(node([app, "absent"]), { status: 1, stdout: "", stderr: 'wc: cannot read "absent": ENOENT\n' });
});

test.run();
