import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { test } from "uvu";
import { blocksIn, pages, read, rowsIn } from "../support/pages.ts";
import { evaluateAsScript, scratch, words } from "../support/process.ts";
import { typeErrors } from "../support/types.ts";

const readme = read("README.md");

test("every TypeScript sample compiles against the built package", () => {
  const samples = pages.flatMap((page) =>
    blocksIn(read(page), "ts").map((code, index) => [`${page} #${index + 1}`, code]),
  );
  assert.ok(samples.length > 20);
  assert.deepEqual(typeErrors(Object.fromEntries(samples)), []);
});

test("a page's first sample prints what its console shows", () => {
  const shown = pages.filter((page) => blocksIn(read(page), "console").length > 0);
  assert.ok(shown.length >= 3);
  for (const page of shown) {
    const code = ts.transpile(blocksIn(read(page), "ts")[0], { target: ts.ScriptTarget.ES2022 });
    for (const exchange of blocksIn(read(page), "console")[0]
      .split(/^\$ (?:node )?/m)
      .slice(1)) {
      const [line, ...output] = exchange.split("\n");
      const { stdout, stderr } = evaluateAsScript(code, words(line));
      assert.equal(stdout + stderr, output.join("\n"));
    }
  }
});

/** Runs the sample under `heading`, between the code `before` and `after`. */
const runSample = (page, heading, argv, before = "", after = "") => {
  const [code] = blocksIn(read(page).split(`## ${heading}\n`)[1], "ts");
  return evaluateAsScript(`${before}; ${ts.transpile(code, { target: ts.ScriptTarget.ES2022 })}; ${after}`, argv);
};

/** The value of `expression` after that sample. */
const afterSample = (page, heading, expression, argv, setup = "") => {
  const { stdout, stderr } = runSample(page, heading, argv, setup, `console.log(JSON.stringify(${expression}));`);
  return stdout ? JSON.parse(stdout) : stderr;
};

test("the Electron recipe is right in a packaged app, in an unpackaged one and under Node", () => {
  const electron = 'process.versions.electron = "1"';
  for (const [setup, argv] of [
    [electron, ["-v", "a"]],
    [`${electron}; process.defaultApp = true`, [".", "-v", "a"]],
    [`${electron}; process.env.ELECTRON_RUN_AS_NODE = 1`, ["/app.js", "-v", "a"]],
    ["", ["/app.js", "-v", "a"]],
  ]) {
    assert.deepEqual(afterSample("docs/runtimes.md", "Packaged Electron", "args.remaining()", argv, setup), [
      "-v",
      "a",
    ]);
  }
});

test("the @file recipe reads a file however it was saved, or refuses it", () => {
  const file = join(scratch(), "args.txt");
  const readSaved = (bytes) => {
    writeFileSync(file, bytes);
    return afterSample("docs/recipes.md", "Arguments from a file", "args.remaining()", ["app.js", `@${file}`, "@"]);
  };
  const text = "--title 'Café day' \\\n  a.txt\n";
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const utf16 = () => Buffer.from(windows, "utf16le");
  for (const bytes of [text, text.trimEnd(), text.replaceAll("\n", "\r"), windows, utf16(), utf16().swap16()]) {
    assert.deepEqual(readSaved(bytes), ["--title", "Café day", "a.txt", "@"]);
  }
  assert.match(readSaved(Buffer.from(text, "latin1")), /invalid value "@.*args.txt": .*utf-8/);
});

test("the short recipes give what their comments say", () => {
  for (const [heading, names, expected] of [
    ["A comma list, and a `key=value` map", "tags, [...defines]", [["a", "b", "c"], [["url", "/?x=1"]]]],
    ["An optional value", "color, args.free()", ["always", ["a.txt"]]],
    ["True, false or unset", "minify", [false]],
    ["Passing unknown options on", "isBuild, forwarded", [true, ["--theirs", "x", "-Wbad"]]],
  ]) {
    assert.deepEqual(afterSample("docs/recipes.md", heading, `[${names}]`, ["app.js"]), expected);
  }
});

