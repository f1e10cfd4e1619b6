// The recipe for a command that runs another, and the way that it replaces.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import { rowsIn, sampleIn, sectionOf } from "../support/pages.ts";
import { complains, succeeds, words } from "../support/process.ts";
import { logged, recipe } from "../support/recipes.ts";
import { read, valuesIn } from "../support/reference.js";
import { scratch } from "../support/scratch.js";

const RECIPE = ["docs/recipes.md", "A command that runs another"] as const;
const app = recipe(...RECIPE);

test("each line in its table gets its result", () => {
  const [, , ...rows] = rowsIn(sectionOf(...RECIPE));
  assert.ok(rows.length > 5);
  for (const [line, result] of rows) {
    const outcome = app(words(line).slice(1));
    if (result.startsWith("runs ")) assert.deepEqual(logged(outcome).command, words(result).slice(1), line);
    else assert.deepEqual(outcome, result.startsWith("app: ") ? complains(result) : succeeds(`${result}\n`), line);
  }
});

test("each option goes to the part of the line that it stands in", () => {
  for (const [line, isQuiet, folder, env, command] of [
    ["-q exec --env A=1 grep -q x f", true, undefined, ["A=1"], "grep -q x f"],
    ["exec grep -q -C 2 --env B=2 -h", false, undefined, [], "grep -q -C 2 --env B=2 -h"],
    ["-qC exec exec --env=A=1 --env exec exec", true, "exec", ["A=1", "exec"], "exec"],
    ["-Chome exec --env -h - -5", false, "home", ["-h"], "- -5"],
  ]) {
    assert.deepEqual(logged(app(line)), { isQuiet, ...(folder && { folder }), env, command: words(command) }, line);
  }
  assert.deepEqual(logged(app(["exec", "echo", "", "a b"])).command, ["echo", "", "a b"]);
});

test("a -- ends the options of its own part, is a value after a key, and is the program's after its name", () => {
  for (const [line, expected] of Object.entries({
    "-q -- exec --env A=1 grep -q": { isQuiet: true, env: ["A=1"], command: ["grep", "-q"] },
    "exec --env A=1 -- --help": { isQuiet: false, env: ["A=1"], command: ["--help"] },
    "-- exec -- -- x": { isQuiet: false, env: [], command: ["--", "x"] },
    "-C -- exec --env -- ls": { isQuiet: false, folder: "--", env: ["--"], command: ["ls"] },
    "exec grep x --": { isQuiet: false, env: [], command: ["grep", "x", "--"] },
  })) {
    assert.deepEqual(logged(app(line)), expected, line);
  }
});

test("help before the name is the app's", () => {
  for (const line of ["--help", "-qh", "--help exec grep"]) {
    assert.deepEqual(app(line), succeeds("Usage: app [-q] [-C <DIR>] <exec>\n"), line);
  }
});

test("a bad line runs nothing", () => {
  for (const [line, message] of Object.entries({
    "": "missing command: expected exec",
    "--": "missing command: expected exec",
    "-C exec": "missing command: expected exec",
    "-C": "missing value for -C",
    "-- -q exec ls": 'unknown command "-q"',
    "exce ls": 'unknown command "exce"',
    "--env A=1 exec ls": 'unexpected argument "--env"',
    "exec --": "missing argument PROGRAM",
    "exec --env A=1": "missing argument PROGRAM",
    "exec --env": "missing value for --env",
    "-chdir out exec ls": 'unexpected argument "-c"',
    "-help": 'unexpected argument "-e"',
    "exec -hold ls": 'unexpected argument "-o"',
    "exec --evn A=1 ls": 'unexpected argument "--evn"',
  })) {
    assert.deepEqual(app(line), complains(`app: ${message}`), line);
  }
});

test("a command may read its part with the class", () => {
  const onClass = recipe(...RECIPE, {
    before: 'import { Arguments } from "pico-argv"',
    changes: {
      "fromVec(own, EXEC_VALUE_KEYS)": "Arguments.fromVec(own)",
      'takeFlag(args, ["-h", "--help"])': 'args.contains("-h")',
      'takeValues(args, "--env");\n  finish(args)': 'args.valuesFromStr("--env"); args.finish()',
    },
  });
  const expected = { isQuiet: true, env: ["A=1"], command: ["grep", "-q", "--env", "-h"] };
  assert.deepEqual(logged(onClass("-q exec --env A=1 grep -q --env -h")), expected);
  assert.deepEqual(onClass("exec -q grep"), complains('app: unexpected argument "-q"'));
});

