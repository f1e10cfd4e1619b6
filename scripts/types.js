import { readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { describeEntry } from "./entries.js";

/**
 * Gives lite and spec each a copy of the types that infer their results. TypeScript spells out a type that is private to
 * an entry, but cannot name one from the shared file in the declarations of a user's library.
 */
const ownCopies = (folder) => ({
  name: "own-copies",
  resolveId(source, importer) {
    const name = /common\/(inference|results)\.js$/.exec(source)?.[1];
    if (!name) return;
    const copy = resolve(folder, relative(folder, importer).split(sep)[0], `common-${name}.d.ts`);
    // No tooltip shows their comments.
    writeFileSync(copy, readFileSync(join(folder, "common", `${name}.d.ts`), "utf8").replace(/\/\*\*.*?\*\/\n/gs, ""));
    return copy;
  },
});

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
    plugins: [ownCopies(folder), dts()],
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
