// Imports point one way, type imports too.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { test } from "uvu";

const files = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));
const textOf = (file) => readFileSync(`src/${file}`, "utf8");

const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(textOf(file))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => posix.join(file, "..", fileName).replace(/js$/, "ts")),
  ]),
);

test("no file imports itself, however indirectly", () => {
  const cleared = new Set();
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), [...trail, file].join(" > "));
    if (!cleared.has(file)) for (const next of imports.get(file)) visit(next, [...trail, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
  assert.ok(imports.get("spec/command.ts").includes("spec/declare/field.ts"), "a type import counts");
});

const KNOWS = {
  common: [],
  arguments: ["common"],
  functions: ["common"],
  // It needs the type of the class. Its code would be a second copy.
  cli: ["common", "arguments/without-list.ts"],
  lite: ["common"],
  "spec/declare": ["common"],
  "spec/read": ["common", "spec/declare"],
  "spec/show": ["common", "spec/declare"],
  "spec/result": ["common", "spec/declare", "spec/read"],
  "spec/fields": ["common", "spec/declare", "spec/read", "spec/result", "spec/show"],
  "spec/complete": ["common", "spec/declare", "spec/read", "spec/show", "split.ts"],
};

test("an entry knows only what entries share, and a stage of spec the stages before it", () => {
  for (const [folder, known] of Object.entries(KNOWS)) {
    const own = files.filter((file) => file.startsWith(`${folder}/`));
    assert.ok(own.length > 0, folder);
    for (const file of own) {
      const strangers = imports.get(file).filter((path) => ![folder, ...known].some((name) => path.startsWith(name)));
      assert.deepEqual(strangers, [], file);
    }
  }
});

test("one file of spec touches the process", () => {
  const touches = (file) => /\bprocess\??\.(?!js)/.test(textOf(file)) || imports.get(file).includes("common/env.ts");
  assert.deepEqual(
    files.filter((file) => file.startsWith("spec/") && touches(file)),
    ["spec/process.ts"],
  );
});

test.run();
