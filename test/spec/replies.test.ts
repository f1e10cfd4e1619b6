// What a program replies to a script of version 2. No name here ever changes its meaning. test/shells/ has the real shells.
import assert from "node:assert/strict";
import fc from "fast-check";
import { oneOf } from "pico-argv";
import { command, completions, free, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

const REQUEST = "--completions=tab-request-2";

const app = command({
  name: "app",
  completions,
  fields: {
    format: option(["-f", "--format"], { type: oneOf("png", "jpeg") }),
    name: option("--name", { complete: () => ["a b", "key=", "me@host", "nul\0"] }),
    list: option("--list", { multiple: true, delimiter: "," }),
    size: option("--size", { type: assert.fail }),
  },
  commands: [
    command({ name: "dev", fields: { root: free("ROOT", { complete: "directory" }) } }),
    command({ name: "build", aliases: ["make"], about: "Make: it" }),
  ],
  defaultCommand: "dev",
});

const replyOf = (tool, ...request) => {
  const { kind, message } = errorOf(() => tool.parse([REQUEST, ...request]));
  const lines = message.split("\n");
  assert.deepEqual([kind, lines[0], lines.at(-1)], ["help", "begin=tab-reply-2", "end=tab-reply-2"]);
  return lines.slice(1, -1);
};
const reply = (...request) => replyOf(app, ...request);
const bash = (line, ...more) => reply("bash", `line=app ${line}`, "breaks= \"'@><=;|&(:", ...more);
const OWN = ["option=bashdefault", "option=default"];

test("a name that the program does not know is ignored, and a shell that it does not know is a fault", () => {
  assert.deepEqual(bash("-f p", "future=1", "plain"), ["word=png"]);
  assert.equal(errorOf(() => app.parse([REQUEST, "constructor"])).kind, "invalid value");
});

test("the words that a shell has split come ahead of those in the line", () => {
  assert.deepEqual(bash("p", "word=-f"), ["word=png"]);
});

test("a redirection is no word, and a substitution is one", () => {
  for (const start of [
    "2>/dev/null",
    "> a <b >>c >|d &>e 2>&1",
    "--size=1>a",
    "--size '>'",
    "--size \\\n a\\ b",
    "--size $(echo a $(b c) ')')",
    '--size "$(echo "a b") `c d` (e"',
    "--size `echo a b`",
    "--size <(echo a b)",
    "--size $".concat("{a:-b c}"),
    "--size {",
  ]) {
    assert.deepEqual(bash(`${start} -f p`), ["word=png"], start);
  }
});

test("bash is left to itself in a redirection, a substitution or a variable's name", () => {
  for (const line of ["build > a", "build 2>", "-f $HO", '-f "a$', "-f $(a", "-f `a"])
    assert.deepEqual(bash(line), OWN, line);
  for (const line of ["-f '$HO", "-f \\$HO", "-f $HOME/"]) assert.deepEqual(bash(line), [], line);
});

test("bash gets what it will replace, quoted to go on from what is typed", () => {
  assert.deepEqual(bash("--format=j"), ["word=jpeg"]);
  assert.deepEqual(reply("bash", "line=app --format=j"), ["word=--format=jpeg"]);
  assert.deepEqual(bash("--name a"), ["word=a\\ b"]);
  assert.deepEqual(bash("--name='a"), ["word=a b"]);
  assert.deepEqual(bash("--name me@"), ["word=\\@host"]);
  assert.deepEqual(bash("--name n"), []);
});

test("bash adds file names by itself where it can, and its script does elsewhere", () => {
  assert.deepEqual(bash("--list=a"), OWN);
  assert.deepEqual(bash("x"), ["option=dirnames"]);
  assert.deepEqual(bash("d"), ["word=dev", "stem=d", "lead=d", "quote=", "files=directory"]);
  assert.deepEqual(bash("--list='a b,c"), ["stem=c", "lead=a b,c", "quote='", "files=file"]);
  assert.deepEqual(bash("--list 'a\nb,c"), []);
});

test("zsh gets every candidate, for its own matching", () => {
  const zsh = (...words) => reply("zsh", ...words.slice(0, -1).map((word) => `word=${word}`), `line=_ ${words.at(-1)}`);
  assert.deepEqual(zsh("BU"), ["word=dev", "word=build:Make:\\ it", "head=", "files=-/"]);
  assert.deepEqual(zsh("--name", "x"), ["word=a\\ b", "part=key=", "word=me\\@host", "head="]);
  assert.deepEqual(zsh("--list=a,b").slice(-2), ["head=--list=a,", "files=-f"]);
});

test("fish gets each candidate that has the typed letters in order, and its line is read in its own way", () => {
  const fish = (line) => reply("fish", `line=app ${line}`);
  assert.deepEqual(fish("BLD"), ["word=build\tMake: it", "files=*/"]);
  assert.deepEqual(fish("--list a,b"), ["head=a,", "stem=b", "files=*"]);
  for (const start of ["--size 'a\\' b'", "--size (echo a b)", "--size a`"]) {
    assert.deepEqual(fish(`${start} -f pg`), ["word=png\t", "word=jpeg\t"], start);
  }
});

const powershellOf = (tool, ...words) =>
  new URLSearchParams(
    replyOf(tool, "powershell", ...["app", ...words].map((word) => `word=${encodeURIComponent(word)}`)).join("&"),
  );
const powershell = (...words) => powershellOf(app, ...words);

test("PowerShell's words are unquoted in its own way, and its values are URL-encoded", () => {
  for (const [word, typed] of [
    ["'a''b", "a'b"],
    ["‘a’’ b’", "a’ b"],
    ['"a`"b"c', 'a"bc'],
    ["a` b+é", "a b+é"],
  ]) {
    assert.equal(powershell("--name", word).get("typed"), typed);
  }
  assert.deepEqual(powershell("'-f'", "").getAll("word"), ["png\0", "jpeg\0"]);
  assert.deepEqual(powershell("ma").getAll("word"), ["make\0Make: it"]);
  assert.deepEqual(powershell("MA").getAll("word"), ["dev\0", "build\0Make: it"]);
});

test("PowerShell is told what it will not replace, and where to look for file names", () => {
  const partsOf = (...words) => ["kept", "head", "folder", "files"].map((name) => powershell(...words).get(name));
  assert.deepEqual(partsOf("--list=a,b/c"), ["--list=a,", "--list=a,", "b/", "file"]);
  assert.deepEqual(partsOf("--list", "'a,b"), ["", "a,", "", "file"]);
  assert.deepEqual([partsOf("-fa.b")[0], partsOf("-f:a")[0]], ["-fa", "-f:"]);
  for (const word of ["~/a", "$HOME/a"]) assert.equal(`${powershell("--list", word)}`, "own=1");
});

test("PowerShell gets the items of a list without its start, and none that needs quotes", () => {
  const items = option("--with", { multiple: true, delimiter: ",", complete: () => ["red", "écru", "pale blue"] });
  const tool = command({
    name: "app",
    completions,
    fields: { items, other: option("-o", { complete: () => ["a,b", "c,d"] }) },
  });
  const replyFor = (...words) => {
    const pairs = powershellOf(tool, ...words);
    return [pairs.getAll("word"), pairs.get("typed"), pairs.get("kept")];
  };
  assert.deepEqual(replyFor("--with=red,"), [["red\0", "écru\0"], "", ""]);
  assert.deepEqual(replyFor("--with", "red,R"), [["red\0", "écru\0"], "R", ""]);
  assert.deepEqual(replyFor("--with", "'red,p"), [["red,pale blue\0"], "red,p", ""]);
  assert.deepEqual(replyFor("-o", "a,x"), [["b\0"], "x", ""]);
});

test("any request gets a reply of NAME=VALUE lines, and no converter runs", () => {
  const piece = fc.constantFrom(..." \"'`\\=-f,$(){}<>%\n\ud83e", "--size ", "--list", "build ", "--help ", "-- ");
  const pair = fc.tuple(fc.constantFrom("line=", "line=app ", "word=", "breaks="), fc.string({ unit: piece }));
  const shell = fc.constantFrom("bash", "zsh", "fish", "powershell");
  const property = fc.property(shell, fc.array(pair, { maxLength: 3 }), (shell, pairs) => {
    for (const line of reply(shell, ...pairs.map((pair) => pair.join("")))) assert.match(line, /^[a-z]+=/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.run();
