// Builds every entry in package.json's "exports": tsc checks and strips the types, then microbundle minifies.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { describeEntry } from "./entries.js";

const require = createRequire(import.meta.url);
const microbundle = require("microbundle");

// microbundle reads its settings from a manifest. This one keeps them out of the published one.
const settings = {
  name: "pico-argv",
  type: "module",
  browserslist: ["node 20"],
  // Without this, generators, async functions and rest parameters are down-levelled.
  babel: { presets: [["@babel/preset-env", { targets: { node: "20" }, loose: false }]] },
  minify: {
    compress: { ecma: 2020, keep_classnames: true, keep_fargs: false },
    mangle: { keep_classnames: true, properties: { regex: "^_" } },
  },
};

rmSync("dist", { recursive: true, force: true });
rmSync(".build", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc")], { stdio: "inherit" });
writeFileSync(".build/package.json", JSON.stringify(settings));

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const files = new Set(Object.values(exports).flatMap((target) => target.default ?? []));

// Babel only reads the settings of the package in the working directory.
process.chdir(".build");

for (const file of files) {
  const { source, features } = describeEntry(basename(file, ".js"));
  const output = resolve("..", file);
  await microbundle({
    cwd: ".",
    entries: [`js/${source}`],
    output,
    define: Object.entries(features)
      .map(([flag, isOn]) => `FEATURE.${flag}=${isOn}`)
      .join(),
    format: "esm",
    target: "node",
    compress: true,
    workers: false,
    sourcemap: false,
    generateTypes: false,
    "pkg-main": false,
  });
  // microbundle reports success when it finds nothing to build.
  if (!existsSync(output)) throw new Error(`${file} was not built`);
}
