import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "uvu";
import { testWith } from "../support/needs.js";
import { complains, example, node, succeeds, words } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

const root = scratch();
const PAGE = "<p>\n  Hello\n";
writeFileSync(join(root, "index.html"), PAGE);
writeFileSync(join(root, "notes.txt"), "");
writeFileSync(join(root, "site.json"), '{ "minify": true }');

const site = (line) => example("site/main", line);

/** Whether Node can reach a server of its own. Under Wine it cannot. */
const canConnect = async () => {
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const response = await fetch(`http://127.0.0.1:${server.address().port}`).catch(() => {});
  server.close();
  return response?.ok;
};
const withLoopback = testWith({ "a connection to 127.0.0.1": await canConnect() });

withLoopback("with no command, site serves a folder", async () => {
  const server = spawn(process.execPath, ["test-apps/site/main.js", "--host", "127.0.0.1", "-p", "0", root]);
  try {
    const [url] = String(await once(server.stdout, "data")).match(/http:.*/);
    assert.equal(await (await fetch(url)).text(), PAGE);
    assert.equal((await fetch(`${url}/missing`)).status, 404);
  } finally {
    server.kill();
  }
});

test("site build lets its settings file decide when the line is silent", () => {
  const page = join(scratch(), "index.html");
  const build = (options) => site(["build", root, "--out", join(page, ".."), ...words(`--only html,css ${options}`)]);
  assert.deepEqual(build(""), succeeds(`${page}\n`));
  assert.equal(readFileSync(page, "utf8"), "<p>\nHello\n");
  assert.deepEqual(build("--no-minify -q"), succeeds(""));
  assert.equal(readFileSync(page, "utf8"), PAGE);
});

test("site tells what is wrong with a line", () => {
  const usage = "\n\nUsage: site build [OPTIONS] [ROOT]\nHelp:  site build --help";
  assert.deepEqual(
    site("--out a build"),
    complains(`site: unexpected argument "--out"; it belongs after build${usage}`),
  );
  assert.deepEqual(site("build -o a -n"), complains(`site: conflicting options -n: cannot be used with -o${usage}`));
  assert.deepEqual(site("-v"), succeeds("site 1.0.0\n"));
});

test("site refuses an empty value, which would mean another folder, every address or no HTTPS", () => {
  for (const argv of [
    [""],
    ["--host="],
    ["--key=", "--cert="],
    ["--open="],
    ["build", "--out="],
    ["build", "--only="],
  ]) {
    const { status, stderr } = node(["test-apps/site/main.js", "--show-options", ...argv]);
    assert.equal(status, 2);
    assert.match(stderr, /invalid value "" for \S+: must not be empty/);
  }
});

test("site's hidden flag prints what a command would be given, and runs none", () => {
  const { name, fields } = JSON.parse(site("--show-options build missing -n").stdout);
  assert.deepEqual([name, fields.root, fields.dryRun], ["build", "missing", true]);
});

test.run();
