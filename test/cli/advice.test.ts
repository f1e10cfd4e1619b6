// The one reason that `run` gives for a refused line. `test/properties/advice.test.ts` tries many more lines.
import assert from "node:assert/strict";
import { ArgumentsError } from "pico-argv";
import { dispatch } from "pico-argv/cli";
import { fromEnv, takeFlag, takeFree, takeValue } from "pico-argv/functions";
import { test } from "uvu";
import { complaintOf } from "../support/complaint.ts";
import { entries } from "../support/entries.ts";
import { words } from "../support/process.ts";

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
const told = (build, line, help?, ask = usual) => complaintOf(words(line), () => ask(classOf(build).fromEnv()), help);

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
    "-l0.5": "write it as -l 0.5",
    "-Isrc": "write it as -I VALUE",
    "-vf": "write it as -v -f",
    "-vfl=9": "write it as -v -f -l 9",
    "-IA=1": "write it as -I VALUE",
    "-llevel": "write it as -l VALUE",
  });
  await explains("minimal", { "--level=9": "write it as --level 9", "--level=": "write it as --level VALUE" });
  await says(DEFAULT, { "-o x -I a -Ib": left("-Ib", "write it as -I VALUE") });
  await says("combined-flags", { "-o x -l9": "missing value for -l; write -l9 as -l 9" });
});

test("advice gives the form of a value, and does not guess what was meant", async () => {
  const ask = (args) => [args.contains("-f"), ["-b", "-t", "-j"].map((key) => args.optValueFromStr(key)), args.free()];
  for (const argv of [["-bf", "pics"], ["-timeout", "30"], ["-j8v"], ["-t blue"], ["-j8.v"], ["-j0x8"], ["-j8\n"]]) {
    assert.equal(await told(DEFAULT, argv, "", ask), left(argv[0], `write it as ${argv[0].slice(0, 2)} VALUE`));
  }
});

test("advice repeats no text of a value, whatever that holds", async () => {
  for (const value of ["hunter2", "my dir", '"$HOME" `x` \\', "é🦀", "10.0.0.1", "\x1b[2J", "a".repeat(300)]) {
    assert.equal(await told(DEFAULT, [`-o${value}`]), `${MISSING}; write it as -o VALUE`);
    assert.equal(await told("minimal", [`--output=${value}`]), `${MISSING}; write it as --output VALUE`);
    assert.equal(await told("combined-flags", [`-vo${value}`]), "missing value for -o; write it as -v -o VALUE");
    assert.equal(await told(DEFAULT, ["-o", "x", `-I${value}`]), left(`-I${value}`, "write it as -I VALUE"));
  }
});

test("no rewriting is given that would change the meaning, or bury the message", async () => {
  const args = ["-vx", "-x5", "--banana=5", "-I-v", "-I--", `-${"v".repeat(300)}`, `-l${"9".repeat(300)}`];
  await explains(DEFAULT, Object.fromEntries(args.map((arg) => [arg, ""])));
  await says(DEFAULT, { "-outpu\x1b": MISSING, [`${"—".repeat(300)}output`]: MISSING });
});

test("a lone key is not told to be written as it is", () => {
  const ask = (args) => [assert.throws(() => args.valueFromStr("-o"), { kind: "missing value" }), args.finish()];
  return says(ANY, { "-o": left("-o") }, ask);
});

test("an optional value is neither written apart nor said to be none", async () => {
  const ask = (args) => [args.contains("--color") || args.optValueFromStr("--color"), args.free()];
  await says(ANY, { "--color=never --color": left("--color=never") }, ask);
  await says("minimal", { "--color=never": left("--color=never") }, ask);
  await says(ANY, { "--color --color=never": left("--color=never", "--color was given more than once") }, ask);
});

test("an argument that holds a missing option is written out", () =>
  says(DEFAULT, {
    "-ox": `${MISSING}; write it as -o VALUE`,
    "-vox": `${MISSING}; write it as -v -o VALUE`,
    "-o5": `${MISSING}; write -o5 as -o 5`,
    "a -I b -f -vo x": `${MISSING}; write -vo as -v -o`,
    "--unknown=1 -ox": `${MISSING}; write it as -o VALUE`,
  }));

test("an argument that is not the cause of a missing option or value is not blamed", async () => {
  const lines = ["", "-verbose", "-force", "-vf", "-- -ox", "-I -ox", "--unknown -ox", "-v -vo x", "--outputs x", "—"];
  await says(DEFAULT, Object.fromEntries(lines.map((line) => [line, MISSING])));
  await says(DEFAULT, { "-I=a -I": "missing value for -I" });
  await says("full", { "-vo": "missing value for -o" });
  await says(DEFAULT, { "--unknown -l -I -ox": MISSING });
  const twice = (args) => [args.valueFromStr("--in"), args.valueFromStr("--in")];
  await says(DEFAULT, { "--in=a": "missing option --in" }, twice);
});

