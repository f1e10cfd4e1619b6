import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";

const { exports } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** For each import, such as `pico-argv/spec/lite`, the name of its file in dist/, such as `lite`. */
export const ENTRIES = new Map(
  Object.entries(exports)
    .filter(([, file]) => file.endsWith(".mjs"))
    .map(([path, file]) => [`pico-argv${path.slice(1)}`, basename(file, ".mjs")]),
);

/** Each file once, since two imports may share one. */
export const NAMES = [...new Set(ENTRIES.values())];

const FLAGS = ["eq-separator", "short-space-opt", "combined-flags"];

/** The modules that give a file in dist/ its code and its types, and its flags. All follow from the file's name. */
export const describeEntry = (name) => {
  const enabled = FLAGS.filter((flag) => name === "full" || name.includes(flag));
  const features = Object.fromEntries(
    FLAGS.map((flag) => [flag.toUpperCase().replaceAll("-", "_"), enabled.includes(flag)]),
  );
  if (name === "minimal" || enabled.length > 0) {
    const takesList = features.SHORT_SPACE_OPT && features.COMBINED_FLAGS;
    return { source: "arguments/index.js", types: `arguments/${takesList ? "index" : "without-list"}.js`, features };
  }
  const isFolder = existsSync(new URL(`../src/${name}`, import.meta.url));
  const source = isFolder ? `${name}/index.js` : `${name}.js`;
  return { source, types: source, features };
};
