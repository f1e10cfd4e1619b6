// Runs each test file in a process of its own, and counts. uvu alone exits 0 when a hook throws, when a test throws
// something that is no Error, when no file matches and when `test.run()` is forgotten; here each is a failure.
//
// Usage: node test/support/run.js [--source] [FILE or FOLDER ...]
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs, stripVTControlCharacters } from "node:util";

const { values, positionals } = parseArgs({ options: { source: { type: "boolean" } }, allowPositionals: true });

// With --source, the package's name leads to the unminified code, so that coverage can be measured. The tests under
// test/built/ are about the shipped files, or too slow to run twice.
const env = { ...process.env };
if (values.source) env.NODE_OPTIONS = `--import=${new URL("use-source.js", import.meta.url)}`;
// It would make the help pages bold.
delete env.FORCE_COLOR;

// test/runtimes/ and test/shells/ each need an install, and have a command of their own.
const skippedFolders = ["node_modules", "runtimes", "shells", ...(values.source ? ["built"] : [])];

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (skippedFolders.includes(name) ? [] : filesIn(join(path, name))))
    : [path];

const queue = (positionals.length ? positionals : ["test"])
  .flatMap(filesIn)
  .filter((file) => file.endsWith(".test.ts"));

const runFile = (file) =>
  new Promise((resolve) => {
    execFile(process.execPath, ["--import", "tsx", file], { env, timeout: 600_000 }, (error, stdout, stderr) => {
      const output = stripVTControlCharacters(stdout + stderr);
      const [total, passed, skipped] = ["Total", "Passed", "Skipped"].map((label) =>
        Number(output.match(new RegExp(`^ {2}${label}: +(\\d+)$`, "m"))?.[1] ?? 0),
      );
      // A file may run no test only if it names each one that it skips.
      const skips = output.match(/^SKIP .*/gm) ?? [];
      const hasTests = total > 0 || (skipped > 0 && skips.length === skipped);
      // uvu drops the tests that are declared after the last `test.run()`.
      const isWhole = hasTests && readFileSync(file, "utf8").trimEnd().endsWith("test.run();");
      const failed = total - passed || (error || !isWhole ? 1 : 0);
      const hint = isWhole ? "" : "A test file declares at least one test and ends with test.run();\n";
      resolve({ passed, failed, skipped, skips, output: output + hint });
    });
  });

const sum = { passed: 0, failed: 0 };
if (!queue.length) {
  console.log("FAIL no test file was found");
  sum.failed++;
}

const work = async () => {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const { passed, failed, skipped, skips, output } = await runFile(file);
    sum.passed += passed;
    sum.failed += failed;
    if (failed) console.log(`FAIL ${file}\n${output}`);
    else if (!values.source) console.log(`ok   ${file} (${passed}${skipped ? `; ${skipped} skipped` : ""})`);
    if (!failed) for (const line of skips) console.log(line);
  }
};
await Promise.all(Array.from({ length: availableParallelism() }, work));

// A second run of the same tests is not counted again.
if (!values.source || sum.failed) console.log(`${sum.passed} passed, ${sum.failed} failed`);
process.exitCode = sum.failed ? 1 : 0;
