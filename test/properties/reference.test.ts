import assert from "node:assert/strict";
import { test } from "uvu";
import { getopt, withGetopt } from "../support/getopt.ts";
import { DECLARED, everyLine, randomLines } from "../support/lines.ts";
import { read } from "../support/reference.js";

// getopt reads bytes, so it has no key like -🦀.
const lines = [...everyLine(2), ...randomLines(1500, ["--verb", "--o", "--out=a", "--v"])].filter(
  (line) => !line.join().includes("🦀"),
);

for (const stopAtFirstFree of [false, true]) {
  withGetopt(`the reference reads as getopt does, stopAtFirstFree ${stopAtFirstFree}`, () => {
    const declared = { ...DECLARED, flags: [...DECLARED.flags, "--version"], stopAtFirstFree };
    const readings = getopt(lines, declared);
    assert.equal(readings.length, lines.length);
    assert.ok(readings.filter(Boolean).length > 800);
    lines.forEach((line, index) => {
      const reading = read(line, { ...declared, likeGetopt: true, abbreviations: true });
      assert.deepEqual([line, reading && { options: reading.options, free: reading.free }], [line, readings[index]]);
    });
  });
}

test("the reference differs from getopt on -o=x and on negative numbers", () => {
  assert.deepEqual(read(["-o=x"], DECLARED).options, [{ key: "-o", value: "x" }]);
  assert.deepEqual(read(["-o=x"], { ...DECLARED, likeGetopt: true }).options, [{ key: "-o", value: "=x" }]);
  assert.deepEqual(read(["-5"], DECLARED).free, ["-5"]);
  assert.equal(read(["-5"], { ...DECLARED, likeGetopt: true }), undefined);
});

test.run();
