import { existsSync } from "node:fs";

const FLAGS = ["eq-separator", "short-space-opt", "combined-flags"];

/** The module that a file in dist/ is built from, and its compile-time flags. Both follow from the file's name. */
export const describeEntry = (name) => {
  const enabled = FLAGS.filter((flag) => name === "full" || name.includes(flag));
  const features = Object.fromEntries(
    FLAGS.map((flag) => [flag.toUpperCase().replaceAll("-", "_"), enabled.includes(flag)]),
  );
  if (name === "minimal" || enabled.length > 0) return { source: "index.js", features };
  const isFolder = existsSync(new URL(`../src/${name}`, import.meta.url));
  return { source: isFolder ? `${name}/index.js` : `${name}.js`, features };
};
