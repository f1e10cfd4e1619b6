import { availableParallelism, cpus, type } from "node:os";
import { version as esbuildVersion } from "esbuild";
import { BAD_LINES, TYPOS } from "./full-clis.js";
import { isNodesBest, isOurs, SAMPLE } from "./parsers.js";
import { ROUNDS } from "./speed.js";

const whole = (number) => Math.round(number).toLocaleString("en-US");
const rounded = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const bytes = (number) => `${whole(number)} B`;
const ms = (number) => `${rounded(number)} ms`;
const times = (time, other) => `${(time / other).toFixed(2)}×`;
export const percent = (share) => (share === 0 ? "0%" : `${(share * 100).toFixed(1)}%`);

const table = (header, body) => {
  const cells = [header, ...body];
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const [head, ...rest] = cells.map((row) => row.map((cell, at) => cell[at ? "padStart" : "padEnd"](widths[at])));
  const rule = widths.map((width, at) => "-".repeat(width - 1) + (at ? ":" : "-"));
  return [head, rule, ...rest].map((row) => `| ${row.join(" | ")} |`).join("\n");
};

/** A column is `[title, field, format, best]`. `best` picks the figure to mark, among the installable packages. */
const tableOf = (rows, columns) => {
  const cellOf = (row, [, field, format, best]) => {
    if (row[field] === undefined) return "";
    const top = best?.(...rows.filter((other) => other.from).map((other) => other[field]));
    return row.from && row[field] === top ? `**${format(row[field])}**` : format(row[field]);
  };
  return table(
    ["Parser", ...columns.map(([title]) => title)],
    rows.map((row) => [row.label, ...columns.map((column) => cellOf(row, column))]),
  );
};

const MEASURES = { "Bundle, brotli": "brotli", "Cold start": "cold", "Warm parse": "warm", "2,000 names": "names" };

/** Each of our entries against the best of `peers`. `measures` has the field for each title. */
const standingOf = (rows, peers, measures) => {
  const ours = rows.filter(isOurs);
  return table(
    ["Measure", "Peer", ...ours.map((row) => row.label)],
    Object.entries(measures).map(([title, field]) => {
      const [peer] = peers.toSorted((a, b) => a[field] - b[field]);
      const cellOf = (row) => `${times(row[field], peer[field])}${row[field] > peer[field] ? ", peer wins" : ""}`;
      return [title, peer.label, ...ours.map(cellOf)];
    }),
  );
};

const isPeerPackage = (row) => row.from && !isOurs(row);

/** The times of `names`, then for each pair the first one's time divided by the second's. */
const raceOf = (title, jobs, names, pairs) =>
  table(
    [title, ...names, ...pairs.map((pair) => pair.join(" ÷ "))],
    jobs.map((job) => [
      job.label,
      ...names.map((name) => ms(job[name])),
      ...pairs.map(([ours, peer]) => times(job[ours], job[peer])),
    ]),
  );

const growthOf = (growth) =>
  table(
    ["Job", "Time, small", "Time, large", "Ratio", "Allocated, large", "Ratio"],
    growth.map(({ name, small, large }) => [
      name,
      ms(small.time),
      ms(large.time),
      `${(large.time / small.time).toFixed(1)}×`,
      `${rounded(large.memory / 1e6)} MB`,
      `${(large.memory / small.memory).toFixed(1)}×`,
    ]),
  );

