// A library emits declarations for what it makes with each entry, and a second project is checked against those alone.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ESLint } from "eslint";
import typescriptEslint from "typescript-eslint";
import { test } from "uvu";
import { ENTRIES } from "../../scripts/entries.js";
import { blocksIn, read, sectionOf } from "../support/pages.ts";
import { node, succeeds } from "../support/process.ts";
import { projectOf } from "../support/project.ts";
import { tool } from "./project.ts";

const COMPILERS = { "5.4": "typescript5", 6: "typescript", 7: "typescript7" };
const OPTIONS = ["--strict", "--module", "nodenext", "--target", "es2022", "--lib", "es2023,esnext.disposable"];
const NODE_TYPES = ["--typeRoots", resolve("node_modules/@types"), "--types", "node"];

/** What the compiler says, which is nothing if all is well. */
const compile = (version, cwd, ...args) => {
  // A recursive type in a declaration file hangs it, and 7 then ignores SIGTERM.
  const limit = { timeout: 60_000, killSignal: "SIGKILL" };
  const command = [tool(`${COMPILERS[version]}/bin/tsc`), ...OPTIONS, ...args];
  const { error, status, stdout } = spawnSync(process.execPath, command, { cwd, encoding: "utf8", ...limit });
  assert.ifError(error);
  assert.equal(status === 0, stdout === "", stdout);
  return stdout;
};

const fixture = (name) => read(`test/runtimes/library/${name}.ts`);

const library = {};
for (const [entry, name] of ENTRIES) {
  if (entry === "pico-argv") continue;
  const values = Object.keys(await import(pathToFileURL(`dist/${name}.mjs`).href));
  library[`${name}.ts`] = [
    values.includes("Arguments") ? fixture("arguments").replace("pico-argv/full", entry) : fixture(name),
    name === "spec" ? fixture("lite").replaceAll("/lite", "") : "",
    `import * as entry from "${entry}";`,
    ...values.map((value) => `export const the_${value} = entry.${value};`),
  ].join("\n");
}

const sample = Object.fromEntries(
  blocksIn(sectionOf("docs/spec-recipes.md", "A program in several files"), "ts").map((code) => [
    /^\/\/ (\w+\.ts)/.exec(code)[1],
    code,
  ]),
);

for (const version of Object.keys(COMPILERS)) {
  test(`TypeScript ${version} emits a library's declarations for every entry, and checks a user of them`, () => {
    const suited = (code) => (version === "5.4" ? code.replace(/\/\/ Not on 5\.4.*?;\n/s, "") : code);
    const cwd = projectOf(Object.fromEntries(Object.entries(library).map(([name, code]) => [name, suited(code)])));
    const emit = ["--declaration", "--emitDeclarationOnly", "--skipLibCheck", "--outDir", "out"];
    // Each on its own, since another entry would lend it the names of its types.
    for (const file of Object.keys(library)) {
      assert.equal(compile(version, cwd, ...emit, ...(file === "os.ts" ? NODE_TYPES : []), file), "");
    }
    const user = projectOf({ "user.ts": read("test/runtimes/user.ts") });
    cpSync(join(cwd, "out"), user, { recursive: true });
    const files = readdirSync(user).filter((name) => name.endsWith(".ts"));
    assert.equal(files.length, Object.keys(library).length + 1);
    assert.equal(compile(version, user, "--noEmit", ...NODE_TYPES, ...files), "");
  });

  for (const entry of ["spec/lite", "spec"]) {
    test(`TypeScript ${version} builds the manual's program of several files on ${entry}, and checks its handlers`, () => {
      const files = Object.entries(sample).map(([name, code]) => [name, code.replaceAll("spec/lite", entry)]);
      const cwd = projectOf(Object.fromEntries(files));
      // 5.4 does not have this setting.
      const isolated = version === "5.4" ? [] : ["--isolatedDeclarations"];
      const emit = ["--declaration", ...isolated, "--skipLibCheck", "--outDir", "out", ...NODE_TYPES];
      assert.equal(compile(version, cwd, ...emit, "site.ts"), "");
      assert.deepEqual(node(["out/site.js", "serve", "--port=80"], { cwd }), succeeds("Serving on 80\n"));

      const user = projectOf({ "user.ts": 'import { site } from "./site.js"; site.dispatch({ serve: () => {} });' });
      cpSync(join(cwd, "out"), user, { recursive: true });
      assert.match(compile(version, user, "--noEmit", "user.ts"), /^user\.ts.*\n? *Property 'clean' is missing.*\n$/);
    });
  }
}

test("typescript-eslint's unbound-method objects just where `this` is needed", async () => {
  const lines = [
    'import { Arguments, bigInt, bool, char, float, int, oneOf, range, schema, uint } from "pico-argv";',
    'import { osStr } from "pico-argv/os";',
    'import * as spec from "pico-argv/spec";',
    'import * as lite from "pico-argv/spec/lite";',
    ...[
      "bigInt",
      "bool",
      "char",
      "float",
      "int",
      "uint",
      "osStr",
      'oneOf("a")',
      "range(int, 0, 1)",
      "schema(null!)",
    ].map((type) => `["1"].map(${type}.fromStr);`),
    '{ const { parse, dispatch, help } = lite.command({ name: "a" }); }',
    '{ const { parse, dispatch, analyze, usage, options, help } = spec.command({ name: "a" }); }',
    "const { contains } = Arguments.fromEnv();",
  ];
  const cwd = projectOf({
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
    "main.ts": lines.join("\n"),
  });
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: {
      ...typescriptEslint.configs.base,
      files: ["*.ts"],
      languageOptions: { parser: typescriptEslint.parser, parserOptions: { project: true, tsconfigRootDir: cwd } },
      rules: { "@typescript-eslint/unbound-method": "error" },
    },
  });
  const [{ messages }] = await eslint.lintFiles("main.ts");
  assert.deepEqual(
    messages.map(({ line }) => lines[line - 1]),
    lines.slice(-1),
  );
});

test.run();
