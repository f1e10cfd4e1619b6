// Asks PowerShell to complete lines at each \t, runs them, and checks the arguments that arrive.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "uvu";
import { pwsh, testWith } from "../support/needs.js";
import { rowsIn, sectionOf } from "../support/pages.ts";
import { spawn } from "../support/process.ts";
import { AWKWARD } from "./awkward.js";
import { put, setUp } from "./folder.ts";

const inPowerShell = testWith({ PowerShell: pwsh });

/** For each line, the arguments that arrive and what its last Tab offered. A `|` after a Tab is text to its right. */
const complete = (lines, { load = "my-app --completions powershell", variables = {}, prepare = (_) => {} } = {}) => {
  const { home, cwd, env } = setUp();
  prepare(home);
  const { status, stdout, stderr } = spawn(pwsh, ["-NoProfile", "-File", resolve("test/shells/press-tab.ps1"), load], {
    cwd,
    env: { ...env, LANG: "C.UTF-8", ARRIVED: join(home, "arrived"), POWERSHELL_TELEMETRY_OPTOUT: "1", ...variables },
    input: JSON.stringify(lines.map((line) => (line.includes("my-app") ? line : `my-app ${line}`))),
  });
  assert.deepEqual([status, stderr], [0, ""]);
  assert.ok(!existsSync(join(cwd, "ran")), "nothing was run");
  return JSON.parse(stdout.replaceAll(home, "HOME"));
};

const allArrive = (rows, settings?) =>
  complete(
    rows.map(([line]) => line),
    settings,
  ).forEach(({ args }, index) => {
    assert.deepEqual([rows[index][0], ...args], rows[index]);
  });

const BASICS = [
  ["rem\t a\t m\t --verb\t", "remote", "add", "mirror", "--verbose"],
  ["--format=j\t --input te\t --name a\t", "--format=jpeg", "--input", "text.txt", "--name", "a b"],
  ["--width te\t", "--width", "te"],
];

inPowerShell("PowerShell completes commands, keys and values", () =>
  allArrive([
    ...BASICS,
    ["remote \t", "remote", "add"],
    ["REM\t", "remote"],
    ["db:\t", "db:migrate"],
    ["-vf j\t", "-vf", "jpeg"],
    ["-fj\t", "-fjpeg"],
    ["--input 'x y' \"remote\" a\t", "--input", "x y", "remote", "add"],
    ["--input `--verbose 2>$null rem\t", "--input", "--verbose", "remote"],
    ["--input $(echo 'a b') rem\t", "--input", "a b", "remote"],
    ["$x = 1; ~/bin/my-app --verb\t", "--verbose"],
    ["--verb\t| x", "--verbose", "x"],
    ["--open k\tx", "--open", "key=x"],
  ]),
);

inPowerShell("PowerShell completes file and folder names", () =>
  allArrive([
    ["--input=th\ti\t", "--input=things/inner.txt"],
    ["--input 'with space/\t", "--input", "with space/inner.txt"],
    ["--folder t\t", "--folder", "things/"],
    ["resu\t", "results/"],
    ["--input ~/no\t", "--input", "HOME/notes.txt"],
    ["--input $HOME/no\t", "--input", "HOME/notes.txt"],
    ["--list a.txt,te\t", "--list", "a.txt,text.txt"],
    ["--list=a,te\t", "--list=a,text.txt"],
    ["--list 'x,a\t", "--list", "x,a b"],
    ["-ite\t", "-itext.txt"],
    ["-itext.t\t", "-itext.txt"],
    ["-i./te\t", "-i./text.txt"],
    ["-ig:\t", "-ig:h"],
    ...AWKWARD.map((word) => [`--input ${word[0]}\t`, "--input", word]),
  ]),
);

inPowerShell("PowerShell takes each candidate for one argument, and runs nothing in it", () =>
  allArrive([
    ...AWKWARD.flatMap((word) => [
      [`--name ${word[0]}\t --name '${word[0]}\t`, "--name", word, "--name", word],
      [`--name "${word[0]}\t --name=${word[0]}\t`, "--name", word, `--name=${word}`],
    ]),
    ["--name 'b''\t --name a` \t --name ‘q’’\t", "--name", "b'c", "--name", "a b", "--name", "q’r“s"],
  ]),
);

inPowerShell("where nothing fits, PowerShell is given the typed word back, or a space", () => {
  const lines = [
    "--sec",
    "-v --verb",
    "--width ",
    "--width te",
    "--broken te",
    "--folder te",
    "remote te",
    "--list x,a",
  ];
  const offers = complete(lines.map((line) => `${line}\t`)).map(({ offered }) => offered);
  const typed = lines.map((line) => line.split(/[ ,]/).at(-1) || " ");
  assert.deepEqual(
    offers,
    typed.map((word) => [`${word}: ${word}`]),
  );
});

inPowerShell("PowerShell has the help as the tooltip", () => {
  const [commands, keys] = complete(["re\t", "--verb\t"]);
  assert.deepEqual(commands.offered, ["remote: Manage the remotes", "reset: Start again", "results/: results/"]);
  assert.deepEqual(keys.offered, ["--verbose: Say: `touch ran` $(touch ran) a\\b"]);
});

inPowerShell("PowerShell ignores what the program prints around its reply", () =>
  allArrive(BASICS, { variables: { NOISE: "1" } }),
);

const WITH_SHIM = { prepare: (home) => put(join(home, "shim/my-app.ps1"), "& ~/bin/my-app $args") };

inPowerShell("PowerShell asks through a script such as npm's shim, which would drop a bare --", () => {
  const [{ offered }] = complete(["~/shim/my-app.ps1 -- --verb\t"], WITH_SHIM);
  assert.deepEqual(offered, ["--verb: --verb"]);
  allArrive([["~/shim/my-app.ps1 rem\t", "remote"]], WITH_SHIM);
});

inPowerShell("PowerShell changes the lines in the manual's table, and not those that it advises", () => {
  const ARRIVALS = {
    "-Ia.b": ["-Ia", ".b"],
    "-I a.b": ["-I", "a.b"],
    "-o=a.txt": ["-o=a", ".txt"],
    "--output=a.txt": ["--output=a.txt"],
    "--watch $false": ["--watch", "False"],
    "--watch=$false": ["--watch=False"],
    "exec -- --x": ["exec", "--x"],
    "exec '--' --x": ["exec", "--", "--x"],
    "--with red,green": ["--with", "red green"],
    "--with 'red,green'": ["--with", "red,green"],
  };
  const [, , ...rows] = rowsIn(sectionOf("docs/runtimes.md", "Windows").split("PowerShell has")[1]);
  const lines = rows.flatMap(([typed, , advised]) => [typed, advised].map((line) => line.replace("app ", "")));
  assert.deepEqual(lines, Object.keys(ARRIVALS));
  allArrive(
    lines.map((line) => [`~/shim/my-app.ps1 ${line}`, ...ARRIVALS[line]]),
    WITH_SHIM,
  );
});

// Users keep the scripts that they saved, so those in saved/ are never rewritten.
inPowerShell("PowerShell completes with a script of version 2", () =>
  allArrive(BASICS, { load: `Get-Content '${resolve("test/shells/saved/2.ps1")}'` }),
);

test.run();
