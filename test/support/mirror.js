import { cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { describeEntry, NAMES } from "../../scripts/entries.js";
import { innerScratch } from "./scratch.js";

const LEFT_OUT = ["dist", "node_modules", "compare"];

/**
 * A temporary copy of the project, whose dist/ is src/ as it stands, unchecked and unminified. The programs that a test
 * starts run there, since tsx would make each of them take five times as long.
 */
export const mirror = async () => {
  const folder = innerScratch();
  const filter = (path) => !LEFT_OUT.includes(basename(path));
  for (const name of readdirSync(".").filter((name) => !name.startsWith("."))) {
    cpSync(name, join(folder, name), { recursive: true, filter });
  }
  const bundle = (name) => {
    const { source, features } = describeEntry(name);
    return build({
      entryPoints: [`./src/${source}`],
      outfile: join(folder, `dist/${name}.mjs`),
      define: Object.fromEntries(Object.entries(features).map(([flag, isOn]) => [`FEATURE.${flag}`, `${isOn}`])),
      bundle: true,
      format: "esm",
      platform: "node",
      sourcemap: "inline",
      logLevel: "silent",
    });
  };
  await Promise.all(NAMES.map(bundle));
  return folder;
};
