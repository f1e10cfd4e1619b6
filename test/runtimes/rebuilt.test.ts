// Each entry does the same after a user's tools have remade it. A crash is not the only way to differ.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import presetEnv from "@babel/preset-env";
import { buildSync } from "esbuild";
import { build } from "rolldown";
import { test } from "uvu";
import { NAMES } from "../../scripts/entries.js";
import { entries } from "../support/entries.ts";
import { sh } from "../support/process.ts";
import { projectOf } from "../support/project.ts";

const drivers = Object.fromEntries(
  readdirSync("test/runtimes/drivers").map((name) => [name, readFileSync(`test/runtimes/drivers/${name}`, "utf8")]),
);
for (const { name } of entries) drivers[`${name}.js`] = drivers["arguments.js"].replace("/full", `/${name}`);
const cwd = projectOf(drivers);

const esbuild = (settings) => (file) =>
  buildSync({ entryPoints: [file], bundle: true, platform: "node", write: false, ...settings }).outputFiles[0].text;

const rolldown = (target) => async (input) => {
  const settings = { input, platform: "node", transform: { target }, write: false };
  return (await build({ ...settings, output: { format: "cjs", minify: true } })).output[0].code;
};

const babel = (file) => {
  const settings = { presets: [[presetEnv, { targets: { ie: "11" } }]], configFile: false, compact: false };
  return transformSync(esbuild({ format: "cjs" })(file), settings).code;
};

const TOOLS = [
  ...["es2015", "es2017", "esnext"].flatMap((target) => [
    [`esbuild for ${target}`, "mjs", esbuild({ target, format: "esm" })],
    [`esbuild for ${target}, as minified CommonJS`, "cjs", esbuild({ target, format: "cjs", minify: true })],
    [`rolldown for ${target}`, "cjs", rolldown(target)],
  ]),
  ["Babel for ES5", "cjs", babel],
];

// The second argument is not UTF-8, which only a shell can pass on.
const outputOf = (file) => sh(`node ${file} a "$(printf '\\303\\251\\377')"`, { cwd });

for (const name of NAMES) {
  test(`${name} gives the same output, whichever tool remakes it`, async () => {
    const shipped = outputOf(`${name}.js`);
    assert.match(shipped.stdout, /^result /m);
    assert.doesNotMatch(shipped.stdout + shipped.stderr, /^(ReferenceError|false) |\n +at /m);
    for (const [tool, extension, remake] of TOOLS) {
      writeFileSync(join(cwd, `remade.${extension}`), await remake(join(cwd, `${name}.js`)));
      assert.deepEqual({ tool, ...outputOf(`remade.${extension}`) }, { tool, ...shipped });
    }
  });
}

test.run();
