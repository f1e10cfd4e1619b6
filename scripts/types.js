import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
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
    // Only once: a second copy would empty the file while rollup reads it.
    if (!existsSync(copy)) copyFileSync(join(folder, "common", `${name}.d.ts`), copy);
    return copy;
  },
});

/** The signatures of a type that is nothing but a function, or overloads of one. */
const signaturesOf = (type) => {
  if (ts.isFunctionTypeNode(type)) return [type];
  return ts.isTypeLiteralNode(type) && type.members.every(ts.isCallSignatureDeclaration) ? type.members : [];
};

/**
 * Declares each constant that is a function as a `function`. For `export const make = option`, a user's library can then
 * say `typeof option`, where it would have to spell out our private types.
 */
const asFunctions = {
  name: "as-functions",
  transform(code, path) {
    const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
    const rewritten = (statement) => {
      const [{ name, type } = {}] = statement.declarationList?.declarations ?? [];
      const commentOf = (node) => node.jsDoc?.at(-1).getText();
      const overloads = (type ? signaturesOf(type) : []).map((signature) => {
        const head = code.slice(signature.getStart(), signature.type.pos).replace(/\s*(=>|:)$/, "");
        const comment = commentOf(signature) ?? commentOf(statement) ?? "";
        return `\n${comment}\nexport declare function ${name.text}${head}: ${signature.type.getText()};`;
      });
      // What stands ahead of the comment may be a `/// <reference>`.
      const ahead = code.slice(statement.pos, statement.getStart(file, true));
      return overloads.length ? ahead + overloads.join("") : statement.getFullText();
    };
    return file.statements.map(rewritten).join("");
  },
};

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
    plugins: [ownCopies(folder), asFunctions, dts()],
    // It warns of the types that no entry exports. No result needs their names, which test/runtimes/ checks.
    onwarn: (warning, warn) => warning.message.includes("private shared type") || warn(warning),
  });
  await bundle.write({
    dir: target,
    entryFileNames: "[name].d.mts",
    chunkFileNames: "types/[name].d.mts",
    manualChunks: (path) => /[\\/](common)[\\/]\w+\.d\.ts$/.exec(path)?.[1],
    minifyInternalExports: false,
  });
  for (const name of names) {
    if (!owners.includes(name)) writeFileSync(`${target}/${name}.d.mts`, `export * from "./${ownerOf(name)}.mjs";\n`);
  }
};
