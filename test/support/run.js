// Runs each test file in a process of its own, and counts. uvu alone exits 0 when a hook throws, when a test throws
// something that is no Error, when no file matches and when `test.run()` is forgotten; here each is a failure.
//
// Usage: node test/support/run.js [--source | --coverage] [FILE or FOLDER ...]
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative, resolve, sep } from "node:path";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { mirror } from "./mirror.js";
import { isPosix } from "./needs.js";
import { whyStale } from "./stale.js";

const { values, positionals } = parseArgs({
  options: { source: { type: "boolean" }, coverage: { type: "boolean" } },
  allowPositionals: true,
});

const stop = (reason) => {
  console.log(`FAIL ${reason}\n0 passed, 1 failed`);
  process.exit(1);
};

const stale = !values.source && whyStale();
if (stale) stop(`${stale}. Run "npm run build", or test the source with "npm run test:source".`);

const preload = (name) => `--import=${new URL(name, import.meta.url)}`;

// The package's name leads to dist/, unless a preloaded file leads it elsewhere.
const options = ["--import=tsx", ...(values.source ? [preload("use-source.js")] : [])];
const env = {
  // The tests on the source are for a quick try, so they take fewer random cases.
  ...(values.source && { RUNS: "400" }),
  ...process.env,
  ...(values.source && { NODE_OPTIONS: "--enable-source-maps" }),
  ...(values.coverage && { NODE_OPTIONS: preload("use-compiled.js") }),
};
// It would make the help pages bold.
delete env.FORCE_COLOR;

/** These need an install and have a command of their own, so they only run when they are named. */
const BY_NAME = ["node_modules", "runtimes", "shells"];
/** The folders of test/ that are about the shipped files. */
const BUILT = ["built", "runtimes", "shells"];
/** These would add much time to coverage, and no line. */
const UNCOVERED = [...BUILT, "project", "properties"];

const filesIn = (path) => {
  const stats = statSync(path, { throwIfNoEntry: false }) ?? stop(`there is no ${path}`);
  if (!stats.isDirectory()) return path.endsWith(".test.ts") ? [path] : [];
  return readdirSync(path).flatMap((name) => (BY_NAME.includes(name) ? [] : filesIn(join(path, name))));
};

const folderOf = (file) => relative("test", file).split(sep)[0];
const leftOut = (values.source && BUILT) || (values.coverage && UNCOVERED) || [];
const files = (positionals.length ? positionals : ["test"]).flatMap(filesIn);
const queue = files.filter((file) => !leftOut.includes(folderOf(file)));

for (const file of values.source ? files : []) {
  if (!queue.includes(file)) console.log(`SKIP ${file} is about the built files`);
}
if (!queue.length) stop(files.length ? 'no test is left. Try "npm run test:built"' : "no test file was found");

if (!isPosix && queue.some((file) => BY_NAME.includes(folderOf(file)))) {
  stop("the tests of runtimes and shells need a POSIX system");
}

const cwd = values.source ? await mirror().catch(({ message }) => stop(message)) : ".";

const runFile = (file) =>
  new Promise((done) => {
    execFile(process.execPath, [...options, resolve(file)], { cwd, env, timeout: 600_000 }, (error, stdout, stderr) => {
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
      done({ passed, failed, skipped, skips, output: output + hint });
    });
  });

const sum = { passed: 0, failed: 0 };

const work = async () => {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const start = performance.now();
    const { passed, failed, skipped, skips, output } = await runFile(file);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    sum.passed += passed;
    sum.failed += failed;
    if (failed) console.log(`FAIL ${file}\n${output}`);
    else if (!values.coverage) {
      console.log(
        [`ok   ${file} (${passed}${skipped ? `; ${skipped} skipped` : ""}) ${seconds} s`, ...skips].join("\n"),
      );
    }
  }
};
await Promise.all(Array.from({ length: availableParallelism() }, work));

// A second run of the same tests is not counted again.
if (!values.coverage || sum.failed) console.log(`${sum.passed} passed, ${sum.failed} failed`);
process.exitCode = sum.failed ? 1 : 0;
