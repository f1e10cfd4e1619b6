// The option, and what a program replies to a script of version 1. The form of these replies is fixed for good. test/shells/ has the real shells.
import assert from "node:assert/strict";
import fc from "fast-check";
import { oneOf } from "pico-argv";
import { command, completions, count, free, option, rest } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";

const REQUEST = "--completions=tab-request-1";
const converted = [];
const spy = (text) => converted.push(text);

const copy = command({
  name: "copy",
  aliases: ["dup"],
  about: "\x1b[1mCopy\x1b[0m: a\\b\nMore",
  fields: {
    from: free("FROM", { multiple: true, required: true }),
    to: free("TO", { required: true, complete: "directory" }),
  },
});
const dev = command({
  name: "dev",
  fields: {
    host: option("--host", { bare: true, greedy: true, complete: () => ["any"] }),
    mode: free("MODE", { type: oneOf("fast", "careful") }),
    args: rest("ARG", { complete: () => new Set(["--inspect"]) }),
  },
});
const app = command({
  name: "app",
  completions,
  fields: {
    verbose: count("-v"),
    format: option(["-f", "--format"], { type: oneOf("png", "jpeg"), help: "What to write" }),
    tags: option("--tag", { variadic: true, delimiter: ",", complete: (prefix) => [`${prefix}!`, "new", "a\nb"] }),
    size: option("--size", { type: spy }),
    dir: option("--dir", { complete: "directory" }),
    input: option("--in"),
    broken: option("--broken", { complete: () => assert.fail() }),
    secret: option("--secret", { hidden: true }),
  },
  commands: [copy, dev, command({ name: "debug", hidden: true })],
  defaultCommand: "dev",
});

const reply = (shell, line, ...replaced) => {
  const { kind, message } = errorOf(() => app.parse([REQUEST, shell, `app ${line}`, ...replaced]));
  assert.equal(kind, "help");
  return message.split("\n");
};
/** The candidates for the end of `line`, then `*` for file names or `*` and a slash for folder names. */
const offers = (line, expected) => {
  const [files, , ...lines] = reply("fish", line);
  assert.equal([...lines.map((line) => line.split("\t")[0]), files].join(" ").trim(), expected, line);
};

test("--completions gives a script, ahead of any fault, and is in the help", () => {
  for (const [line, text] of [
    ["--completions bash", "complete -F _app_completions app"],
    ["--bad --completions=zsh", "#compdef app"],
    ["--completions powershell", "Register-ArgumentCompleter -Native -CommandName 'app'"],
    ["copy --completions fish --help", "complete -c app"],
  ]) {
    const { kind, message } = errorOf(() => app.parse(words(line)));
    assert.ok(kind === "help" && message.includes(text), line);
  }
  assert.match(app.help(), /--completions <SHELL> +Print a script/);
});

test("another shell, or none, is a fault", () => {
  const faultIn = (line) => errorOf(() => app.parse(words(line))).problems[0].message;
  assert.equal(
    faultIn("--completions csh"),
    'invalid value "csh" for --completions: expected one of bash, zsh, fish, powershell',
  );
  assert.equal(faultIn("--completions"), "missing value for --completions");
});

test("a request only counts as the first argument of a program that has the setting", () => {
  assert.equal(app.parse(["--in", REQUEST, "--", REQUEST, "bash"]).input, REQUEST);
  assert.equal(errorOf(() => app.parse(["-v", REQUEST, "bash", "app "])).kind, "invalid value");
  assert.equal(errorOf(() => app.parse([REQUEST, "powershell", "app "])).kind, "invalid value");
  assert.equal(errorOf(() => copy.parse([REQUEST, "bash", "app "])).kind, "unexpected argument");
});

test("commands are offered where one may come, an alias only if the name does not fit", () => {
  offers("", "copy dev fast careful");
  offers("-v c", "copy careful");
  offers("du", "dup");
  offers("dev c", "careful");
  offers("--host any c", "careful");
  offers("--host ", "any");
});

test("the keys in force are offered, and a single one only once", () => {
  offers("-", "-v -f --format --tag --size --dir --in --broken --host -h --help --completions");
  offers("copy --h", "--help");
  offers("-v -f png --tag a --size 1 --dir a --in a --broken a --host --help --completions zsh -", "-v --tag");
  offers("-f", "-f");
});

test("no key is offered after -- or where a value is due", () => {
  offers("-- --", "--inspect");
  offers("--size -", "");
  offers("--tag --", "");
  offers("--tag a --ho", "--host");
});

test("values come from complete, else from the type", () => {
  offers("--format ", "png jpeg");
  offers("-vf p", "png");
  offers("--format=j", "--format=jpeg");
  offers("--tag n", "n! new");
  offers("--tag=a,n", "--tag=a,n! --tag=a,new");
  offers("--completions ", "bash zsh fish powershell");
  offers("--in ", "*");
  offers("--dir ", "*/");
  offers("copy a ", "*");
  for (const key of ["--size", "--broken", "--secret"]) offers(`${key} `, "");
});

test("each shell gets its own form", () => {
  assert.deepEqual(reply("fish", "co"), ["", "", "copy\tCopy: a\\b"]);
  assert.deepEqual(reply("zsh", "co"), ["", "", String.raw`copy:Copy:\ a\\b`]);
  assert.deepEqual(reply("zsh", "--tag a:"), ["", "", String.raw`a\:\!`]);
  assert.deepEqual(reply("zsh", "--in=a"), ["-f", "--in="]);
  assert.deepEqual(reply("zsh", "--dir a"), ["-/", ""]);
  assert.deepEqual(reply("bash", "--in=a", "a"), ["default", "--in="]);
  assert.deepEqual(reply("bash", "--dir ", ""), ["dirnames", ""]);
  // bash would complete the name `b`.
  assert.deepEqual(reply("bash", "--in a:b", "b"), ["", ""]);
});

test("bash gets the end of the word, quoted to go on from what is typed", () => {
  const inserted = (line, replaced) => reply("bash", line, replaced)[2];
  assert.equal(inserted("--tag=a:b\\ c", "b\\ c"), "b\\ c\\!");
  assert.equal(inserted("--tag 'a b", "a b"), "a b!");
  assert.equal(inserted(`--tag "a'\\$`, "a'\\$"), String.raw`a'\$"\!""`);
});

test("any line gets a reply, and no converter runs", () => {
  const piece = fc.constantFrom(..." \"'\\=-vf\n", "--size ", "--tag", "copy ", "--help ", "-- ", REQUEST);
  const property = fc.property(fc.constantFrom("bash", "zsh", "fish"), fc.string({ unit: piece }), (shell, line) => {
    assert.equal(errorOf(() => app.parse([REQUEST, shell, line])).kind, "help");
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  assert.equal(errorOf(() => app.parse([REQUEST, "zsh"])).message, "\n\ncopy:Copy:\\ a\\\\b\ndev");
  assert.deepEqual(converted, []);
});

test("only the outermost page lists --completions", () => {
  assert.doesNotMatch(errorOf(() => app.parse(["copy", "--help"])).message, /completions/);
});

test("this version takes a redirection or a substitution for plain words", () => {
  offers("--in >x co", "copy");
  offers("--in $(a co", "copy");
});

test.run();
