import assert from "node:assert/strict";
import fc from "fast-check";
import { splitArgs } from "pico-argv/split";
import { test } from "uvu";
import { refuses } from "./support/errors.ts";
import { onPosix } from "./support/needs.js";
import { spawn } from "./support/process.ts";

test("blanks separate, and quotes join", () => {
  assert.deepEqual(splitArgs(` a\t'b c'\n a"b c"d "" '' 🦀\u00a0x `), ["a", "b c", "ab cd", "", "", "🦀\u00a0x"]);
  assert.deepEqual(splitArgs(" "), []);
});

test("nothing is expanded, and # is plain text", () => {
  assert.deepEqual(splitArgs("$HOME `id` * ~ #a b;c|d"), ["$HOME", "`id`", "*", "~", "#a", "b;c|d"]);
});

test("a backslash escapes as in a shell", () => {
  assert.deepEqual(splitArgs(String.raw`a\ b \" '\' "\" \a \$ \\"`), ["a b", '"', "\\", '" \\a $ \\']);
  assert.deepEqual(splitArgs("a\\\nb \\\n c\\"), ["ab", "c\\"]);
});

test("escapes: false keeps backslashes", () => {
  const line = String.raw`C:\tmp\ "C:\Program Files\" \\host`;
  assert.deepEqual(splitArgs(line, { escapes: false }), ["C:\\tmp\\", "C:\\Program Files\\", "\\\\host"]);
});

test("an open quote is an error, which gives its place and not the text", () => {
  for (const [line, place] of [
    ["a 'b", "line 1, column 3"],
    ['\ufeff"', "line 1, column 1"],
    [String.raw`"a\"`, "line 1, column 1"],
    ['"a\\', "line 1, column 1"],
    ["--token 'x'\r\n\r🦀 'hunter2\n", "line 3, column 3"],
  ]) {
    refuses(() => splitArgs(line), `unclosed quote: it opens at ${place}`, { value: undefined });
  }
});

onPosix("it agrees with sh on generated lines", () => {
  // To sh, a bare newline ends the command and a bare $ expands, so those come escaped or quoted.
  const unit = fc.constantFrom(..."ab é\t''\"\"", "\\a", "\\ ", "\\\\", "\\'", '\\"', "\\\n", "\\$", "\\`");
  const lines = fc.sample(fc.string({ unit, maxLength: 12 }), { seed: 1, numRuns: 3000 });
  // A line is an argument of the shell, and `command` keeps a syntax error from ending the loop.
  const script = `show() { for arg; do printf '%s\\0' "$arg"; done; }
    for line; do command eval "show $line" 2>/dev/null || printf open; printf '\\1'; done`;
  const answers = spawn("sh", ["-c", script, "sh", ...lines]).stdout.split("\x01");
  assert.ok(answers.filter((answer) => answer !== "open").length > 1000);
  lines.forEach((line, index) => {
    if (answers[index] === "open") assert.throws(() => splitArgs(line), { kind: "unclosed quote" }, line);
    else assert.deepEqual([line, splitArgs(line)], [line, answers[index].split("\0").slice(0, -1)]);
  });
});

test("lines of megabytes are no trouble", () => {
  assert.equal(splitArgs("a ".repeat(500_000)).length, 500_000);
  assert.equal(splitArgs(`"${'\\"'.repeat(500_000)}"`)[0].length, 500_000);
  assert.throws(() => splitArgs(`"${"a ".repeat(500_000)}`), { kind: "unclosed quote" });
});

test("CRLF and CR end lines as LF does, after a backslash too", () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const saved = (text) => text.replaceAll("\n", end);
    assert.deepEqual(splitArgs(saved("--out a.txt\n\n'b'\n")), ["--out", "a.txt", "b"]);
    assert.deepEqual(splitArgs(saved('a \\\nb c\\\nd "e\\\nf" g\\\n\nh\\\n')), ["a", "b", "cd", "ef", "g", "h"]);
    assert.deepEqual(splitArgs(saved("C:\\\nD:\\\n"), { escapes: false }), ["C:\\", "D:\\"]);
  }
});

test("a leading byte-order mark is dropped", () => {
  assert.deepEqual(splitArgs("\ufeff--verbose"), ["--verbose"]);
  assert.deepEqual(splitArgs("\ufeff"), []);
});

test("quoted text keeps its line ends and marks", () => {
  assert.deepEqual(splitArgs(`'\ufeffa\r\nb\\\r' "c\rd\r\n"`), ["\ufeffa\r\nb\\\r", "c\rd\r\n"]);
});

test("UTF-16 read as UTF-8 is an error that says so", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (const [bytes, column] of [
    [utf16("\ufeff-v"), 4],
    [utf16("-o 'a'"), 2],
    [utf16("\ufeff-v").swap16(), 3],
    [Buffer.from("'\0'"), 2],
  ]) {
    const message = `invalid value: a NUL at line 1, column ${column}; was UTF-16 read as UTF-8?`;
    refuses(() => splitArgs(bytes.toString()), message, { value: undefined });
  }
});

test.run();
