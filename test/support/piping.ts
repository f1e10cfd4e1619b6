// Programs whose output goes down a pipe, with `run` and without it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sh } from "./process.ts";
import { projectOf } from "./project.ts";

export const RUNS = ["cli", "spec", "spec/lite"];

/** Makes modules whose `main` is `body`, under the `run` of that entry. `setup` goes ahead of it. */
export const programOn =
  (entry) =>
  (body, setup = "") =>
    `import { ArgumentsError } from "pico-argv"; import { run } from "pico-argv/${entry}";
    ${setup}; await run(async () => { ${body} });`;

/** Pipes a source to standard output. It fails with "cut short" and that `code`. */
export const failingPipeline = (code) => `
  const { Readable, promises } = await import("node:stream");
  const error = Object.assign(new Error("cut short"), { code: "${code}" });
  await promises.pipeline(new Readable({ read() { this.destroy(error); } }), process.stdout);`;

/** Counts the bytes of a pipe, slowly. It takes one first, so that its pause starts when the writing does. */
const SLOW_READER = "{ dd bs=1 count=1 2>/dev/null; sleep 0.5; cat; } | wc -c";

const AT_ONCE = 40;

/**
 * A file for each `{ code, entry, format? }`, by name. The code has `run` from that entry, and `fs`, `cp` and `stream`.
 * With no entry, `run` only calls its `main`.
 */
export const filesFor = (programs) =>
  Object.fromEntries(
    programs.map(({ code, entry, format = "mjs" }, index) => {
      const load = format === "mjs" ? "await import" : "require";
      const head = [
        'const [fs, cp, stream] = ["fs", "child_process", "stream"].map((name) => process.getBuiltinModule(name));',
        entry ? `const { run } = ${load}("pico-argv/${entry}");` : "const run = async (main) => { await main(); };",
      ];
      return [`${index}.${format}`, [...head, code].join("\n")];
    }),
  );

/** Pipes each of those programs to the shell's command `reader`, and gives what came of it. */
export const outcomesOf = ({ bin, options = [], env }, programs, reader) => {
  const files = filesFor(programs);
  const jobs = Object.keys(files).map((file, index) => {
    const start = `"$BIN" ${options.join(" ")} ${file}`;
    // Standard input and error are pipes too, which must not be taken for the output.
    const job = `{ { true | ${start} 2>&3; echo $? >${index}.status; } | ${reader} >${index}.out; } 3>&1 | cat >${index}.err`;
    return `${job} & ${(index + 1) % AT_ONCE ? "" : "wait"}`;
  });
  const cwd = projectOf({ ...files, "jobs.sh": `${jobs.join("\n")}\nwait` });
  sh("sh jobs.sh", { cwd, env: { ...env, BIN: bin } });
  return programs.map((_, index) => {
    const [out, err, status] = ["out", "err", "status"].map((end) =>
      readFileSync(join(cwd, `${index}.${end}`), "utf8"),
    );
    return { out: out.trim(), err, status: Number(status) };
  });
};

export const TIMER = "await new Promise((done) => setTimeout(done, 1))";

/** Where in a program some code may stand. */
export const PLACES = {
  beforeRun: (code) => `${code}; await run(() => {});`,
  inMain: (code) => `await run(() => { ${code} });`,
  afterAwait: (code) => `await run(async () => { await 0; ${code} });`,
  afterTimer: (code) => `await run(async () => { ${TIMER}; ${code} });`,
  afterRun: (code) => `await run(() => {}); ${code};`,
  longAfterRun: (code) => `await run(() => {}); ${TIMER}; ${code};`,
  inLateRun: (code) => `setTimeout(() => run(async () => { await 0; ${code} }));`,
};

const TEXT = '"x".repeat(300000)';
const CHILD = '"head", ["-c", "300000", "/dev/zero"], { stdio: "inherit" }';

/** Each writes 300,000 bytes, which is more than a pipe holds. */
const WRITES = [
  `cp.spawn(${CHILD}).on("exit", (code) => { process.exitCode = code + 7; })`,
  `process.exitCode = cp.spawnSync(${CHILD}).status`,
  `fs.writeSync(1, ${TEXT})`,
  `fs.writeFileSync(1, ${TEXT})`,
  `stream.promises.pipeline([${TEXT}], fs.createWriteStream("", { fd: 1 }))`,
  'for (let i = 0; i < 30000; i++) console.log("123456789")',
  `process.stdout.write(${TEXT})`,
];

const { inMain, afterAwait, afterTimer, afterRun, longAfterRun } = PLACES;
const OTHER_PIPES = 'process.stdin; process.stderr; cp.spawn("sleep", ["0.1"]);';

const WRITERS = [
  ...WRITES.flatMap((write) => [inMain, afterAwait, afterTimer, afterRun, longAfterRun].map((place) => place(write))),
  ...[WRITES[0], WRITES[2]].map((write) => OTHER_PIPES + afterTimer(write)),
];

/** The rule: a slow reader gets the same bytes and exit code from a program with `run` as without it. */
export const assertHarmless = (runtime) => {
  const entries = [undefined, ...RUNS];
  const programs = WRITERS.flatMap((code) => entries.map((entry) => ({ code, entry })));
  const outcomes = outcomesOf(runtime, programs, SLOW_READER);
  programs.forEach((program, index) => {
    const bare = outcomes[index - (index % entries.length)];
    assert.deepEqual({ ...program, ...outcomes[index] }, { ...program, ...bare, out: "300000" });
  });
};