export const pageOf = ({ rows, lines, clis, starts, tab, types, help, growth }) => `# Comparison

\`npm run compare\` writes this page and its chart. To change the words, edit \`test-apps/compare/page.js\`.

Each parser does the job of [the demo](../test-apps/demo.js) in [an app of its own](../test-apps/compare/apps), with the
same results and checks: an unknown option, a missing \`--number\`, a missing value, a bad number and a width of zero all fail.
The \`full\` app passes the list of value keys. Like lite and spec, citty, cac and commander also declare commands and write help.
Bold marks the best package in a column; \`util.parseArgs\` comes with Node.

**Each program is written as its package's author would write it.** Where a setting, or a check of a few lines by hand, makes it
refuse a bad line, it has that, and its size includes it. Such a check looks at what the package returns or hands to a hook. It does
not read the options a second time, since we would then be measuring a parser of our own. So sade's program refuses a surplus
argument, which sade reports, but arg's app takes \`--verbose=no\` for \`--verbose\`, since arg gives the same for both.

- getopts, mri, minimist and type-flag give \`""\` for a missing value. Their apps refuse that, and with it the valid \`--include=\`.
- citty has no lists, so its app gets that one list from \`util.parseArgs\`. It imports citty's parser without the help. citty is
  built on that function, but returns none of its tokens. To check the flags in that second reading too would make every line right,
  and would measure [Node's parser](#against-nodes-own-parser) in place of citty's.
- type-flag hands each option to a hook, where its app refuses a value on a flag.
- posix-getopt stops at the first free argument, as POSIX has it, so its app starts it again behind each run of them.
- argue-cli and commander ask for Node 22, but run here unchanged.

Measured with Node ${process.versions.node} and esbuild ${esbuildVersion} on ${type()} ${process.arch}, ${availableParallelism()} cores of an ${cpus()[0].model.trim()}.
Times vary from run to run and machine to machine, so compare them within a table only.

## Against the best peer

Each figure is ours divided by that of the best other package, so less is better.

${standingOf(rows, rows.filter(isPeerPackage), { ...MEASURES, Installed: "installed" })}

## Against Node's own parser

\`util.parseArgs\` is a part of Node, so a bundle holds only what its user writes, and there is no file to load. It has two apps.
[The strict one](../test-apps/compare/apps/parse-args.js) refuses a value that starts with a dash, as in \`-I -v\`.
[The other](../test-apps/compare/apps/parse-args-tokens.js) passes \`strict: false, tokens: true\`, and refuses an unknown option, a
missing value and a value on a flag in one loop over the tokens. Both check the required option and convert the numbers by hand.
Each figure is ours divided by the second one's.

${standingOf(rows, rows.filter(isNodesBest), { ...MEASURES, "Lines of code": "lines" })}

The cold start depends on how \`node:util\` is loaded. In a run apart, of 101 rounds on each of Node 22, 24 and 26, that app took about
twice as long as the one on \`functions\`. With \`process.getBuiltinModule("node:util")\` in place of its \`import\`, it took about half as
long, and so it did on Node 20.

## Size

The bundle figures are the whole app, minified by esbuild, less the same app with no parser. They include the checks that
a parser leaves to the app. The installed size of pico-argv covers all its entries and their types. The lines of code are the app's
own, formatted alike, without [the helpers that they share](../test-apps/compare/apps/checks.js).

**Each program is weighed at its smallest**, ours and the full CLIs too. It is bundled twice, with esbuild's defaults for Node and
from the package's ES module (\`mainFields: ["module", "main"]\`), and the smaller bundle counts. That bundle is then run, and has to
do the same job. arg, minimist and posix-getopt ship CommonJS alone, so their figures include esbuild's wrapper for that.

${tableOf(rows.slice(1), [
  ["Version", "version", String],
  ["Minified", "minified", bytes, Math.min],
  ["Brotli", "brotli", bytes, Math.min],
  ["Installed", "installed", (size) => `${rounded(size / 1000)} kB`, Math.min],
  ["Dependencies", "dependencies", String],
  ["Lines of code", "lines", String, Math.min],
  ["Time to bundle", "bundleTime", ms, Math.min],
])}

## Speed

The parsers take turns, and each run is a new process.

- **Cold start** is the import and the first parse: the median of ${ROUNDS.cold} runs for ours, for the packages near the best and for the app
  with Node's tokens, and of every ${ROUNDS.coldStride}th round for the others. The apps are ES modules and are not bundled, so a package that Node
  loads as CommonJS also pays for the bridge to it.
- **Warm parse** is \`${SAMPLE}\` under mitata: the best median of ${ROUNDS.warm} runs. The apps on
  lite and spec declare their command once, though lite checks it at each parse; the others declare on every call.
- **2,000 names** is that line and so many file names, as from a glob, parsed once: the median of ${ROUNDS.names} runs.
- **The longer lines** are half \`-I DIR\` and half file names, parsed once: the median of ${ROUNDS.long} runs, or one run if that takes over
  a second.

${tableOf(rows, [
  ["Cold start", "cold", ms, Math.min],
  ["Warm parse", "warm", (time) => `${rounded(time)} µs`, Math.min],
  ["2,000 names", "names", ms, Math.min],
  ["10,000 arguments", "long", ms, Math.min],
  ["100,000 arguments", "longer", ms, Math.min],
])}

## A full CLI

[One program](../test-apps/compare/full-clis) has two subcommands, typed values, help, a version and errors. Each version
uses what its package offers, and checks by hand what that leaves out, by the rule at the top of this page. Three of ours use no
\`run\`: they catch their own errors, as the programs on cac and sade do.

- **Bundle** is the whole program, with its help texts.
- **Help** is generated from the declared options, or is a text written by hand, which you have to keep true yourself.
- **Suggests** tells whether ${TYPOS.map((line) => `\`${line}\``).join(" and ")} each get a "did you mean".
- **Closed pipe** is what happens under \`| head -1\`, when the job goes on printing with \`process.stdout.write\`: a quiet
  end, or an error on standard error.
- **Bad lines refused** counts those on which the program fails without doing its job. The ${BAD_LINES.length} are in
  [\`full-clis.js\`](../test-apps/compare/full-clis.js).

${table(
  ["Program", "Bundle, brotli", "Help", "Suggests", "Closed pipe", "Bad lines refused", "First one accepted"],
  clis.map(({ title, brotli, isHelpByHand, suggested, endsQuietly, accepted }) => [
    title,
    bytes(brotli),
    isHelpByHand ? "by hand" : "generated",
    suggested.length === TYPOS.length ? "yes" : suggested.length ? `only \`${suggested[0]}\`` : "no",
    endsQuietly ? "quiet" : "error",
    `${BAD_LINES.length - accepted.length} of ${BAD_LINES.length}`,
    accepted.length ? `\`${accepted[0]}\`` : "",
  ]),
)}

