// Everything that a program can import.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import ts from "typescript";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { pages, read } from "../support/pages.ts";
import { words } from "../support/process.ts";

const CORE = {
  values: "Arguments ArgumentsError bigInt bool char envArgs float int oneOf range schema uint wantsHelp",
  types: "Converter FromStr Key Keys",
};

const EXPORTS = {
  ".": CORE,
  ...Object.fromEntries(entries.map(({ name }) => [`./${name}`, CORE])),
  "./functions": {
    values:
      "ArgumentsError bigInt bool char envArgs finish float fromEnv fromVec int oneOf range schema splitAtFirstFree " +
      "takeArgument takeCount takeDashDash takeFlag takeFree takeOptArgument takeOptValue takeToggle takeValue takeValues uint wantsHelp",
    types: "Converter FromStr Key Keys Line",
  },
  "./cli": { values: "dispatch finishing run withHelp" },
  "./os": { values: "osArgs osStr" },
  "./split": { values: "splitArgs" },
  "./stream": { values: "ArgumentStream", types: "Converter FromStr Token" },
  "./spec": {
    values:
      "ArgumentsError bigInt bool char command completions count flag float free fromStrings int manPage oneOf option " +
      "outline range rest run schema toggle uint",
    types: "Command Converter Dispatch Field FieldsOf FromStr Item Key Keys Outline Returned",
  },
  "./spec/lite": {
    values:
      "ArgumentsError bigInt bool char command count flag float free int oneOf option range run schema toggle uint",
    types: "Command Converter Dispatch Field FieldsOf FromStr Key Keys Returned",
  },
};

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const typesOf = (path) => manifest.exports[path].replace(/mjs$/, "d.mts");
const program = ts.createProgram(Object.keys(EXPORTS).map(typesOf), { module: ts.ModuleKind.NodeNext, noLib: true });
const checker = program.getTypeChecker();

test("the manifest has these entries, and no dependency", () => {
  assert.deepEqual(Object.keys(manifest.exports), [...Object.keys(EXPORTS), "./package.json"]);
  assert.deepEqual(
    Object.keys(manifest).filter((name) => /dependencies/i.test(name)),
    ["devDependencies"],
  );
});

for (const [path, { values, types }] of Object.entries(EXPORTS)) {
  const name = `pico-argv${path.slice(1)}`;
  test(`${name} exports just what is listed, each with its documentation`, async () => {
    assert.deepEqual(Object.keys(await import(name)), values.split(" "));
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(path)));
    const symbols = checker.getExportsOfModule(module);
    assert.deepEqual(symbols.map((symbol) => symbol.name).sort(), `${values} ${types ?? ""}`.trim().split(" ").sort());
    for (const symbol of symbols) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      assert.ok(target.getDocumentationComment(checker).length, `${symbol.name} has no TSDoc`);
    }
  });
}

const bundleOf = (contents) =>
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", platform: "node", write: false })
    .outputFiles[0].text;

test("what a program does not import stays out of its bundle", () => {
  for (const [from, used, unused, trace] of [
    ["pico-argv", "Arguments", "uint, bool, char, schema", /"expected /],
    ["pico-argv", "Arguments", "wantsHelp", /--help/],
    ["pico-argv/functions", "fromEnv, takeFlag, takeFree", "wantsHelp", /--help/],
    ["pico-argv/cli", "run", "withHelp", /did you mean/],
    ["pico-argv", "uint", "Arguments", /ArgumentsError|process/],
    ["pico-argv/cli", "run, dispatch, finishing", "withHelp", /pageFor/],
    ["pico-argv/cli", "run", "dispatch, finishing", /missing command|dispose/],
    ["pico-argv/spec", "command, flag, count, option, free", "completions", /zsh|tab-re/],
    ["pico-argv/spec", "command, flag, count, option, free", "manPage", /SYNOPSIS|\(aq/],
    ["pico-argv/spec", "command, flag, count, option, free", "outline", /JSON\.parse/],
    ["pico-argv/spec", "command, flag, count, option, free", "toggle", /"toggle"/],
    ["pico-argv/spec", "command, flag, count, option, free", "run, uint", /EPIPE|whole number/],
    ["pico-argv/spec/lite", "command, flag, count, option, free, run", "ArgumentsError", /class /],
    ["pico-argv/spec/lite", "command, flag, count, option, free", "run, uint", /EPIPE|whole number/],
    ["pico-argv/spec", "command, count", "flag", /yes/],
    ["pico-argv/spec", "command, flag, count, free", "option", /missing value/],
    ["pico-argv/spec", "command, flag, count, option", "free", /follows a list/],
    ["pico-argv/spec", "command, flag, count", "free", /getPrototypeOf/],
    ["pico-argv/spec", "command, flag, count, option, free", "rest", /\[-- </],
    ["pico-argv/spec", "command, flag, count, option, free", "fromStrings", /name of its own|\[\^\/#\]/],
  ]) {
    assert.doesNotMatch(bundleOf(`export { ${used} } from "${from}";`), trace);
    assert.match(bundleOf(`export { ${used}, ${unused} } from "${from}";`), trace);
  }
});

test("each export of pico-argv/functions shakes out on its own", () => {
  const names = EXPORTS["./functions"].values.split(" ");
  const bundleWith = (names) => bundleOf(`export { ${names} } from "pico-argv/functions";`);
  assert.doesNotMatch(bundleWith(names.filter((name) => name !== "ArgumentsError")), /class /);
  for (const [name, trace] of Object.entries({
    fromVec: /process|Error/,
    takeFlag: /process|missing|invalid|expected a|"--"/,
    takeValues: /unexpected|missing (option|argument)/,
    takeArgument: /unexpected|missing option/,
    splitAtFirstFree: /Error/,
    char: /process|Arguments|number|"--"/,
  })) {
    assert.doesNotMatch(bundleWith([name]), trace, name);
  }
});

test("the manual names every export", () => {
  const manual = pages
    .filter((page) => page.startsWith("docs/"))
    .map(read)
    .join();
  const names = Object.values(EXPORTS).flatMap(({ values, types = "" }) => words(`${values} ${types}`));
  assert.deepEqual(
    names.filter((name) => !RegExp(`\\b${name}\\b`).test(manual)),
    [],
  );
});

test.run();
