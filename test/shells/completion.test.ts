// Types lines into interactive shells, with Tab where there is a \t, and checks the arguments that arrive.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { fromConda, onPath, testWith } from "../support/needs.js";
import { node } from "../support/process.ts";
import { AWKWARD } from "./awkward.js";
import { APP, put, setUp } from "./folder.ts";
import { openTerminal } from "./terminal.ts";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";

// `saved` is where the manual says to save the script, and `loader` what makes the shell look there.
const SHELLS = {
  bash: {
    args: (setup, home) => {
      put(join(home, "rc"), `PS1='ready> '\n${setup}`);
      return ["--rcfile", join(home, "rc"), "-i"];
    },
    source: "source <(my-app --completions bash)",
    saved: ".local/share/bash-completion/completions/my-app",
    loader: `source ${BASH_COMPLETION}`,
  },
  zsh: {
    args: (setup, home) => {
      put(
        join(home, ".zshrc"),
        `PS1='ready> '; bindkey -e; fpath+=(~/.zfunc); autoload -Uz compinit; compinit -u -D\n${setup}`,
      );
      return ["-d", "-i"];
    },
    source: "source <(my-app --completions zsh)",
    saved: ".zfunc/_my-app",
    loader: "",
  },
  fish: {
    args: (setup, home) => {
      // With this folder there, fish does not start reading every man page.
      mkdirSync(join(home, ".local/share/fish/generated_completions"), { recursive: true });
      return ["-i", "-C", `function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0; ${setup}`];
    },
    source: "my-app --completions fish | source",
    saved: ".config/fish/completions/my-app.fish",
    loader: "",
  },
};

const INSTALLED = [
  ["bash", "bash", onPath("bash")],
  ["bash 4.4", "bash", fromConda("bash")],
  ["zsh", "zsh", onPath("zsh")],
  ["fish", "fish", onPath("fish")],
  ["fish 4", "fish", fromConda("fish")],
];

/**
 * Calls `check` with a shell that has sourced the script, or has `script` saved, in a folder with some files. `before`
 * and `after` are commands to run around that.
 */
const inShell = async (name, program, check, { script = "", before = "", after = "", variables = {} } = {}) => {
  const { args, source, saved, loader } = SHELLS[name];
  const { home, cwd, env } = setUp();
  if (script) put(join(home, saved), script);
  const setup = [before, script ? loader : source, after].join("\n");
  const terminal = openTerminal([program, ...args(setup, home)], cwd, { ...env, ...variables });
  /** A line that starts with `$ ` is the whole command. */
  const arrives = async (line, ...expected) => {
    const { args, screen } = await terminal.enter(line.startsWith("$ ") ? line.slice(2) : `my-app ${line}`);
    // The shells differ in whether they leave the slash after a folder's name.
    assert.deepEqual(
      args.map((arg) => arg.replace(/\/$/, "")),
      expected,
      `${JSON.stringify(line)} gave ${JSON.stringify(args)}\n${screen}`,
    );
    assert.match(screen, /^ready> .*\nready>$/, "nothing else is printed");
  };
  try {
    await check(arrives, terminal, home, cwd);
    assert.ok(!existsSync(join(cwd, "ran")), "nothing was run");
  } finally {
    terminal.close();
  }
};

