// Builds every entry in package.json's "exports": tsc checks and strips the types, rollup bundles the declarations,
// and microbundle minifies the code.
import { spawnSync } from "node:child_process";
import { readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describeEntry, NAMES } from "./entries.js";
import { fixedNamesIn } from "./members.js";
import { inShortLines } from "./short-lines.js";
import { writeTypes } from "./types.js";

const require = createRequire(import.meta.url);
const microbundle = require("microbundle");

// microbundle reads its settings from a manifest. This one keeps them out of the published one.
const settingsFor = (source) => ({
  name: "pico-argv",
  type: "module",
  browserslist: ["node 20"],
  // Without this, generators, async functions and rest parameters are down-levelled.
  babel: { presets: [["@babel/preset-env", { targets: { node: "20" }, loose: false }]] },
  minify: {
    // Inlining a function that is used once would make a new closure at each call.
    compress: { ecma: 2020, keep_fargs: false, reduce_funcs: false },
    // An uncaught error, and a logged parser, print under the name of their class.
    mangle: {
      reserved: ["Arguments", "ArgumentsError", "ArgumentStream"],
      // `builtins` frees the letters that the DOM also has as names, such as `a` and `e`, which compress better.
      properties: { regex: "^_", builtins: true, cache: fixedNamesIn(source) },
    },
  },
});

// On Windows, an editor or a virus scanner may hold a file open for a moment.
const remove = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 });

const start = new Date();
remove(".build");
// tsc has said what is wrong, and a stack trace would bury that.
if (spawnSync(process.execPath, [require.resolve("typescript/bin/tsc")], { stdio: "inherit" }).status !== 0)
  process.exit(1);

await writeTypes(NAMES, ".build/types", ".build/dist");

// Babel only reads the settings of the package in the working directory.
process.chdir(".build");

for (const name of NAMES) {
  const { source, features } = describeEntry(name);
  writeFileSync("package.json", JSON.stringify(settingsFor(source)));
  // Asked for an .mjs file, microbundle warns wrongly that the package is CommonJS.
  const output = `minified/${name}.js`;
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
  // This also throws if microbundle found nothing to build, which it reports as success.
  const code = readFileSync(output, "utf8");
  writeFileSync(`dist/${name}.mjs`, inShortLines(code));
}

// Only a whole build replaces the last one. Its date is that of the source it read, which the tests compare.
remove("../dist");
renameSync("dist", "../dist");
utimesSync("../dist", start, start);
