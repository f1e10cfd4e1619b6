// The limits of `default`, `delimiter` and `variadic`.
import assert from "node:assert/strict";
import { command, free, option, uint } from "pico-argv/spec";
import { ArgumentStream } from "pico-argv/stream";
import { test } from "uvu";
import { words } from "../support/process.ts";

const appWith = (fields) => command({ name: "app", fields });

test("the help shows a default as the program holds it, which type does not read", () => {
  const timeout = option("--timeout", { type: (text) => uint.fromStr(text) * 1000, default: 30_000 });
  const app = appWith({
    timeout,
    mode: option("--mode", { type: (text) => Number.parseInt(text, 8), default: 0o644 }),
  });
  assert.match(app.help(), /\[default: 30000\].*\[default: 420\]/s);
  assert.deepEqual([app.parse([]).timeout, app.parse(["--timeout", "30000"]).timeout], [30_000, 30_000_000]);
});

test("a delimiter cuts a glob's braces and keeps an empty item, and a repeated key does neither", () => {
  const globsIn = (line, settings) =>
    appWith({ globs: option("--glob", { multiple: true, ...settings }) }).parse(words(line)).globs;
  assert.deepEqual(globsIn("--glob *.{js,ts}", { delimiter: "," }), ["*.{js", "ts}"]);
  assert.deepEqual(globsIn("--glob a,b,", { delimiter: "," }), ["a", "b", ""]);
  assert.deepEqual(globsIn("--glob *.{js,ts} --glob *.md"), ["*.{js,ts}", "*.md"]);
});

test("a variadic option takes the file after its two values, and the stream leaves it", () => {
  const argv = words("--arg NAME VALUE FILE");
  const app = appWith({ arg: option("--arg", { variadic: true }), file: free("FILE") });
  assert.deepEqual(app.parse(argv), { arg: ["NAME", "VALUE", "FILE"], file: undefined });
  const stream = new ArgumentStream(argv);
  const items = Array.from(stream, (token) => (token.kind === "free" ? token.value : [stream.value(), stream.value()]));
  assert.deepEqual(items, [["NAME", "VALUE"], "FILE"]);
});

test.run();
