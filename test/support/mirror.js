import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";
import { describeEntry, NAMES } from "../../scripts/entries.js";

/**
 * A temporary copy of the project, whose dist/ is src/ as it stands, unchecked and unminified. The programs that a test
 * starts run there, since tsx would make each of them take five times as long.
 */
export const mirror = async () => {
  const folder = mkdtempSync(join(tmpdir(), "pico-argv-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const name of readdirSync(".").filter((name) => name !== "dist" && !name.startsWith("."))) {
    // A link to these would lead their imports back to the real dist/.
    if (["package.json", "test-apps"].includes(name)) {
      cpSync(name, join(folder, name), { recursive: true, filter: (path) => basename(path) !== "compare" });
    } else {
      symlinkSync(resolve(name), join(folder, name));
    }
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
