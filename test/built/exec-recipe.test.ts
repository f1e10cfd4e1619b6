// The recipe for a command that runs another, and the way that it replaces.
import assert from "node:assert/strict";
import { test } from "uvu";
import { rowsIn, sectionOf } from "../support/pages.ts";
import { complains, succeeds, words } from "../support/process.ts";
import { logged, recipe } from "../support/recipes.ts";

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
      'takeFlag(args, ["-h", "--help"])) return console.log("Usage: app exec':
        'args.contains("-h")) return console.log("',
      'takeValues(args, "--env");\n  finish(args)': 'args.valuesFromStr("--env"); args.finish()',
    },
  });
  const expected = { isQuiet: true, env: ["A=1"], command: ["grep", "-q", "--env", "-h"] };
  assert.deepEqual(logged(onClass("-q exec --env A=1 grep -q --env -h")), expected);
  assert.deepEqual(onClass("exec -q grep"), complains('app: unexpected argument "-q"'));
});

test.run();
