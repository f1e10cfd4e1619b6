// Checks the table of differences in docs/from-cli-frameworks.md against the packages themselves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cac } from "cac";
import { parseArgs } from "citty";
import { Command } from "commander";
import { command, flag, free, option } from "pico-argv/spec";
import yargs from "yargs";

// Each declares the flag `--watch`, the text option `-o, --out-dir` and a list of files, and nothing else.
const READERS = {
  spec(argv) {
    const fields = {
      watch: flag("--watch"),
      out: option(["-o", "--out-dir"]),
      files: free("FILE", { multiple: true }),
    };
    return command({ name: "app", fields }).parse(argv);
  },
  commander(argv) {
    const app = new Command().exitOverride().configureOutput({ writeErr() {} });
    app.option("--watch").option("-o, --out-dir <dir>").argument("[files...]").parse(argv, { from: "user" });
    return { watch: app.opts().watch, out: app.opts().outDir, files: app.args };
  },
  cac(argv) {
    const app = cac();
    app
      .command("[...files]")
      .option("--watch", "")
      .option("-o, --out-dir <dir>", "")
      .action(() => {});
    const { args, options } = app.parse(["node", "app", ...argv]);
    return { watch: options.watch, out: options.outDir, files: args };
  },
  citty(argv) {
    const args = parseArgs(argv, { watch: { type: "boolean" }, "out-dir": { type: "string", alias: "o" } });
    return { watch: args.watch, out: args["out-dir"], files: args._ };
  },
  yargs(argv) {
    const options = { watch: { type: "boolean" }, "out-dir": { type: "string", alias: "o" } };
    const args = yargs(argv).options(options).fail(false).parseSync();
    return { watch: args.watch, out: args.outDir, files: args._ };
  },
};

/** The cell for one line: what is set, or else that it was accepted. */
const cellOf = (read, line) => {
  try {
    const { watch, out, files } = read(line.split(" "));
    const entries = Object.entries({ watch: line.includes("watch") ? watch : undefined, out, files });
    const shown = entries.filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0));
    return shown.map(([name, value]) => `${name} \`${JSON.stringify(value)}\``).join(", ") || "nothing set";
  } catch {
    return "error";
  }
};

export const checkReadings = () => {
  const page = readFileSync("../../docs/from-cli-frameworks.md", "utf8");
  const [, table] = /^\| Line .*\n.*\n((?:\|.*\n)+)/m.exec(page);
  for (const row of table.trim().split("\n")) {
    const [line, ...cells] = row.split(/ *\| */).slice(1, -1);
    const actual = Object.values(READERS).map((read) => cellOf(read, line.slice(1, -1)));
    assert.deepEqual(cells, actual, `${line} is read as: ${actual.join(" | ")}`);
  }
};
