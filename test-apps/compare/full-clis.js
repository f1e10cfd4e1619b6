// The second job: one program with two subcommands, written once for each package in full-clis/.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { bundle, manifestOf } from "./size.js";

const PACKAGES = {
  arguments: "pico-argv",
  lite: "pico-argv",
  spec: "pico-argv",
  cac: "cac",
  citty: "citty",
  sade: "sade",
  stricli: "@stricli/core",
  commander: "commander",
};

const GOOD_LINES = {
  serve: "serve . 3000 false",
  "serve docs --port 80 -o": "serve docs 80 true",
  "copy a b": "copy a b safe",
  "copy --mode=fast a b": "copy a b fast",
};

export const BAD_LINES = [
  "serve --prot=80",
  "serve --port",
  "serve --port abc",
  "serve --port 1.5",
  "serve --port 0x50",
  "serve --port=",
  "serve --open=maybe",
  "serve --no-port",
  "serve -x",
  "serve --mode=fast",
  "serve a b",
  "copy a",
  "copy a b c",
  "copy a b --mode quick",
  "copy a b --mode",
  "serv",
  "",
];

const run = (file, line) =>
  spawnSync(process.execPath, [file, ...line.split(" ").filter(Boolean)], { encoding: "utf8", env: {} });

export const measureFullClis = () =>
  Object.entries(PACKAGES).map(([label, name]) => {
    const file = `full-clis/${label}.js`;
    for (const [line, output] of Object.entries(GOOD_LINES))
      assert.equal(run(file, line).stdout, `${output}\n`, `${label}: ${line}`);
    assert.match(run(file, "serve --help").stdout, /--port.*Where to listen/, label);
    const isRefused = ({ status, stdout }) => status !== 0 && !/^(serve|copy) /m.test(stdout);
    return {
      label,
      version: manifestOf(name).version,
      brotli: brotliCompressSync(bundle(file)).length,
      lines: readFileSync(file, "utf8").match(/^ *[^\s/]/gm).length,
      accepted: BAD_LINES.filter((line) => !isRefused(run(file, line))),
    };
  });
