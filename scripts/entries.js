import { existsSync } from "node:fs";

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
