// The one reason that `run` gives for a refused line. `test/properties/advice.test.ts` tries many more lines.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Arguments, ArgumentsError } from "pico-argv";
import { dispatch } from "pico-argv/cli";
import { fromEnv, takeFlag, takeFree, takeValue } from "pico-argv/functions";
import { test } from "uvu";
import { complaintOf } from "../support/complaint.ts";
import { entries, forEntries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { sh, words } from "../support/process.ts";

const PAGE = "Usage: tool [-v] [-f] [--force] [-l, --level <N>] [-I <DIR>]... -o, --output <FILE> [-a, --all] [--src]";
const DEFAULT = "eq-separator";
const ANY = entries.map(({ name }) => name);
const MISSING = "missing option -o/--output";

/** It asks for the level first, and never for `--all`. */
const usual = (args) => {
  args.optValueFromStr(["-l", "--level"]);
  for (const key of ["-v", "-f", "--force", "--secret"]) args.contains(key);
  args.valuesFromStr("-I");
  args.valueFromStr(["-o", "--output"]);
  args.free();
};

const classOf = (build) => entries.find(({ name }) => name === build).Arguments;
const argvOf = (line) => (Array.isArray(line) ? line : words(line));
const told = (build, line, help?, ask = usual) => complaintOf(argvOf(line), () => ask(classOf(build).fromEnv()), help);

/** Checks the message for each line on each of the `builds`, with a page and with none. */
const says = async (builds, messages, ask = usual) => {
  for (const build of [builds].flat()) {
    for (const [line, message] of Object.entries(messages)) {
      for (const help of [PAGE, undefined]) {
        assert.deepEqual([build, line, await told(build, line, help, ask)], [build, line, message]);
      }
    }
  }
};

const left = (arg, reason?) => `unexpected argument ${JSON.stringify(arg)}${reason ? `; ${reason}` : ""}`;

/** Checks the reason for each argument, on a line that is otherwise good. */
const explains = (builds, reasons, ask = usual) =>
  says(
    builds,
    Object.fromEntries(Object.entries(reasons).map(([arg, reason]) => [`-o x ${arg}`, left(arg, reason)])),
    ask,
  );

test("a flag with a value is told that it takes none", async () => {
  await explains(ANY, { "--force=false": "--force takes no value", "-v=": "-v takes no value" });
  await explains(DEFAULT, { "-vf=1": "-f takes no value" });
});

test("an argument that the build cannot read is written out", async () => {
  await explains(DEFAULT, {
    "-l9": "write it as -l 9",
    "-l-9": "write it as -l -9",
    "-Isrc": "write it as -I src",
    "-vf": "write it as -v -f",
    "-vfl=9": "write it as -v -f -l 9",
    "-IA=1": "write it as -I A=1",
    "-llevel": "write it as -l level",
  });
  await explains("minimal", { "--level=9": "write it as --level 9", "--level=": "write it as --level ''" });
  await says(DEFAULT, { "-o x -I a -Ib": left("-Ib", "write it as -I b") });
  await says("combined-flags", { "-o x -l9": "missing value for -l; write -l9 as -l 9" });
});

test("a value in the advice is the same value once a shell has read it", async () => {
  for (const value of ["my dir", "it's", '"$HOME" `x` \\', "*", "~", "a;b", "#", "é🦀"]) {
    const [, advice] = (await told(DEFAULT, ["-o", "x", `-I${value}`])).split("; write it as ");
    assert.equal(sh(`printf '[%s]' ${advice}`).stdout, `[-I][${value}]`);
  }
});

test("no rewriting is given that would change the meaning, or cannot be typed", async () => {
  const args = ["-vx", "-x5", "--banana=5", "-I-v", "-I--", "-I\x1b[2J", `-I${"a".repeat(300)}`];
  await explains(DEFAULT, Object.fromEntries(args.map((arg) => [arg, ""])));
  await says(DEFAULT, { "-o\x1b[2J": MISSING, "-outpu\x1b": MISSING });
});

test("an optional value is neither written apart nor said to be none", async () => {
  const ask = (args) => [args.contains("--color") || args.optValueFromStr("--color"), args.free()];
  await says(ANY, { "--color=never --color": left("--color=never") }, ask);
  await says("minimal", { "--color=never": left("--color=never") }, ask);
  await says(ANY, { "--color --color=never": left("--color=never", "--color was given more than once") }, ask);
});

test("an argument that holds a missing option is written out", () =>
  says(DEFAULT, {
    "-ox": `${MISSING}; write -ox as -o x`,
    "a -I b -f -vo x": `${MISSING}; write -vo as -v -o`,
    "--unknown=1 -ox": `${MISSING}; write -ox as -o x`,
  }));

test("an argument that is not the cause of a missing option or value is not blamed", async () => {
  const lines = ["", "-verbose", "-force", "-vf", "-- -ox", "-I -ox", "--unknown -ox", "-v -vo x", "--outputs x", "—"];
  await says(DEFAULT, Object.fromEntries(lines.map((line) => [line, MISSING])));
  await says(DEFAULT, { "-I=a -I": "missing value for -I" });
  await says("full", { "-vo": "missing value for -o" });
  const twice = (args) => [args.valueFromStr("--in"), args.valueFromStr("--in")];
  await says(DEFAULT, { "--in=a": "missing option --in" }, twice);
});

test("a slip for a long key is no cluster", async () => {
  await says(DEFAULT, {
    "-output x": `${MISSING}; in -output, did you mean --output?`,
    "-outptu=x": `${MISSING}; in -outptu, did you mean --output?`,
    "-ooutput": `${MISSING}; write -ooutput as -o output`,
    "–o x": `${MISSING}; in –o, – is an en dash, not a hyphen; did you mean -o?`,
  });
  await explains(DEFAULT, { "-force": "did you mean --force?", "-levle": "did you mean --level?" });
});

test("an option that is asked for once is said to be repeated", async () => {
  await says(ANY, {
    "-o x -v -v": left("-v", "-v was given more than once"),
    "-o x -l 1 --level 2": left("--level", "--level was given more than once"),
  });
  await says("full", { "-o x -vv": left("-v", "-v was given more than once") });
  await says(DEFAULT, { "-o x -f -vf": left("-vf", "-f was given more than once") });
});

test("a key is not said to be repeated if the other may be a value", async () => {
  await says(DEFAULT, { "-o x -vI -v": left("-vI") });
  await says("full", { "-o x -vl --level=1": left("-l") });
});

test("a flag that is counted is never said to be repeated", () => {
  const ask = (args) => {
    while (args.contains("-v"));
    args.finish();
  };
  return says(DEFAULT, { "-v -vv": left("-vv", "write it as -v -v") }, ask);
});

test("what the order of the queries has left of a cluster is written out as it was typed", async () => {
  await says("full", {
    "-o x -vl 5": left("-l", "write -vl as -v -l"),
    "-o x -vlfive -- a": left("-live", "write -vlfive as -v -l five"),
    "-ofile": "missing value for -o; write -ofile as -o file",
  });
});

test("a line that is not the program's gets the reasons that need no more than the error", async () => {
  const toldOf = (build, line) => complaintOf([], () => usual(classOf(build).fromVec(words(line))));
  assert.equal(await toldOf(DEFAULT, "-o x -l9"), left("-l9", "write it as -l 9"));
  assert.equal(await toldOf(DEFAULT, "-ox"), MISSING);
  assert.equal(await toldOf("full", "-o x -vlfive"), left("-live"));
  assert.equal(await toldOf("full", "-ofile"), "missing value for -o");
});

test("an option after -- is not said to be repeated", () => {
  const ask = (args) => [args.contains("-v"), args.finish()];
  return says(ANY, { "-v -- -v": left("-v", "after --, nothing is an option"), "-- -x": left("-x") }, ask);
});

test("a key on the page that nobody asked for is not accepted here", async () => {
  const toggle = (args) => [args.contains("--minify") || args.contains("--no-minify"), args.finish()];
  for (const build of ANY) {
    assert.equal(await told(build, "-o x --all=1", PAGE), left("--all=1", "--all is not accepted here"));
    assert.equal(await told(build, "-o x --all"), left("--all"));
    const message = await told(build, "--minify --no-minify", "--minify, --no-minify", toggle);
    assert.equal(message, left("--no-minify", "--no-minify is not accepted here"));
  }
});

test("a typo gets a key that was asked for, but with a page only one that is shown", async () => {
  await explains(ANY, { "--levle": "did you mean --level?" });
  assert.equal(await told(DEFAULT, "-o x --secert"), left("--secert", "did you mean --secret?"));
  for (const help of [PAGE, "No options"]) assert.equal(await told(DEFAULT, "-o x --secert", help), left("--secert"));
});

const commands = { build: (args) => [args.contains("--force"), args.finish()] };

test("an option before the command is told that the command comes first, unless it is a global one", async () => {
  const ask = (args) => [args.contains(["-v", "--verbose"]), dispatch(args, commands)];
  const messages = {
    "--force build": left("--force", "the command comes first"),
    "-l 9 build": left("-l", "the command comes first"),
    "-v -v build": left("-v", "-v was given more than once"),
    "--unknown": left("--unknown"),
  };
  await says(ANY, messages, ask);
  await says(DEFAULT, { "-vv build": left("-vv", "write it as -v -v") }, ask);
  assert.equal(await told(DEFAULT, "--verbos build", "", ask), left("--verbos", "did you mean --verbose?"));
});

test("a stand-in gets no reason, and is not finished", async () => {
  const standIn = { subcommand() {}, remaining: () => ["--force", "build"], finish: assert.fail };
  assert.equal(await complaintOf([], () => dispatch(standIn, commands), PAGE), left("--force"));
});

test("an error from functions gets a suggestion from the page, and no reason", async () => {
  const main = () => {
    const line = fromEnv(["-o"]);
    return [takeValue(line, "-o"), takeFlag(line, "--force"), takeFree(line)];
  };
  assert.equal(await complaintOf(words("-o x --froce"), main, PAGE), left("--froce", "did you mean --force?"));
  assert.equal(await complaintOf(words("-o x --all"), main, PAGE), left("--all"));
  assert.equal(await complaintOf(words("-o x --froce"), main), left("--froce"));
  assert.equal(await complaintOf(words("--output x"), main, PAGE), "missing option -o");
});

test("the note is not compared, logged or serialised, and holds no text of the user's", () => {
  forEntries([], (parse, { ArgumentsError }) => {
    for (const line of ["-I hunter2", "-I hunter2 -o", "-o hunter2 -v -v hunter2"]) {
      const error = errorOf(() => usual(parse(...words(line))));
      const plain = Object.assign(new ArgumentsError(error.kind, error), { stack: error.stack });
      assert.deepEqual(error, plain);
      assert.deepEqual([inspect(error), JSON.stringify(error)], [inspect(plain), JSON.stringify(plain)]);
      assert.doesNotMatch(inspect(error, { showHidden: true, depth: null }), /hunter2/);
    }
  });
});

test("a later query does not change the reason for an earlier fault", async () => {
  const main = () => {
    const args = Arguments.fromEnv();
    try {
      args.valueFromStr("-o");
    } finally {
      args.contains("-v");
    }
  };
  assert.equal(await complaintOf(["-ox"], main), "missing option -o; write -ox as -o x");
});

test("a program's own error gets no reason", async () => {
  const main = () => {
    throw new ArgumentsError("missing option", { key: "-o" });
  };
  assert.equal(await complaintOf(["-ox"], main, PAGE), "missing option -o");
});

test.run();
