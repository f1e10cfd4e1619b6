// Bundles a program as small as its package allows.
import { writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";

/** For Node, esbuild takes a package's `main`, where rollup and webpack take its ES module. */
const SETTINGS = [{}, { mainFields: ["module", "main"] }];

const bundle = (file, settings) =>
  buildSync({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
    ...settings,
  }).outputFiles[0].text;

const weigh = (file, settings) => {
  const code = bundle(file, settings);
  // A `require` of one of Node's own modules would throw in an ES module. This costs less than `createRequire`.
  if (code.includes("Dynamic require of") && !settings.define) {
    return weigh(file, { ...settings, define: { require: "process.getBuiltinModule" } });
  }
  return { code, minified: Buffer.byteLength(code), brotli: brotliCompressSync(code).length };
};

/** The smallest bundle of `file`: its sizes, and the `path` where it now is, for the caller to try. */
export const smallestBundle = (file) => {
  const [{ code, ...smallest }] = SETTINGS.map((settings) => weigh(file, settings)).sort((a, b) => a.brotli - b.brotli);
  const path = `./.build/weighed-${file.replace("/", "-")}`;
  writeFileSync(path, code);
  return { ...smallest, path };
};
