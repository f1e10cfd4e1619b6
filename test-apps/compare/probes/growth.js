// Prints the milliseconds and the bytes allocated for one of pico-argv's jobs, at a size and at ten times that size.
// With no job named, it prints their names. Run it with a young generation so large that nothing is collected.
import { Arguments } from "pico-argv";
import { Arguments as Full } from "pico-argv/full";
import { fromVec, takeCount, takeOptArgument, takeValues } from "pico-argv/functions";
import { command, free, option } from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { splitArgs } from "pico-argv/split";
import { inRounds, median } from "../rounds.js";

const many = (prefix) => (count) => Array.from({ length: count }, (_, index) => prefix + index);
// Going through a buffer makes the string flat, as one from the system is.
const long = (start, unit) => (count) => [Buffer.from(start + unit.repeat((5 * count) / unit.length)).toString()];

const takeEach = (argv) => {
  const args = Arguments.fromVec(argv);
  while (args.optFreeFromStr() !== undefined);
};

const countLetters = (argv) => {
  const args = Full.fromVec(argv, []);
  while (args.contains("-v"));
};

const takeArguments = (argv) => {
  const args = fromVec(argv, []);
  while (takeOptArgument(args, "FILE") !== undefined);
};

const tool = command({ name: "tool", fields: { in: option("--in", { multiple: true }), file: free("FILE") } });

const small = lite.command({
  name: "tool",
  fields: { in: lite.option("--in", { multiple: true }), verbose: lite.count("-v") },
});

const JOBS = {
  "`valuesFromStr`": [many("--in=f"), (argv) => Arguments.fromVec(argv).valuesFromStr("--in")],
  "`valuesFromStr`, in `full`": [many("-If"), (argv) => Full.fromVec(argv, ["-I"]).valuesFromStr("-I")],
  "a loop of `optFreeFromStr`": [many("f"), takeEach],
  "the same, after `--`": [(count) => ["--", ...many("-f")(count)], takeEach],
  "`takeValues`": [many("-If"), (argv) => takeValues(fromVec(argv, ["-I"]), "-I")],
  "a loop of `takeOptArgument`": [many("f"), takeArguments],
  lite: [many("--in=f"), small.parse],
  spec: [many("--in=f"), tool.analyze],
  "spec, every argument faulty": [many("--x"), tool.analyze],
  "one cluster, searched for an absent letter": [long("-", "x"), countLetters],
  "one cluster, counted letter by letter": [long("-", "v"), countLetters],
  "one cluster, for `takeCount`": [long("-", "v"), (argv) => takeCount(fromVec(argv, []), "-v")],
  "one cluster, for lite's `count`": [long("-", "v"), small.parse],
  "one string for `splitArgs`": [long("", "'a b' c  d"), ([line]) => splitArgs(line)],
};

const measure = (job, argv) => {
  globalThis.gc();
  const heap = process.memoryUsage().heapUsed;
  const start = performance.now();
  job(argv);
  return { time: performance.now() - start, memory: process.memoryUsage().heapUsed - heap };
};

const [name] = process.argv.slice(2);
if (name) {
  const [inputOf, job] = JOBS[name];
  const samples = inRounds([20_000, 200_000].map(inputOf), 7, (argv) => measure(job, argv));
  const medianOf = (runs, field) => median(runs.map((run) => run[field]));
  console.log(
    JSON.stringify(samples.map((runs) => ({ time: medianOf(runs, "time"), memory: medianOf(runs, "memory") }))),
  );
} else {
  console.log(JSON.stringify(Object.keys(JOBS)));
}