Start-up is the time from the import of the unbundled program until it has printed its result, in a new process: the median
of ${ROUNDS.cold} runs. The lines of code are formatted alike, and include the help texts.

${table(
  ["Program", "Version", "Start-up", "Lines of code"],
  clis.map(({ title, version, start, lines }) => [title, version, ms(start), `${lines}`]),
)}

## Start-up with many commands

A CLI declares its commands on every run. Each program here has ten global flags, and is
[written out as source](../test-apps/compare/programs.js), one option a line. The time is its import, declaration and parse
in a new process: the median of ${ROUNDS.start} runs. The 200 are nested on spec and commander; elsewhere they have names like \`group7:command2\`.

${raceOf(
  "Program",
  starts,
  ["lite", "spec", "cac", "sade", "citty", "commander"],
  [
    ["lite", "cac"],
    ["lite", "sade"],
    ["lite", "citty"],
    ["spec", "commander"],
  ],
)}

In spec's largest program, a Tab after \`--\` takes ${ms(tab.tab)}, which is ${times(tab.tab, tab.run)} a plain run in the same rounds. \`tsc\` checks that
program in ${ms(types.with)} with a handler for each command, which is ${times(types.with, types.without)} its time with none: the medians of ${ROUNDS.types} runs.

## Help

A program declares its options and makes its page: the median of ${ROUNDS.help} new processes, or when warm the best median of ${ROUNDS.warmHelp}.
Node runs with its defaults, so a garbage collection may fall in the import or after it.

${raceOf("Page", help, ["spec", "commander"], [["spec", "commander"]])}

## Agreement with getopt

![Bundle size against agreement with getopt](comparison.svg)

The ${whole(lines.count)} seeded random lines are **awkward on purpose**: clusters, attached, empty and dash-led values, \`--\`,
wrong dashes such as \`-number\` and \`--I\`, and words that look like numbers. They show what can go wrong, not how often it
does. ${whole(lines.valid)} of them are valid. None has \`-I=x\` or a negative number, which pico-argv reads differently by design.
The judge is the reference parser that the tests check against util-linux \`getopt\`. That takes \`--v\` for \`--verbose\`, so
both that reading and an error count as right.

- **Right**: getopt's result, or an error where getopt has one.
- **Refused**: an error for a valid line. The smaller builds of \`Arguments\` refuse the syntax that they leave out. The apps on
  that class also refuse a repeated flag or \`--width\`, since they ask once; lite and spec refuse the second \`--width\`.
- **Misread**: another result, or a result for an invalid line, with no error.

${tableOf(rows.slice(1), [
  ["Right", "right", percent, Math.max],
  ["Refused", "refused", percent, Math.min],
  ["Misread", "misread", percent, Math.min],
  ["Shortest misread line", "example", (line) => `\`${line}\``],
])}

## Growth

pico-argv on 20,000 and on 200,000 arguments, or on one argument of 100 kB and of 1 MB. Each figure is the median of seven
runs, with a heap so large that no garbage is collected. Linear work has a ratio near 10.

${growthOf(growth)}
`;