test("a slip for a long key is no cluster", async () => {
  await says(DEFAULT, {
    "-output x": `${MISSING}; in -output, did you mean --output?`,
    "-outptu=x": `${MISSING}; in -outptu, did you mean --output?`,
    "-ooutput": `${MISSING}; write it as -o VALUE`,
    "–o x": `${MISSING}; in –o, – is an en dash, not a hyphen; did you mean -o?`,
  });
  await explains(DEFAULT, { "-force": "did you mean --force?", "-levle": "did you mean --level?" });
  await says("combined-flags", { "-output x": "missing value for -o; in -output, did you mean --output?" });
});

const flags = (line) => (args) => [words(line).map((key) => args.contains(key)), args.finish()];

test("a short cluster is no typo of a long key", async () => {
  const ask = (args) => [args.contains(["-a", "--all"]), flags("-l -s --ssl --rm")(args)];
  await says(DEFAULT, { "-al": left("-al", "write it as -a -l"), "-alx": left("-alx") }, ask);
  await says(DEFAULT, { "–al": left("–al", "– is an en dash, not a hyphen") }, ask);
  await says("full", { "-alx": left("-x"), "-ss": left("-s", "-s was given more than once") }, ask);
  const required = (args) => [args.contains("-v"), args.valueFromStr(["-o", "--vol"])];
  await says(DEFAULT, { "-vo a": "missing option -o/--vol; write -vo as -v -o" }, required);
});

test("nor is a longer one, if each of its letters is a key", async () => {
  const ask = flags("-l -a -r -t --last");
  assert.equal(await told(DEFAULT, "-lart", "", ask), left("-lart", "write it as -l -a -r -t"));
  assert.equal(await told(DEFAULT, "-lart=1", "", ask), left("-lart=1", "-t takes no value"));
  assert.equal(await told(DEFAULT, "-lasr", "", ask), left("-lasr", "did you mean --last?"));
});

test("a short word that spells a long key, or has two dashes, keeps its suggestion", async () => {
  for (const [arg, key] of Object.entries({ "-all": "--all", "-rm": "--rm", "-RM": "--rm", "--al": "--all" })) {
    assert.equal(await told(DEFAULT, arg, "", flags("-a --all -l --rm")), left(arg, `did you mean ${key}?`));
  }
});

test("a long key with one dash is one key, and no slip for the one with two", async () => {
  const messages = {
    "-name -name": left("-name", "-name was given more than once"),
    "-name=1": left("-name=1", "-name takes no value"),
  };
  for (const keys of ["-name", "-name --name", "-name --names"]) await says(DEFAULT, messages, flags(keys));
  const ask = (args) => [args.valueFromStr(["-out", "--out"]), args.finish()];
  await says("minimal", { "-out=5": "missing option -out/--out; write -out=5 as -out 5" }, ask);
});

test("a named free argument gets no reason that is meant for an option", async () => {
  const ask = (args) => [args.contains("-v"), args.freeFromStr(Number, "PID")];
  for (const build of ANY) {
    assert.equal(await told(build, "-v", "", ask), "missing argument PID");
    assert.equal(await told(build, "12x", "", ask), 'invalid value "12x" for PID');
  }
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
    "-o x -vl5": left("-l5", "write -vl5 as -v -l 5"),
    "-o x -vlfive -- a": left("-live", "write it as -v -l VALUE"),
    "-ofile": "missing value for -o; write it as -o VALUE",
  });
});

test("what is left of a cluster is judged as it was typed", async () => {
  const ask = (args) => [args.contains("-n"), args.contains("--canary"), args.contains("--nightly"), args.finish()];
  for (const help of ["", "-n, --canary, --nightly"]) {
    assert.equal(await told("full", "-no-canary", help, ask), left("-o-canary"));
    assert.equal(await told("full", "-nightly", help, ask), left("-ightly", "did you mean --nightly?"));
  }
});

test("a line from fromVec gets the same reasons as one from fromEnv", async () => {
  for (const build of ANY) {
    for (const line of ["-o5", "-ox", "-vo x", "-output x", "-o x -l9", "-o x -vlfive", "-ofile", "-o x -v -v"]) {
      const main = () => usual(classOf(build).fromVec(words(line)));
      assert.equal(await complaintOf([], main), await told(build, line));
    }
  }
});

test("the arguments of a wrapped program are not blamed", async () => {
  const main = () => usual(classOf(DEFAULT).fromVec(["-v"]));
  assert.equal(await complaintOf(words("-v gcc -ofoo"), main), MISSING);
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

test("a program's own error gets no reason", async () => {
  const main = () => {
    throw new ArgumentsError("missing option", { key: "-o" });
  };
  assert.equal(await complaintOf(["-ox"], main, PAGE), "missing option -o");
});

test.run();
