import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { osStr } from "pico-argv/os";
import { test } from "uvu";
import { onLinux } from "./support/needs.js";
import { bytesInShell, evaluate, sh, succeeds } from "./support/process.ts";
import { scratch } from "./support/scratch.js";

const IMPORTS = 'import { Arguments } from "pico-argv"; import { osArgs, osStr } from "pico-argv/os";';

const withBytes = (code, args) => {
  // The dots keep the shell from dropping a final newline.
  const script = args.map((bytes) => `arg=$(printf '${bytesInShell(bytes)}.'); set -- "$@" "\${arg%.}"`);
  script.push('node --input-type=module -e "$CODE" -- "$@"');
  return sh(script.join("\n"), { env: { ...process.env, CODE: IMPORTS + code } });
};

const PRINT = "console.log(JSON.stringify(osArgs()));";
const argsAfter = (code, args) => JSON.parse(withBytes(code + PRINT, args).stdout);

const piece = fc.oneof(
  fc.integer({ min: 1, max: 255 }).map((byte) => [byte]),
  fc.constantFrom(..."aé€🦀\ufffd\ufeff\u{10080}\u{10ffff}").map((char) => [...Buffer.from(char)]),
  // Truncated sequences, encoded surrogates, overlong forms, and a code point past the last.
  fc
    .constantFrom("c3", "e282", "f09fa6", "eda080", "edb280", "eda0bdedb880", "c080", "e08080", "f4908080", "f8888080")
    .map((hex) => [...Buffer.from(hex, "hex")]),
);

onLinux("any bytes survive osArgs and osStr, and UTF-8 stays as it is", () => {
  const arg = fc.array(piece, { maxLength: 6 }).map((pieces) => Buffer.from(pieces.flat()));
  const args = fc.sample(arg, { seed: 1, numRuns: 1000 });
  const texts = argsAfter("", args);
  assert.deepEqual(texts.map(osStr.fromStr), args);
  assert.deepEqual(
    texts.filter((text) => text.isWellFormed()),
    args.filter(isUtf8).map(String),
  );
});

onLinux("a stray byte is a lone surrogate, and a real U+FFFD is kept", () => {
  const args = [Buffer.from("61ff80c3a9", "hex"), Buffer.from("\ufffd"), Buffer.from("")];
  assert.deepEqual(argsAfter("", args), ["a\udcff\udc80é", "\ufffd", ""]);
});

onLinux("a file whose name has the byte 0xFF opens", () => {
  const path = Buffer.concat([Buffer.from(`${scratch()}/a`), Buffer.from([0xff])]);
  writeFileSync(path, "contents");
  const code = `import { readFileSync } from "node:fs";
    console.log(readFileSync(Arguments.fromVec(osArgs()).free(osStr)[0], "utf8"));`;
  assert.deepEqual(withBytes(code, [path]), succeeds("contents\n"));
});

const STRAY = [Buffer.from("a"), Buffer.from([0xff]), Buffer.from("b")];

const replaceRead = (body) => `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  fs.readFileSync = () => { ${body} };
  syncBuiltinESMExports();
`;

onLinux("a changed title or argv loses no argument", () => {
  assert.deepEqual(argsAfter('process.title = "other";', STRAY), ["a", "\ufffd", "b"]);
  assert.deepEqual(argsAfter('process.argv.push("c");', STRAY), ["a", "\ufffd", "b", "c"]);
});

const argsWith = (read, args) => JSON.parse(evaluate(IMPORTS + replaceRead(read) + PRINT, args).stdout);

test("no /proc loses no argument", () => {
  assert.deepEqual(argsWith('throw new Error("ENOENT");', STRAY.map(String)), ["a", "\ufffd", "b"]);
});

test("/proc is not read when every argument is UTF-8", () => {
  assert.deepEqual(argsWith('console.log("read");', ["é"]), ["é"]);
});

test.run();
