import { Session } from "node:inspector/promises";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";

/** Rewriting the functions shorter than this would take most of the bytes, for a third of the gain. */
const SHORTEST = 150;

/** What nearly every program on spec does as it starts. */
const start = ({ command, flag, option }) => {
  const child = command({ name: "child", fields: { a: option("--a"), b: option("--b", { default: "" }) } });
  command({ name: "app", fields: { c: flag(["-c", "--c"]) }, commands: [child] }).parse(["child", "-c", "--a", "1"]);
};

/** Where each function of `file` begins that such a start calls. */
const offsetsCalledIn = async (file) => {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  const { href } = pathToFileURL(file);
  start(await import(href));
  const { result } = await session.post("Profiler.takePreciseCoverage");
  session.disconnect();
  const { functions } = result.find(({ url }) => url === href);
  return functions.flatMap(({ ranges: [{ count, startOffset }] }) => (count ? startOffset : []));
};

const arrowsIn = (node) =>
  node && typeof node === "object"
    ? [...(node.type === "ArrowFunctionExpression" ? [node] : []), ...Object.values(node).flatMap(arrowsIn)]
    : [];

/**
 * V8 parses an arrow function on import, and again on its first call. A `function` in parentheses is compiled at once,
 * so this writes those that every start needs in that way. `code` is the minified text of `file`.
 */
export const withEagerStart = async (code, file) => {
  const offsets = await offsetsCalledIn(file);
  const edits = arrowsIn(parse(code, { ecmaVersion: "latest", sourceType: "module" }))
    .filter(({ start, end }) => offsets.includes(start) && end - start >= SHORTEST)
    .filter(({ start, end }) => !/\b(this|arguments)\b/.test(code.slice(start, end)))
    .flatMap(({ start, end, params, expression }) => {
      const arrow = code.indexOf("=>", params.at(-1)?.end ?? start);
      const list = params.map((param) => code.slice(param.start, param.end));
      return [
        [start, arrow + 2, `(function(${list})${expression ? "{return " : ""}`],
        [end, end, expression ? "})" : ")"],
      ];
    });
  // From the end, so that the offsets hold. Of two that end together, the outer one goes in first, and so stands last.
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((code, [from, to, text]) => code.slice(0, from) + text + code.slice(to), code);
};
