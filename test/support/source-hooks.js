import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describeEntry } from "../../scripts/entries.js";

const root = new URL("../../", import.meta.url);
const isSource = (url) => url?.startsWith(`${root}.build/js/`);

// The query gives each entry its own copy of every module, as the build does.
export const resolve = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  if (resolved.url.startsWith(`${root}dist/`)) {
    const name = basename(resolved.url, ".mjs");
    return { ...resolved, url: `${root}.build/js/${describeEntry(name).source}?${name}` };
  }
  if (isSource(context.parentURL) && isSource(resolved.url)) {
    return { ...resolved, url: resolved.url + new URL(context.parentURL).search };
  }
  return resolved;
};

export const load = (url, context, next) => {
  if (!isSource(url)) return next(url, context);
  const { features } = describeEntry(new URL(url).search.slice(1));
  // Coverage is merged by offset, so the flags go at the end and have the same length in every copy.
  const flags = Object.entries(features).map(([flag, isOn]) => `${flag}: ${isOn ? "!0" : "!1"}`);
  // An import is set up before the code above it runs.
  const source = `${readFileSync(new URL(url), "utf8")}\nimport FEATURE from "data:text/javascript,export default { ${flags} }";`;
  return { format: "module", source, shortCircuit: true };
};
