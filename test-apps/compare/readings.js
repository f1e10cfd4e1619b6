// Checks the table of differences in docs/migrating.md against the packages themselves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cac } from "cac";
import { parseArgs } from "citty";
import { Command } from "commander";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import sade from "sade";
import yargs from "yargs";

const readerOn =
  ({ command, flag, free, option }) =>
  (argv) => {
    const fields = {
      watch: flag("--watch"),
      out: option(["-o", "--out-dir"]),
      save: option(["-s", "--save"], { bare: true, greedy: true }),
      dev: flag(["-D", "--dev"]),
      files: free("FILE", { multiple: true }),
    };
    return command({ name: "app", fields }).parse(argv);
  };

const TYPED = {
  watch: { type: "boolean" },
  "out-dir": { type: "string", alias: "o" },
  save: { type: "string", alias: "s" },
  dev: { type: "boolean", alias: "D" },
};

// Each declares the flags `--watch` and `-D`, the text option `-o`, `-s` with an optional value, and a list of files.
const READERS = {
  spec: readerOn(spec),
  commander(argv) {
    const app = new Command().exitOverride().configureOutput({ writeErr() {} });
    app.option("--watch").option("-o, --out-dir <dir>").option("-s, --save [name]").option("-D, --dev");
    app.argument("[files...]").parse(argv, { from: "user" });
    return { ...app.opts(), out: app.opts().outDir, files: app.args };
  },
  cac(argv) {
    const app = cac();
    app
      .command("[...files]")
      .option("--watch", "")
      .option("-o, --out-dir <dir>", "")
      .option("-s, --save [name]", "")
      .option("-D, --dev", "")
      .action(() => {});
    const { args, options } = app.parse(["node", "app", ...argv]);
    return { ...options, out: options.outDir, files: args };
  },
  sade(argv) {
    // It takes an option's type from its default.
    const app = sade("app", true).option("--watch", "", false).option("-o, --out-dir", "", "");
    app
      .option("-s, --save", "")
      .option("-D, --dev", "", false)
      .action(() => {});
    const [options] = app.parse(["node", "app", ...argv], { lazy: true }).args;
    return { ...options, out: options["out-dir"] || undefined, files: options._ };
  },
  citty(argv) {
    const args = parseArgs(argv, TYPED);
    return { ...args, out: args["out-dir"], files: args._ };
  },
  yargs(argv) {
    const args = yargs(argv).options(TYPED).fail(false).parseSync();
    return { ...args, out: args.outDir, files: args._ };
  },
};

/** The cell for one line: what is set, or else that it was accepted. */
const cellOf = (read, line) => {
  try {
    const { watch, out, save, dev, files } = read(line.split(" "));
    const entries = Object.entries({
      watch: line.includes("watch") ? watch : undefined,
      out,
      save,
      dev: dev || undefined,
      files,
    });
    const shown = entries.filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0));
    return shown.map(([name, value]) => `${name} \`${JSON.stringify(value)}\``).join(", ") || "nothing set";
  } catch {
    return "error";
  }
};

export const checkReadings = () => {
  const page = readFileSync("../../docs/migrating.md", "utf8");
  const [, table] = /^\| Line .*\n.*\n((?:\|.*\n)+)/m.exec(page);
  for (const row of table.trim().split("\n")) {
    const [line, ...cells] = row.split(/ *\| */).slice(1, -1);
    const actual = Object.values(READERS).map((read) => cellOf(read, line.slice(1, -1)));
    assert.equal(cellOf(readerOn(lite), line.slice(1, -1)), cells[0], `${line} on lite`);
    assert.deepEqual(cells, actual, `${line} is read as: ${actual.join(" | ")}`);
  }
};
