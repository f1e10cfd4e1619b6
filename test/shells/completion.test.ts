// Types lines into interactive shells, with Tab where there is a \t, and checks the arguments that arrive.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "uvu";
import { node, scratch } from "../support/process.ts";
import { AWKWARD } from "./awkward.js";
import { openTerminal } from "./terminal.ts";

const APP = resolve("test/shells/app.js");

const put = (path, text = "") => {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
};

// `saved` is where the manual says to save the script, and `loader` what makes the shell look there.
const SHELLS = {
  bash: {
    command: (setup, home) => {
      put(join(home, "rc"), `PS1='ready> '\n${setup}`);
      return ["bash", "--rcfile", join(home, "rc"), "-i"];
    },
    source: "source <(my-app --completions bash)",
    saved: ".local/share/bash-completion/completions/my-app",
    loader: "source /usr/share/bash-completion/bash_completion",
  },
  zsh: {
    command: (setup, home) => {
      put(
        join(home, ".zshrc"),
        `PS1='ready> '; bindkey -e; fpath+=(~/.zfunc); autoload -Uz compinit; compinit -u -D\n${setup}`,
      );
      return ["zsh", "-d", "-i"];
    },
    source: "source <(my-app --completions zsh)",
    saved: ".zfunc/_my-app",
    loader: "",
  },
  fish: {
    command: (setup, home) => {
      // With this folder there, fish does not start reading every man page.
      mkdirSync(join(home, ".local/share/fish/generated_completions"), { recursive: true });
      return [
        "fish",
        "-i",
        "-C",
        `function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0; ${setup}`,
      ];
    },
    source: "my-app --completions fish | source",
    saved: ".config/fish/completions/my-app.fish",
    loader: "",
  },
};

/** Calls `check` with a shell that has sourced the script, or has `script` saved, in a folder with some files. */
const inShell = async (name, check, script?) => {
  const { command, source, saved, loader } = SHELLS[name];
  const [home, cwd] = [scratch(), scratch()];
  mkdirSync(join(home, "bin"));
  symlinkSync(APP, join(home, "bin/my-app"));
  for (const file of [...AWKWARD, "text.txt", "things/inner.txt"]) put(join(cwd, file));
  put(join(home, "notes.txt"));
  if (script) put(join(home, saved), script);
  const PATH = `${home}/bin:${dirname(process.execPath)}:${process.env.PATH}`;
  const terminal = openTerminal(command(script ? loader : source, home), cwd, { HOME: home, PATH });
  const arrives = async (line, ...expected) => {
    const { args, screen } = await terminal.enter(line.includes("my-app") ? line : `my-app ${line}`);
    // The shells differ in whether they leave the slash after a folder's name.
    assert.deepEqual(
      args.map((arg) => arg.replace(/\/$/, "")),
      expected,
      `${JSON.stringify(line)} gave ${JSON.stringify(args)}\n${screen}`,
    );
    assert.match(screen, /^ready> .*\nready>$/, "nothing else is printed");
  };
  try {
    await check(arrives, terminal, home);
    assert.ok(!existsSync(join(cwd, "ran")), "nothing was run");
  } finally {
    terminal.close();
  }
};

for (const name of Object.keys(SHELLS)) {
  test(`${name} completes commands, keys and values`, () =>
    inShell(name, async (arrives) => {
      await arrives("rem\ta\tm\t--verb\t", "remote", "add", "mirror", "--verbose");
      await arrives("--por\t1", "--port", "1");
      await arrives("--format p\t", "--format", "png");
      await arrives("--format=j\t", "--format=jpeg");
      await arrives("-vf j\t", "-vf", "jpeg");
      await arrives("-fj\t", "-fjpeg");
      await arrives("--input 'x y' \"remote\" \t", "--input", "x y", "remote", "add");
      await arrives("true; A=1 ~/bin/my-app --verb\t", "--verbose");
      // Control-B moves the cursor back.
      await arrives("--verb x\x02\x02\t", "--verbose", "x");
    }));

  test(`${name} completes file and folder names`, () =>
    inShell(name, async (arrives, _, home) => {
      await arrives("--input te\t", "--input", "text.txt");
      await arrives("--input=th\ti\t", "--input=things/inner.txt");
      await arrives("--input ~/no\t", "--input", `${home}/notes.txt`);
      await arrives("--folder t\t", "--folder", "things");
      await arrives("--folder=t\t", "--folder=things");
      await arrives("te\t", "text.txt");
      // After a colon fish also offers every other file, as it does for any program, so one Tab cannot decide.
      if (name !== "fish") await arrives("--input 'g:\t", "--input", "g:h");
      const line = AWKWARD.map((word) => `--input ${word[0]}\t`).join("");
      await arrives(line, ...AWKWARD.flatMap((word) => ["--input", word]));
    }));

  test(`${name} takes each candidate for one argument, and runs nothing in it`, () =>
    inShell(name, async (arrives) => {
      for (const word of AWKWARD) {
        const starts = ["--name ", "--name '", '--name "', "--name="];
        const line = starts.map((start) => `${start}${word[0]}\t `).join("");
        await arrives(line, "--name", word, "--name", word, "--name", word, `--name=${word}`);
      }
      await arrives("--name g:\t --name=h=\t --name a\\ \t", "--name", "g:h", "--name=h=i", "--name", "a b");
      await arrives('--name="a\t', "--name=a b");
    }));

  test(`${name} offers nothing that does not fit, and prints no error`, () =>
    inShell(name, async (arrives) => {
      for (const line of [
        "--sec",
        "-v --verb",
        "-- --verb",
        "--width --verb",
        "--width te",
        "--broken te",
        "--folder te",
        "--bad --width x --bad",
      ]) {
        await arrives(`${line}\t`, ...line.split(" "));
      }
    }));

  // Users keep the scripts that they saved, so those in saved/ are never rewritten. A new version gets new files.
  test(`${name} finds a script in its completion folder, however old`, async () => {
    const older = readFileSync(`test/shells/saved/1.${name}`, "utf8");
    const check = async (arrives) => {
      await arrives("rem\t--verb\t", "remote", "--verbose");
      await arrives("--input=te\t --name g\t--folder t\t", "--input=text.txt", "--name", "g:h", "--folder", "things");
    };
    for (const script of new Set([node([APP, "--completions", name]).stdout, older]))
      await inShell(name, check, script);
  });
}

for (const name of ["zsh", "fish"]) {
  test(`${name} shows the help text beside each candidate`, () =>
    inShell(name, async (_, terminal) => {
      await terminal.expect("my-app re\t", /remote\W+Manage the remotes.*reset\W+Start again/s);
      await terminal.expect("my-app --\t", /--verbose\W+Say: `touch ran` \$\(touch ran\) a\\b/);
    }));
}

test.run();
