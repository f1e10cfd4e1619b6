import { availableParallelism, cpus, type } from "node:os";
import { version as esbuildVersion } from "esbuild";
import { BAD_LINES, TYPOS } from "./full-clis.js";
import { SAMPLE } from "./parsers.js";
import { ROUNDS } from "./speed.js";

const whole = (number) => Math.round(number).toLocaleString("en-US");
const rounded = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 3 });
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

/** The time of each of `names`, for each job. */
const raceOf = (title, jobs, names) =>
  table(
    [title, ...names],
    jobs.map((job) => [job.label, ...names.map((name) => rounded(job[name]))]),
  );

const growthOf = (growth) =>
  table(
    ["Job", "Time, ms", "Ratio", "Ratio of memory"],
    growth.map(({ name, small, large }) => [
      name,
      rounded(large.time),
      `${(large.time / small.time).toFixed(1)}×`,
      `${(large.memory / small.memory).toFixed(1)}×`,
    ]),
  );

export const pageOf = ({ rows, lines, clis, starts, tab, types, help, growth }) => `# Comparison

\`npm run compare\` writes this page, from \`test-apps/compare/page.js\`. This run had Node ${process.versions.node} and esbuild ${esbuildVersion} on ${type()} ${process.arch},
${availableParallelism()} cores of an ${cpus()[0].model.trim()}. Compare times within a table only. Bold marks the best package.

Each parser does the job of [the demo](../test-apps/demo.js) in [an app of its own](../test-apps/compare/apps), with the same results and checks.
**Each is written as its package's author would write it**: where a setting or a few lines refuse a bad line, it has them, and its size
includes them. Such a check looks at what the package returns, and never reads the line a second time.

- \`full\` is given its list of value keys.
- \`util.parseArgs\` has two apps: the strict one, and one that checks its tokens in a loop.
- getopts, mri, minimist and type-flag give \`""\` for a missing value. Their apps refuse that, and with it the valid \`--include=\`.
- citty has no lists, so its app gets one from \`util.parseArgs\`, and imports no help. A second reading would make every line right,
  but would measure Node's parser.
- posix-getopt stops at a free argument, so its app starts it again there.
- argue-cli and commander ask for Node 22, but run here unchanged.

## Size

A bundle is the app, minified by esbuild, less the same app with no parser. It is built with esbuild's defaults for Node and from the package's
ES module; the smaller counts, and has to do the job. arg, minimist and posix-getopt are CommonJS, and include esbuild's wrapper. Lines
leave out [the shared helpers](../test-apps/compare/apps/checks.js).

${tableOf(rows.slice(1), [
  ["Version", "version", String],
  ["Minified, B", "minified", whole, Math.min],
  ["Brotli, B", "brotli", whole, Math.min],
  ["Installed, kB", "installed", (size) => rounded(size / 1000), Math.min],
  ["Lines of code", "lines", String, Math.min],
])}

## Speed

The parsers take turns, each run in a new process.

- **Cold start** is the import and the first parse, unbundled: the median of ${ROUNDS.cold} runs, or of every ${ROUNDS.coldStride}th for a peer that is far from the best.
- **Warm parse** is \`${SAMPLE}\` under mitata: the best median of ${ROUNDS.warm} runs. Lite and spec
  declare once, and the others on every call.
- **2,000 names** adds so many files to that line: the median of ${ROUNDS.names} first parses.
- **The longer lines** are half \`-I DIR\` and half files: the median of ${ROUNDS.long}, or one run if that takes over a second.

${tableOf(rows, [
  ["Cold start, ms", "cold", rounded, Math.min],
  ["Warm parse, µs", "warm", rounded, Math.min],
  ["2,000 names, ms", "names", rounded, Math.min],
  ["10,000 arguments, ms", "long", rounded, Math.min],
  ["100,000 arguments, ms", "longer", rounded, Math.min],
])}

## A full CLI

[One program](../test-apps/compare/full-clis) has two subcommands, typed values, help, a version and errors, by the same rule. Its bundle
includes the help texts. "Suggests" is for ${TYPOS.map((line) => `\`${line}\``).join(" and ")}, and "Closed pipe" is under \`head -1\`. Start-up runs from the
unbundled import to the printed result: the median of ${ROUNDS.cold}. The bad lines are in [\`full-clis.js\`](../test-apps/compare/full-clis.js).

${table(
  [
    "Program",
    "Brotli, B",
    "Start-up, ms",
    "Lines",
    "Help",
    "Suggests",
    "Closed pipe",
    `Refused, of ${BAD_LINES.length}`,
    "First accepted",
  ],
  clis.map(({ title, brotli, start, lines, isHelpByHand, suggested, endsQuietly, accepted }) => [
    title,
    whole(brotli),
    rounded(start),
    `${lines}`,
    isHelpByHand ? "by hand" : "generated",
    suggested.length === TYPOS.length ? "yes" : suggested.length ? `only \`${suggested[0]}\`` : "no",
    endsQuietly ? "quiet" : "error",
    `${BAD_LINES.length - accepted.length}`,
    accepted.length ? `\`${accepted[0]}\`` : "",
  ]),
)}

## Start-up with many commands

Each program has ten global flags, and is [written out as source](../test-apps/compare/programs.js). The time is its import, declaration and
parse: the median of ${ROUNDS.start} runs. The 200 commands are nested on spec and commander alone.

${raceOf("Program, ms", starts, ["lite", "spec", "cac", "sade", "citty", "commander"])}

In spec's largest, a Tab takes ${times(tab.tab, tab.run)} the time of a plain run. With a handler for each command, \`tsc\` takes ${times(types.with, types.without)} its time with
none: the medians of ${ROUNDS.types}.

## Help

A program declares its options and makes its page: the median of ${ROUNDS.help} runs, or when warm the best median of ${ROUNDS.warmHelp}.

${raceOf("Page, ms", help, ["spec", "commander"])}

## Agreement with getopt

![Bundle size against agreement with getopt](comparison.svg)

The ${whole(lines.count)} seeded lines, of which ${whole(lines.valid)} are valid, are **awkward on purpose**: they show what can go wrong, not how often.
None has \`-I=x\` or a negative number. The judge is the tests' reference parser, which is checked against util-linux \`getopt\`; for \`--v\`,
both \`--verbose\` and an error count as right.

**Refused** is an error for a valid line: ours refuse the syntax that a build leaves out, or a repeated option. **Misread** is a wrong result
with no error.

${tableOf(rows.slice(1), [
  ["Right", "right", percent, Math.max],
  ["Refused", "refused", percent, Math.min],
  ["Misread", "misread", percent, Math.min],
  ["Shortest misread line", "example", (line) => `\`${line}\``],
])}

## Growth

pico-argv on 200,000 arguments, or one of 1 MB, and the ratio to a tenth of that, which is near 10 for linear work. Each is the median of seven
runs, with no garbage collected.

${growthOf(growth)}
`;
