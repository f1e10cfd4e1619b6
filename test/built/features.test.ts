// The built files hold the code of their own features, and no more.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { EOL } from "node:os";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { evaluate } from "../support/process.ts";

const codeOf = (name) => readFileSync(`dist/${name}.mjs`, "utf8").replaceAll("\n", "");

// Each pattern matches code that only the named syntax needs.
const TRACES = [
  [(has) => has("eq"), /\.startsWith\(/],
  [(has) => has("cluster"), /\.endsWith\(/],
  [(has) => has("attached") || has("cluster"), /="-"\+\w/],
  [(has) => has("attached"), /"="===(\w)\[0\]\?\1\.slice\(1\):\1\b|"="!==(\w)\[0\]\)return \2\b/],
  [(has) => has("attached") && has("cluster"), /\?\.some\(/],
];

for (const { name, syntax } of entries) {
  test(`${name} holds no code of a disabled feature`, () => {
    for (const [isNeeded, trace] of TRACES) {
      assert.equal(
        trace.test(codeOf(name)),
        isNeeded((feature) => syntax.includes(feature)),
        `${trace}`,
      );
    }
  });
}

test("each feature makes a file longer", () => {
  for (const small of entries) {
    for (const large of entries) {
      if (small === large || !small.syntax.every((feature) => large.syntax.includes(feature))) continue;
      assert.ok(codeOf(small.name).length < codeOf(large.name).length, `${small.name} against ${large.name}`);
    }
  }
});

test("every file is minified and self-contained, with no flag left to read", () => {
  const files = readdirSync("dist").filter((file) => file.endsWith(".mjs"));
  assert.ok(files.length >= entries.length);
  for (const file of files) {
    const code = readFileSync(`dist/${file}`, "utf8");
    assert.doesNotMatch(code, /FEATURE|from"(?!node:)|\bimport\(|\n {2}const /, file);
    // `run` exits for one reason alone: the reader of standard output has gone.
    assert.equal(code.split(/process\.exit\b/).length - 1, /^(cli|spec|lite)\./.test(file) ? 1 : 0, file);
  }
});

test("an uncaught error prints short lines, with the message under the line that threw", () => {
  for (const file of readdirSync("dist").filter((file) => file.endsWith(".mjs"))) {
    for (const line of readFileSync(`dist/${file}`, "utf8").split("\n"))
      assert.ok(line.length <= 200, `${file}: ${line}`);
  }
  const { stderr } = evaluate('import { Arguments } from "pico-argv"; Arguments.fromEnv().finish();', ["--bad"]);
  assert.match(
    stderr.replaceAll(EOL, "\n"),
    /^file:.*\n.*new ArgumentsError.*\n *\^\n\nArgumentsError: unexpected argument "--bad"\n/,
  );
});

test("the default entry is eq-separator", async () => {
  assert.equal(await import("pico-argv"), await import("pico-argv/eq-separator"));
});

test.run();
