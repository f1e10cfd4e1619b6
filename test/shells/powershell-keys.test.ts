// Presses Tab in PowerShell's line editor, which does more with the candidates than `TabExpansion2` shows.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { test } from "uvu";
import { onPath, pwsh, testWith } from "../support/needs.js";
import { put, setUp } from "./folder.ts";
import { openTerminal } from "./terminal.ts";

const inPowerShell = testWith({ PowerShell: pwsh, tmux: onPath("tmux") });

const NEW = "my-app --completions powershell | Out-String | Invoke-Expression";
const SAVED = `. '${resolve("test/shells/saved/2.ps1")}'`;

/** Calls `check` with a shell that has run `load`, and has Tab bound to `action`. */
const inEditor = async (action, load, check) => {
  const { home, cwd, env } = setUp();
  for (const file of ["Unique.txt", "Reset.txt"]) put(join(cwd, file));
  const setup = [
    "function prompt { 'ready> ' }",
    "Set-PSReadLineOption -PredictionSource None -BellStyle None",
    `Set-PSReadLineKeyHandler Tab ${action}`,
    "Set-PSReadLineKeyHandler Ctrl+u RevertLine",
    load,
  ].join("; ");
  const variables = { ...env, POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
  put(join(home, "setup.ps1"), setup);
  const terminal = openTerminal(
    [pwsh, "-NoProfile", "-NoLogo", "-NoExit", "-File", join(home, "setup.ps1")],
    cwd,
    variables,
  );
  const arrives = async (line, ...expected) => {
    const { args, screen } = await terminal.enter(`my-app ${line}`);
    assert.deepEqual(args, expected, `${line}\n${screen}`);
    return screen;
  };
  try {
    await check(arrives);
  } finally {
    terminal.close();
  }
};

// With several candidates, `Complete` lists them, and the other two put in the first. A space then leaves the menu.
for (const action of ["Complete", "MenuComplete", "TabCompleteNext"]) {
  const first = (text) => (action === "Complete" ? "" : text);

  /** What the program's reply decides, so that a saved script has it too. */
  const checkReply = async (arrives) => {
    const screen = await arrives("--colors red,\t -v", "--colors", `red,${first("red")}`, "-v");
    if (action === "Complete") assert.match(screen, /^red +green +écru/m);
    await arrives("--colors=red,\t -v", `--colors=red,${first("red")}`, "-v");
    await arrives("--colors red,g\t --tag m\t", "--colors", "red,green", "--tag", "main");
    await arrives("-v\t", "-v");
    await arrives("-v -v\t", "-v", "-v");
    await arrives("--tag M\t REM\t", "--tag", "Main", "remote");
  };

  inPowerShell(`${action} keeps a comma list, the letter case, the exit code and a clean $Error`, () =>
    inEditor(action, NEW, async (arrives) => {
      await arrives("--width \t1 --width 8\t --width=\t $Error.Count", "--width", "1", "--width", "8", "--width=", "0");
      await checkReply(arrives);
      await arrives("--list x,\t -v", "--list", `x,${first("results/")}`, "-v");
      await arrives("--input u\t --input U\t Re\t", "--input", "unique.log", "--input", "Unique.txt", "Reset.txt");
      await arrives("-v; sh -c 'exit 7'", "-v");
      await arrives("--verb\t $LASTEXITCODE", "--verbose", "7");
    }),
  );

  inPowerShell(`${action} keeps a list of choices and the letter case with a script of version 2`, () =>
    inEditor(action, SAVED, checkReply),
  );
}

test.run();
