// The settings that give a key more forms or less reach: booleanValues, camelCase, hiddenKeys and local.
import assert from "node:assert/strict";
import { command, completions, count, flag, free, option, rest, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";
import { faultsOf, parse } from "../support/spec.ts";

const messageFor = (tool, line) => errorOf(() => tool.parse(words(line))).message;
const offered = (tool, line) =>
  errorOf(() => tool.parse(["--completions=tab-request-1", "bash", `tool ${line}`, line.split(" ").at(-1)]))
    .message.split("\n")
    .slice(2);

const SWITCHES = {
  watch: flag(["-w", "--watch"], { negatable: true }),
  color: toggle("--color"),
  level: count("-v"),
  files: free("FILE", { multiple: true }),
};
const BOOLEAN = { booleanValues: true };

test("with booleanValues a flag takes an attached bool, or a next argument that is true or false", () => {
  for (const [line, watch, files] of [
    ["--watch=false", false, []],
    ["--watch=YES", true, []],
    ["--watch false a", false, ["a"]],
    ["--watch no", true, ["no"]],
    ["--watch False", true, ["False"]],
    ["--watch -- false", true, ["false"]],
    ["--watch=false true", false, ["true"]],
    ["-vw false -w=0", false, []],
    ["-wv false", true, ["false"]],
    ["--no-watch true", false, ["true"]],
    ["--no-watch --watch true", true, []],
    ["--watch=false --watch", true, []],
  ]) {
    const result = parse(SWITCHES, line, BOOLEAN);
    assert.deepEqual([line, result.watch, result.files], [line, watch, files]);
  }
  assert.equal(parse(SWITCHES, "--color false", BOOLEAN).color, false);
});

test("each such value is checked, and negations, counts and built-in options take none", () => {
  const kindsIn = (line) =>
    command({ name: "tool", fields: SWITCHES, ...BOOLEAN })
      .analyze(words(line))
      .problems.map(({ kind }) => kind);
  assert.deepEqual(kindsIn("--watch=maybe --watch= --watch"), ["invalid value", "invalid value"]);
  assert.deepEqual(kindsIn("--no-watch=true -v=true --help=false"), Array(3).fill("unexpected value"));
});

test("the help shows how to turn off a flag that is on by default and has no negation", () => {
  const rowOf = (own, settings) =>
    command({ name: "tool", fields: { minify: flag("--minify", own) }, ...settings }).options();
  assert.match(rowOf({ default: true }, BOOLEAN), /--minify\[=false\] +\[default: true\]/);
  for (const [own, settings] of [[{}, BOOLEAN], [{ default: true, negatable: true }, BOOLEAN], [{ default: true }]]) {
    assert.doesNotMatch(rowOf(own, settings), /false/);
  }
});

test("a flag that is set to false is not given", () => {
  const settings = { ...BOOLEAN, conflicts: [["watch", "color"]] };
  assert.equal(parse(SWITCHES, "--watch=false --color", settings).color, true);
  assert.equal(faultsOf(SWITCHES, "--watch true --color", settings).length, 1);
});

test("booleanValues and camelCase are inherited, and hold for a field wherever it is typed", () => {
  const fields = { dry: flag("--dry-run") };
  const both = { ...BOOLEAN, camelCase: true };
  const declare = (outer, inner) =>
    command({ name: "tool", ...outer, commands: [command({ name: "a", fields, ...inner })], defaultCommand: "a" });
  for (const tool of [declare(both, {}), declare({}, both)]) {
    for (const line of ["a --dryRun true", "--dryRun true"]) assert.ok(tool.parse(words(line)).command.fields.dry);
  }
  assert.match(messageFor(declare(both, { booleanValues: false }), "--dryRun=1"), /^unexpected value/);
  assert.match(messageFor(declare(both, { camelCase: false }), "--dryRun"), /^unexpected argument/);
});

const CAMEL = { camelCase: true };
const SPELT = {
  out: option("--out-dir", { hiddenKeys: ["--old-dir"] }),
  empty: toggle("--emptyOutDir"),
  base: option(["-B", "--baseURL"]),
  fresh: flag("--no-cache-dir"),
};

test("with camelCase a long key is accepted in its other spelling, after --no- too", () => {
  for (const [line, name, value] of [
    ["--outDir x", "out", "x"],
    ["--oldDir=x", "out", "x"],
    ["--empty-out-dir", "empty", true],
    ["--no-empty-out-dir", "empty", false],
    ["--no-emptyOutDir", "empty", false],
    ["--base-url x", "base", "x"],
    ["--no-cacheDir", "fresh", true],
    ["--noCacheDir", "fresh", true],
  ]) {
    assert.equal(parse(SPELT, line, CAMEL)[name], value, line);
  }
  assert.deepEqual(faultsOf(SPELT, "--out-dir a --outDir b", CAMEL), ["repeated option --outDir"]);
  assert.equal(faultsOf(SPELT, "--outdir -b --noEmptyOutDir", CAMEL).length, 3);
  assert.equal(parse({ out: option("-out-dir") }, "-outDir x", { ...CAMEL, longOnly: true }).out, "x");
});

test("an acronym or a lone capital is a word of its own, and the run-together spelling stays", () => {
  const fields = { json: toggle("--parseJSONData"), proxy: flag("--useAProxy"), both: flag("--toHTMLOrXML") };
  for (const [line, name, value] of [
    ["--parse-json-data", "json", true],
    ["--no-parse-json-data", "json", false],
    ["--parse-jsondata", "json", true],
    ["--use-a-proxy", "proxy", true],
    ["--use-aproxy", "proxy", true],
    ["--to-html-or-xml", "both", true],
  ]) {
    assert.equal(parse(fields, line, CAMEL)[name], value, line);
    assert.equal(parse(fields, line, { ...CAMEL, abbreviations: true })[name], value, line);
  }
  assert.equal(faultsOf(fields, "--use-a-proxy").length, 1);
  assert.equal(faultsOf({ a: flag("-V"), b: flag("--Force") }, "-v --force", CAMEL).length, 2);
});

test("such a spelling gives way to a key, an abbreviation, and a rest that forwards what is unknown", () => {
  const proxy = flag("--useAProxy");
  for (const [other, settings, value] of [
    [flag("--use-a-proxy"), { camelCase: false }, true],
    [flag("--use-a-proxy-too"), { abbreviations: true }, true],
    [rest("ARG", { unknown: true }), {}, ["--use-a-proxy"]],
  ]) {
    const commands = [command({ name: "a", fields: { other }, ...settings })];
    const result = parse({ proxy }, "a --use-a-proxy", { ...CAMEL, commands });
    assert.deepEqual([result.proxy, result.command.fields.other], [false, value]);
  }
});

test("two keys of one field may share a spelling", () => {
  for (const base of [toggle("--base-url", { hiddenKeys: ["--baseURL"] }), toggle(["--base-url", "--baseURL"])]) {
    const valueIn = (line) => parse({ base }, line, CAMEL).base;
    assert.deepEqual(words("--base-url --baseURL --baseUrl --no-baseURL").map(valueIn), [true, true, true, false]);
  }
});

test("help, Tab and suggestions know only the declared keys", () => {
  const tool = command({ name: "tool", fields: SPELT, completions, abbreviations: true, ...CAMEL });
  assert.doesNotMatch(tool.help(), /outDir|old|empty-out/);
  assert.deepEqual(offered(tool, "--o"), ["--out-dir"]);
  assert.match(messageFor(tool, "--outDri"), /did you mean --out-dir\?/);
  assert.equal(tool.parse(["--o", "x"]).out, "x");
});

test("two keys that differ only in their spelling are a TypeError, at any depth", () => {
  const [a, b] = [{ a: flag("--out-dir") }, { b: flag("--outDir") }];
  const below = (fields, more = {}) => [
    command({ name: "mid", ...more, commands: [command({ name: "low", fields })] }),
  ];
  for (const declaration of [
    { fields: { ...a, ...b } },
    { fields: a, commands: below(b) },
    { commands: below({ ...a, ...b }) },
    { commands: below(b, { fields: a }) },
  ]) {
    command({ name: "tool", ...declaration });
    assert.throws(() => command({ name: "tool", ...declaration, ...CAMEL }), {
      name: "TypeError",
      message: /duplicate key/,
    });
  }
});

test("a hidden key works, but is never listed, suggested or abbreviated", () => {
  const fields = {
    output: option("--output", { hiddenKeys: ["--dest", "-d"] }),
    color: toggle("--color", { hiddenKeys: ["--tint"] }),
  };
  const tool = command({ name: "tool", fields, completions, abbreviations: true });
  assert.deepEqual(tool.parse(words("--dest x --no-tint")), { output: "x", color: false });
  assert.match(messageFor(tool, "-dx --output y"), /^repeated option --output/);
  for (const line of ["--dets=x", "--des=x", "--help"]) assert.doesNotMatch(messageFor(tool, line), /--dest|tint/);
  assert.deepEqual(offered(tool, "--d"), []);
  assert.doesNotMatch(messageFor(command({ name: "outer", commands: [tool] }), "--dest x tool"), /belongs/);
  assert.throws(() => parse({ ...fields, dest: flag("--dest") }, ""), /duplicate key --dest/);
  for (const settings of [{ hiddenKeys: ["-a"] }, { local: true }]) {
    for (const kind of [free, rest]) assert.throws(() => parse({ a: kind("A", settings) }, ""), /a has no key/);
  }
});

const commit = command({ name: "commit", fields: { reuse: option("-C") } });
const status = command({ name: "status", fields: { path: free("PATH") } });
const remote = command({ name: "remote", commands: [commit, status] });
const gitWith = (more = {}, settings = {}) =>
  command({
    name: "git",
    fields: { dir: option("-C", { local: true, hint: "DIR", ...settings }) },
    commands: [commit, status, remote],
    completions,
    ...more,
  });

test("a local key is the parent's ahead of a child's name, and the child may have its own", () => {
  assert.deepEqual(gitWith().parse(words("-C src commit -C HEAD")), {
    dir: "src",
    command: { name: "commit", fields: { reuse: "HEAD" } },
  });
  assert.equal(gitWith().parse(words("remote commit -C HEAD")).dir, undefined);
});

test("after a child's name it is one fault, which says where it belongs", () => {
  assert.match(messageFor(gitWith(), "status -C src a"), /^unexpected argument "-C"; it belongs before status\n/);
  assert.match(messageFor(gitWith(), "remote status -Csrc"), /^unexpected argument "-C"; it belongs before remote\n/);
  assert.doesNotMatch(messageFor(gitWith({}, { hidden: true }), "status -C src"), /belongs/);
});

test("that place is never the name of a hidden default", () => {
  const main = command({ name: "main", hidden: true, commands: [status] });
  const git = gitWith({ commands: [main], defaultCommand: "main" });
  assert.match(messageFor(git, "status -C src"), /; it belongs before status\n/);
  const bare = gitWith({ commands: [command({ name: "main", hidden: true })], defaultCommand: "main" });
  assert.match(messageFor(bare, "main -C src"), /; it belongs before the command\n/);
});

test("children do not list or offer it, but their usage has it where it is required", () => {
  assert.match(gitWith().help(), /-C <DIR>/);
  assert.doesNotMatch(messageFor(gitWith(), "status --help"), /-C|OPTIONS/);
  assert.deepEqual([offered(gitWith(), "-C"), offered(gitWith(), "status -C")], [["-C"], []]);
  assert.match(messageFor(gitWith({}, { required: true }), "status"), /Usage: git -C <DIR> status \[PATH\]/);
});

test("a local -h leaves the children their help", () => {
  const tool = command({ name: "tool", fields: { host: option("-h", { local: true }) }, commands: [status] });
  assert.equal(errorOf(() => tool.parse(words("-h a status -h"))).kind, "help");
});

test("it holds in a default child until that is named, so such a child may not declare it", () => {
  const git = gitWith({ defaultCommand: "status" });
  assert.equal(git.parse(words("a -C src")).dir, "src");
  assert.match(messageFor(git, "status a -C src"), /belongs before status/);
  assert.throws(() => gitWith({ defaultCommand: "commit" }), /command commit: duplicate key -C/);
  const nested = (defaultCommand) => ({
    commands: [command({ name: "inner", commands: [commit, status], defaultCommand })],
    defaultCommand: "inner",
  });
  assert.throws(() => gitWith(nested("commit")), /command commit: duplicate key -C/);
  assert.equal(gitWith(nested("status")).parse(words("-C a commit -C b")).command.command.fields.reuse, "b");
});

test("Tab offers true and false after the = of a flag that takes them", () => {
  const declare = (settings) => command({ name: "tool", fields: SWITCHES, completions, ...settings });
  assert.deepEqual(offered(declare(BOOLEAN), "--watch="), ["--watch=true", "--watch=false"]);
  assert.deepEqual(offered(declare({}), "--watch="), []);
});

test.run();
