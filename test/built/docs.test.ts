// Runs the manual: its samples, its tables and its links.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { splitArgs } from "pico-argv/split";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { asJavaScript, blocksIn, bodyOf, pages, read, sectionOf } from "../support/pages.ts";
import { evaluateAsScript, words } from "../support/process.ts";
import { typeErrors } from "../support/types.ts";

const readme = read("README.md");

test("every TypeScript sample compiles against the built package", () => {
  const samples = pages.flatMap((page) =>
    // A sample that starts with a file's name may be imported by another.
    blocksIn(read(page), "ts").map((code, index) => [
      /^\/\/ (\w+\.ts)\n/.exec(code)?.[1] ?? `${page} #${index + 1}`,
      code,
    ]),
  );
  assert.ok(samples.length > 15);
  assert.deepEqual(typeErrors(Object.fromEntries(samples)), []);
});

/** Runs a line such as `PORT=80 app serve` on `code`, and gives all that it prints. */
const outputOf = (code, line) => {
  const all = words(line.replace(/^node /, ""));
  const start = all.findIndex((word) => !/^[A-Z]+=/.test(word));
  const variables = JSON.stringify(Object.fromEntries(all.slice(0, start).map((word) => word.split("="))));
  const setup = `delete process.env.PORT; Object.assign(process.env, ${variables});`;
  const { stdout, stderr } = evaluateAsScript(setup + asJavaScript(code), all.slice(start));
  return stdout + stderr;
};

/**
 * Each line that a page shows with its output, for the sample above it, or for the README's where it links to that.
 * A table has only the output's first line.
 */
const exchangesIn = (page) => {
  const parts =
    /^```ts\n(?<sample>[\s\S]*?)^```|^```console\n(?<shown>[\s\S]*?)^```|(?<table>^\| Line +\| Prints .*(\n\|.*)+)|\(\.\.\/README\.md#start\)/gm;
  let code = "";
  return Array.from(read(page).matchAll(parts), ({ groups: { sample, shown, table } }) => {
    if (table) return bodyOf(table).map(([line, first]) => ({ code, line, first }));
    const exchanges = shown?.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm);
    if (exchanges) return Array.from(exchanges, ([, line, whole]) => ({ code, line, whole }));
    code = sample ?? blocksIn(readme, "ts")[0];
    return [];
  }).flat();
};

const WITH_LINES = ["arguments", "syntax", "cli", "recipes", "functions", "lite", "stream-split-os"]
  .concat("spec", "spec-fields", "spec-commands", "spec-recipes")
  .map((name) => `docs/${name}.md`);

for (const page of pages.filter(
  (page) => page === "README.md" || WITH_LINES.includes(page) || exchangesIn(page).length,
)) {
  test(`${page}: each sample prints what the page shows`, () => {
    assert.ok(exchangesIn(page).length > 0, "the page shows no line");
    for (const { code, line, first, whole } of exchangesIn(page)) {
      const output = outputOf(code, line);
      assert.equal(whole ? output : output.split("\n")[0], whole ?? first, line);
    }
  });
}

test("the table of value keys is right without the list too", () => {
  const section = sectionOf("docs/syntax.md", "The list of value keys");
  const code = blocksIn(section, "ts")[0].replace(/fromEnv\(.*\)/, "fromEnv()");
  for (const [line, listed, unlisted] of bodyOf(section)) {
    assert.ok(outputOf(code, line).includes(unlisted === "the same" ? listed : `ArgumentsError: ${unlisted}`), line);
  }
});

test("each line in the table of features is read by just the builds that have what it needs", () => {
  const NAMES = { "eq-separator": "eq", "short-space-opt": "attached", "combined-flags": "cluster" };
  const flags = words("-a -b -x -v");
  for (const [lines, , needs] of bodyOf(sectionOf("docs/syntax.md", "The three features"))) {
    for (const line of lines.split(", ")) {
      const valueKeys = words(`--key -k -w -f -o ${line.includes("=") ? "-c" : ""}`);
      const readers = entries.filter(({ Arguments }) => {
        const args = Arguments.fromVec(words(line), valueKeys);
        try {
          for (const key of flags) args.contains(key);
          for (const key of valueKeys) args.optValueFromStr(key);
          args.contains("-c");
          return args.free().length === 0;
        } catch {
          return false;
        }
      });
      const able = entries.filter(({ syntax }) => needs.split(", ").every((need) => syntax.includes(NAMES[need])));
      assert.deepEqual(readers, able, line);
    }
  }
});

test("splitArgs gives what its table shows", () => {
  for (const [text, result] of bodyOf(sectionOf("docs/stream-split-os.md", "pico-argv/split"))) {
    assert.deepEqual(splitArgs(text), JSON.parse(result));
  }
});

const anchorsIn = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file, and to a heading if it names one", () => {
  for (const page of pages) {
    const prose = read(page).replace(/`+[^`]*`+/g, "");
    for (const [link, path, anchor] of prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsIn(read(target)).includes(anchor), `${page}: ${link}`);
    }
  }
});

test("the README links to every page", () => {
  for (const page of pages.slice(1)) assert.ok(readme.includes(`](${page})`), page);
});

test.run();
