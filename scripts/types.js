import { writeFileSync } from "node:fs";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { describeEntry } from "./entries.js";

/**
 * Writes a .d.mts file beside each entry, where TypeScript finds it: a "types" condition in "exports" would cost Node
 * time at every start. It holds only what the entry's exports need, from tsc's declarations in `folder`.
 */
export const writeTypes = async (names, folder, target) => {
  const sourceOf = (name) => `${folder}/${describeEntry(name).types.replace(/js$/, "d.ts")}`;
  // The builds of `Arguments` have two sets of types between them, so that one build's parser fits another's.
  const ownerOf = (name) => ["eq-separator", "full"].find((owner) => sourceOf(owner) === sourceOf(name)) ?? name;
  const owners = names.filter((name) => ownerOf(name) === name);
  const bundle = await rollup({
    input: Object.fromEntries(owners.map((name) => [name, sourceOf(name)])),
    plugins: [dts()],
    // It warns of the types that no entry exports. No result needs their names, which test/runtimes/ checks.
    onwarn: (warning, warn) => warning.message.includes("private shared type") || warn(warning),
  });
  await bundle.write({
    dir: target,
    entryFileNames: "[name].d.mts",
    chunkFileNames: "types/[name].d.mts",
    // TypeScript only calls `Line` by its name, in an error or a tooltip, where it is imported.
    manualChunks: (path) =>
      /[\\/](common)[\\/]\w+\.d\.ts$|[\\/]functions[\\/](line)\.d\.ts$/.exec(path)?.findLast(Boolean),
    minifyInternalExports: false,
  });
  for (const name of names) {
    if (!owners.includes(name)) writeFileSync(`${target}/${name}.d.mts`, `export * from "./${ownerOf(name)}.mjs";\n`);
  }
};
