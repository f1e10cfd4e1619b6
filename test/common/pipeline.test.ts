// `pipeline` hands the error of any stream to standard output, where `run` listens for a closed pipe.
import assert from "node:assert/strict";
import { test } from "uvu";
import { onPosix } from "../support/needs.js";
import { rowsIn, sectionOf } from "../support/pages.ts";
import { failingPipeline, programOn, RUNS } from "../support/piping.ts";
import { asModule, evaluate, succeeds } from "../support/process.ts";
import { cutShort } from "../support/reader.js";
import { keepsStack } from "../support/recipes.ts";

const [, , [plain], [wayOut]] = rowsIn(sectionOf("docs/cli.md", "A pipeline into standard output"));

for (const entry of RUNS) {
  test(`${entry}: a source that fails with EOF or ECONNRESET is a failure`, () => {
    for (const code of ["EOF", "ECONNRESET"]) {
      keepsStack(evaluate(programOn(entry)(failingPipeline(code))), /Error: cut short/);
    }
  });

  /** Awaits one of the manual's calls, with the shell's `command` as the filter. */
  const programFor = (call, command) =>
    programOn(entry)(`
      const { Duplex, promises: { pipeline } } = await import("node:stream");
      const { stdin, stdout } = (await import("node:child_process")).spawn("sh", ["-c", "${command}"]);
      const source = ["line\\n".repeat(1e6)];
      const filter = Duplex.from({ writable: stdin, readable: stdout });
      await ${call};`);

  onPosix(`${entry}: a child that stops reading passes for a closed pipe, but not with end: false`, () => {
    const deaf = "exec <&-; sleep 1";
    assert.deepEqual(evaluate(programFor(plain, deaf)), succeeds(""));
    keepsStack(evaluate(programFor(wayOut, deaf)), /Error: write EPIPE/);
  });

  onPosix(`${entry}: either way all output arrives, and a reader that goes ends it quietly`, async () => {
    for (const call of [plain, wayOut]) {
      assert.deepEqual(evaluate(programFor(call, "uniq")), succeeds("line\n"));
      assert.deepEqual(await cutShort(asModule(programFor(call, "cat"))), succeeds("line\n"));
    }
  });
}

test.run();