test("the recipes for help answer for each command, and give the version", () => {
  const printed = (heading, line) => {
    const { stdout, stderr } = runSample("docs/recipes.md", heading, ["db", ...words(line)]);
    return stdout + stderr;
  };
  assert.equal(printed("Help", "-h"), "Usage: sleep --seconds <N>\n");
  for (const [line, output] of [
    ["--quiet up --help", "Usage: db up [--single]"],
    ["status --help", "Usage: db [--quiet] [--version] <up|status>"],
    ["--version", "db 1.0.0"],
    ["up --single", "Ran one migration"],
    ["up --singel", 'db: unexpected argument "--singel"; did you mean --single? (see --help)'],
  ]) {
    assert.equal(printed("Help for each command, and `--version`", line), `${output}\n`);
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
    for (const [link, path, anchor] of prose.matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)) {
      const target = join(dirname(page), path);
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsIn(read(target)).includes(anchor), `${page}: ${link}`);
    }
  }
});

test("the README's headline figures are the comparison's", () => {
  const [, , ...headlines] = rowsIn(
    readme.slice(readme.indexOf("## How it compares"), readme.indexOf("## When to use")),
  );
  const comparison = read("docs/comparison.md");
  assert.ok(headlines.length > 3);
  for (const [name, ...figures] of headlines) {
    const [size, agreement] = ["Size", "Agreement with getopt"].map((heading) =>
      rowsIn(comparison.split(`## ${heading}\n`)[1]).find((cells) => cells[0] === name),
    );
    assert.deepEqual(figures, [size[3], ...agreement.slice(1, 4)], name);
  }
});

test("the README is short and lists every page", () => {
  assert.ok(readme.split("\n").length <= 146);
  for (const page of pages.slice(1)) assert.ok(readme.includes(`](${page})`), page);
});

test("spec's recipes do what they say", () => {
  const recipe = (heading, expression, ...argv) =>
    afterSample("docs/spec-recipes.md", heading, expression, ["app.js", ...argv]);
  assert.equal(
    recipe("Markdown from the outline", "markdown"),
    "## `tidy [OPTIONS]`\n\nTidy a folder\n\n- `-a`: Hidden files too",
  );

  const file = join(scratch(), "site.json");
  const settingsFor = (...argv) => recipe("A configuration file under the line", "settings", ...argv);
  assert.match(settingsFor("--config", file), /invalid value ".*" for --config: ENOENT/);
  writeFileSync(file, '\ufeff{ "port": 1, "minify": true }\r\n');
  assert.deepEqual(settingsFor("--config", file, "--no-minify"), { port: 1, minify: false });
  assert.deepEqual(settingsFor(), { port: 3000, minify: false });
  for (const text of ['{ "port": "8080" }', '{ "port": 1.5 }', '{ "minify": "no" }']) {
    writeFileSync(file, text);
    assert.match(settingsFor("--config", file), /invalid value ".*" for --config: (port|minify) must be/);
  }

  const opened = (line) => recipe("Open keys", "fields", ...words(line));
  assert.deepEqual(opened("--env.A=1=2 a --env.B.c -- --title --env.D --env.E -x -- --env.F=1"), {
    env: [
      ["A", "1=2"],
      ["B.c", "--"],
      ["E", "-x"],
    ],
    title: "--env.D",
    files: ["a", "--env.F=1"],
  });
  assert.match(opened("--env.A"), /invalid value "A" for --env: expected a name and a value/);

  const warned = (...argv) => recipe("A warning for an old key", "[output, isOld]", ...argv);
  assert.deepEqual(
    [warned("--dest=a"), warned("--output", "--dest")],
    [
      ["a", true],
      ["--dest", false],
    ],
  );

  const configFor = (...argv) => recipe("Refusing `--config --force`", "config", "--config", ...argv);
  assert.match(configFor("--force"), /invalid value "--force" for --config: expected a path, not an option/);
  assert.equal(configFor("./-name"), "./-name");
});

test.run();