for (const [label, name, program] of INSTALLED) {
  const needs = { tmux: onPath("tmux"), [label]: program };
  const withLoader = name === "bash" ? { ...needs, "bash-completion": existsSync(BASH_COMPLETION) } : needs;
  const inThis = (title, check, settings?, required = needs) =>
    testWith(required)(`${label} ${title}`, () => inShell(name, program, check, settings));

  inThis("completes commands, keys and values", async (arrives) => {
    await arrives("rem\ta\tm\t--verb\t", "remote", "add", "mirror", "--verbose");
    await arrives("--por\t1", "--port", "1");
    await arrives("--format p\t", "--format", "png");
    await arrives("--format=j\t", "--format=jpeg");
    await arrives("-vf j\t", "-vf", "jpeg");
    await arrives("-fj\t", "-fjpeg");
    await arrives("--input 'x y' \"remote\" \t", "--input", "x y", "remote", "add");
    await arrives("$ true; A=1 ~/bin/my-app --verb\t", "--verbose");
    // Control-B moves the cursor back.
    await arrives("--verb x\x02\x02\t", "--verbose", "x");
  });

  inThis("completes file and folder names", async (arrives, _, home) => {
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
  });

  inThis("takes each candidate for one argument, and runs nothing in it", async (arrives) => {
    for (const word of AWKWARD) {
      const starts = ["--name ", "--name '", '--name "', "--name="];
      const line = starts.map((start) => `${start}${word[0]}\t `).join("");
      await arrives(line, "--name", word, "--name", word, "--name", word, `--name=${word}`);
    }
    await arrives("--name g:\t --name=h=\t --name a\\ \t", "--name", "g:h", "--name=h=i", "--name", "a b");
    await arrives('--name="a\t', "--name=a b");
  });

  inThis("offers nothing that does not fit, and prints no error", async (arrives) => {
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
  });

  inThis("completes file names beside commands, in a list, and attached to a short key", async (arrives, terminal) => {
    await arrives("resu\ta\t", "results/a.txt");
    await arrives("rese\t", "reset");
    await terminal.expect(`my-app res\t${name === "bash" ? "\t" : ""}`, /^(?=.*reset)(?=.*results)/s);
    await arrives("--list a.txt,te\t", "--list", "a.txt,text.txt");
    await arrives("--list=x\\ y,th\ti\t", "--list=x y,things/inner.txt");
    await arrives("--list 'x,w\ti\t", "--list", "x,with space/inner.txt");
    await arrives("-ite\t", "-itext.txt");
    for (const quote of ["", "'", '"']) {
      // For any program, zsh leaves a single quote open after a file name that has one.
      const names = AWKWARD.filter((word) => !(name === "zsh" && quote === "'" && word.includes(quote)));
      const line = names.map((word) => `--list ${quote}x,${word[0]}\t `).join("");
      await arrives(line, ...names.flatMap((word) => ["--list", `x,${word}`]));
    }
    await arrives("--list x,b\\'\t", "--list", "x,b'c");
  });

  inThis(
    "leaves redirections, substitutions and variables to the shell",
    async (arrives, terminal, home, cwd) => {
      await arrives("reset > uni\t", "reset");
      await arrives("reset >>uni\t", "reset");
      assert.ok(!existsSync(join(cwd, "uni")), "the target was completed");
      await arrives("2>/dev/null rem\t", "remote");
      await arrives("--input '>' </dev/null rem\t", "--input", ">", "remote");
      await arrives('--input "$(echo "a b")" rem\t', "--input", "a b", "remote");
      await terminal.expect("my-app --input $(touch ran x) rem\t", /remote/);
      await terminal.expect(`my-app --input ${name === "fish" ? "(touch ran x)" : "`touch ran x`"} -v rem\t`, /remote/);
      await arrives("--input $UNIQUE_VAR\t", "--input", "value");
      await arrives("--width $UNIQUE_VAR\t", "--width", "value");
      await arrives("--input $HOME/no\t", "--input", `${home}/notes.txt`);
      await arrives("$ $HOME/bin/my-app rem\t", "remote");
    },
    { variables: { UNIQUE_VARIABLE: "value" } },
  );

  inThis("puts no space after a candidate that ends in = or /", async (arrives) => {
    await arrives("--open k\tx --open=s\ty", "--open", "key=x", "--open=src/y");
  });

  inThis(
    "ignores what the program prints around its reply, and what it does not know within",
    async (arrives) => {
      await arrives("rem\ta\t--input te\t --width no\t", "remote", "add", "--input", "text.txt", "--width", "no");
    },
    { variables: { NOISE: "1" } },
  );

  // Users keep the scripts that they saved, so those in saved/ are never rewritten. A new version gets new files.
  for (const [which, script] of [
    ["today's script", node([APP, "--completions", name]).stdout],
    ...[1, 2].map((version) => [
      `a script of version ${version}`,
      readFileSync(`test/shells/saved/${version}.${name}`, "utf8"),
    ]),
  ]) {
    inThis(
      `finds ${which} in its completion folder`,
      async (arrives) => {
        await arrives("rem\t--verb\t", "remote", "--verbose");
        await arrives("--input=te\t --name g\t--folder t\t", "--input=text.txt", "--name", "g:h", "--folder", "things");
      },
      { script },
      withLoader,
    );
  }

  if (name === "bash") {
    inThis(
      "completes behind sudo and time as it does without",
      async (arrives) => {
        for (const start of ["$ sudo my-app", "$ time my-app", "$ my-app"]) {
          await arrives(`${start} --format=\tj\t db:\t`, "--format=jpeg", "db:migrate");
          await arrives(`${start} --name 'a \t --input=te\t`, "--name", "a b", "--input=text.txt");
        }
      },
      { before: `source ${BASH_COMPLETION}; sudo() { "$@"; }; TIMEFORMAT=` },
      withLoader,
    );

    const aliases = "alias a=my-app b='env my-app remote' c='$(touch ran)'; complete -F _my_app_completions a b c";
    inThis(
      "completes an alias that is given its function, and runs only the program",
      async (arrives, terminal) => {
        await arrives("$ a rem\t", "remote");
        await arrives("$ b a\t", "remote", "add");
        await terminal.expect("c rem\t", /remote/);
      },
      { after: aliases },
    );

    inThis(
      "completes under strict settings",
      async (arrives) => {
        await arrives("rem\t--list x,te\t--list x,zz\t", "remote", "--list", "x,text.txt", "--list", "x,zz");
      },
      { before: "set -u; shopt -s failglob; COMP_WORDBREAKS=' ><=;|&('" },
    );
  } else {
    inThis("shows the help text beside each candidate", async (_, terminal) => {
      await terminal.expect("my-app re\t", /remote\W+Manage the remotes.*reset\W+Start again/s);
      await terminal.expect("my-app --\t", /--verbose\W+Say: `touch ran` \$\(touch ran\) a\\b/);
    });

    const before = name === "zsh" ? "zstyle ':completion:*' matcher-list 'm:{a-zA-Z}={A-Za-z}' 'l:|=* r:|=*'" : "";
    inThis(
      "matches in its own way",
      async (arrives) => {
        await arrives("REM\t --format JP\t", "remote", "--format", "jpeg");
        await arrives("igrat\t", "db:migrate");
      },
      { before },
    );
  }

  if (name === "zsh") {
    inThis(
      "loads the script whatever its options",
      (arrives) => arrives("rem\t--input=te\t", "remote", "--input=text.txt"),
      { before: "setopt ignore_close_braces rc_quotes sh_word_split no_unset" },
    );
  }
}

test.run();
