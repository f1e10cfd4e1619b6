// The second job: one program with two subcommands, written once for each package in full-clis/.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { smallestBundle } from "./bundle.js";
import { linesIn, manifestOf } from "./size.js";

/** For each file, its title in the table and the package that it is written on. */
const PROGRAMS = {
  "functions-alone": ["`functions` alone", "pico-argv"],
  "arguments-alone": ["`Arguments` alone", "pico-argv"],
  arguments: ["`Arguments` with `cli`", "pico-argv"],
  "lite-alone": ["lite without `run`", "pico-argv"],
  lite: ["lite", "pico-argv"],
  spec: ["spec", "pico-argv"],
  cac: ["cac", "cac"],
  citty: ["citty", "citty"],
  sade: ["sade", "sade"],
  stricli: ["stricli", "@stricli/core"],
  commander: ["commander", "commander"],
};

export const GOOD_LINES = {
  serve: "serve . 3000 false",
  "serve docs --port 80 -o": "serve docs 80 true",
  "copy a b": "copy a b safe",
  "copy --mode=fast a b": "copy a b fast",
};

export const BAD_LINES = [
  "serve --prot=80",
  "serve --port",
  "serve --port abc",
  "serve --port 1.5",
  "serve --port 0x50",
  "serve --port=",
  "serve --open=maybe",
  "serve --no-port",
  "serve -x",
  "serve --mode=fast",
  "serve a b",
  "copy a",
  "copy a b c",
  "copy a b --mode quick",
  "copy a b --mode",
  "serv",
  "",
];

const run = (file, line) =>
  spawnSync(process.execPath, [file, ...line.split(" ").filter(Boolean)], { encoding: "utf8", env: {} });

/** A slip in an option, and one in a command. */
export const TYPOS = ["serve --prot 80", "serv"];

const suggests = (file, line) => {
  const { stdout, stderr } = run(file, line);
  return /did you mean/i.test(stdout + stderr);
};

/** Whether the program ends with no complaint, when its job prints without end and its reader takes one line. */
const endsQuietly = (file) => {
  const script = '"$0" --import ./probes/endless.js "$1" serve | head -1';
  const settings = { encoding: "utf8", env: { PATH: process.env.PATH } };
  const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, file], settings);
  assert.equal(stdout, `${GOOD_LINES.serve}\n`, file);
  return stderr === "";
};

const isRefused = ({ status, stdout }) => status !== 0 && !/^(serve|copy) /m.test(stdout);

/** Checks that the program does its job, and gives the bad lines that it accepts. */
const acceptedBy = (file) => {
  for (const [line, output] of Object.entries(GOOD_LINES))
    assert.equal(run(file, line).stdout, `${output}\n`, `${file}: ${line}`);
  assert.match(run(file, "serve --help").stdout, /--port.*Where to listen/, file);
  return BAD_LINES.filter((line) => !isRefused(run(file, line)));
};

export const measureFullClis = () =>
  Object.entries(PROGRAMS).map(([label, [title, name]]) => {
    const file = `full-clis/${label}.js`;
    const source = readFileSync(file, "utf8");
    const { brotli, path } = smallestBundle(file);
    const accepted = acceptedBy(file);
    assert.deepEqual(acceptedBy(path), accepted, `${path} differs from its source`);
    return {
      label,
      title: name === "pico-argv" ? title : `${title} ${manifestOf(name).version}`,
      brotli,
      lines: linesIn(source),
      accepted,
      isHelpByHand: source.includes("Usage:"),
      suggested: TYPOS.filter((line) => suggests(file, line)),
      endsQuietly: endsQuietly(file),
    };
  });