test("a version that is answered after the check is not printed for a slip", () => {
  const finishing = '"-C") };\n  finish(args);';
  const changes = {
    [finishing]:
      '"-C") }; const wantsVersion = takeFlag(args, "-v"); finish(args); if (wantsVersion) return console.log("1");',
  };
  const versioned = recipe(...RECIPE, { changes });
  assert.deepEqual(versioned("-v"), succeeds("1\n"));
  assert.deepEqual(versioned("-verbose exec ls"), complains('app: unexpected argument "-e"'));
});

test("the type that it points to refuses the -- that an unset variable leaves", () => {
  const [type] = /const path = .*?^};/ms.exec(
    sampleIn(sectionOf("docs/spec-recipes.md", "Refusing `--config --force`")),
  );
  const typed = recipe(...RECIPE, { before: type, changes: { '"--env");': '"--env", path);' } });
  assert.deepEqual(typed("exec --env -- ls"), complains('app: invalid value "--" for --env: expected a path'));
  assert.deepEqual(logged(typed("exec --env A=1 -- ls")).env, ["A=1"]);
});

const HELP = ["-h", "--help"];

/** What the recipe should log for `argv`, from the reference parser's reading of each part. */
const expectedFor = (argv) => {
  const outer = read(argv, { flags: [...HELP, "-q"], valueKeys: ["-C"], stopAtFirstFree: true });
  if (!outer) return "refused";
  if (valuesIn(outer, HELP).length) return "Usage: app [-q] [-C <DIR>] <exec>";
  const [name, ...rest] = outer.free;
  const inner = name === "exec" && read(rest, { flags: HELP, valueKeys: ["--env"], stopAtFirstFree: true });
  if (!inner) return "refused";
  if (valuesIn(inner, HELP).length) return "Usage: app exec [--env <VAR>]... <PROGRAM> [ARG]...";
  if (!inner.free.length) return "refused";
  const globals = { isQuiet: valuesIn(outer, ["-q"]).length > 0, folder: valuesIn(outer, ["-C"]).at(-1) };
  return JSON.stringify({ ...globals, env: valuesIn(inner, ["--env"]), command: inner.free });
};

test("on seeded lines with slips, it runs, prints the help or refuses as the reference parser says", () => {
  const awkward = fc.constantFrom(
    ...words(
      "-shell -chdir -help -1h -hx -h=1 --help=1 --hlep -x -h --help -qh -hq -hC -Chome -q -C --env -- - -5 exec",
    ),
    "",
  );
  const partOf = (plain) =>
    fc.array(fc.oneof({ weight: 2, arbitrary: fc.constantFrom(...words(plain)) }, awkward), { maxLength: 3 });
  const line = fc.tuple(partOf("-q -Ca -qC=b"), fc.constant("exec"), partOf("--env=A=1 --env ls"), partOf("df -h a"));
  const lines = fc.sample(line, { seed: 1, numRuns: 5000, unbiased: true }).map((parts) => parts.flat());
  const file = join(scratch(), "lines.json");
  writeFileSync(file, JSON.stringify(lines));

  // One process reads them all, after a line of its own.
  const after = `for (const line of JSON.parse((await import("node:fs")).readFileSync(${JSON.stringify(file)}))) {
    try { await main(line); } catch (error) { console.log(error instanceof ArgumentsError ? "refused" : error.stack); }
  }`;
  const [, ...outputs] = recipe(...RECIPE, { after })("-h").stdout.split("\n");
  const expected = lines.map(expectedFor);
  for (const [index, argv] of lines.entries()) assert.equal(outputs[index], expected[index], JSON.stringify(argv));
  for (const start of ["refused", "Usage: app [", "Usage: app exec", "{"]) {
    assert.ok(expected.filter((output) => output.startsWith(start)).length > 100, start);
  }
});

test.run();
