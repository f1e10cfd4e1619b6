// Module hooks that stand in for the build: they lead each entry to its modules, and give those its flags.
import { readFileSync } from "node:fs";
import { describeEntry, ENTRIES } from "../../scripts/entries.js";

const root = new URL("../../", import.meta.url);

let base;
let extension;
export const initialize = (data) => {
  base = `${root}${data.folder}/`;
  extension = data.extension;
};

const isOurs = (url) => url?.startsWith(base);

// The query gives each entry its own copy of every module, as the build does.
export const resolve = async (specifier, context, next) => {
  const name = ENTRIES.get(specifier);
  if (name) {
    const url = `${base}${describeEntry(name).source.replace(/\.js$/, extension)}?${name}`;
    return { url, format: "module", shortCircuit: true };
  }
  if (!isOurs(context.parentURL) || !specifier.startsWith(".")) return next(specifier, context);
  const { search } = new URL(context.parentURL);
  const url = new URL(specifier.replace(/\.js$/, extension) + search, context.parentURL).href;
  return { url, format: "module", shortCircuit: true };
};

export const load = async (url, context, next) => {
  if (!isOurs(url)) return next(url, context);
  const { features } = describeEntry(new URL(url).search.slice(1));
  // Coverage is merged by offset, so the flags go at the end and have the same length in every copy.
  const flags = Object.entries(features).map(([flag, isOn]) => `${flag}: ${isOn ? "!0" : "!1"}`);
  const code = extension === ".ts" ? (await next(url, context)).source : readFileSync(new URL(url), "utf8");
  // An import is set up before the code above it runs.
  const source = `${code}\nimport FEATURE from "data:text/javascript,export default { ${flags} }";`;
  return { format: "module", source, shortCircuit: true };
};
