import assert from "node:assert/strict";
import { command, count, flag, free, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";
import { faultsOf, parse } from "../support/spec.ts";

const build = command({
  name: "build",
  aliases: ["b"],
  fields: { release: flag("--release"), target: free("TARGET") },
});
const add = command({ name: "add", fields: { url: free("URL", { required: true }) } });
const remote = command({ name: "remote", fields: { quiet: flag("-q") }, commands: [add] });
const fields = { env: option("--env"), verbose: count("-v") };
const settings = { commands: [build, remote] };

test("an option's value is not taken for the command", () => {
  assert.deepEqual(parse(fields, "--env build build", settings), {
    env: "build",
    verbose: 0,
    command: { name: "build", fields: { release: false, target: undefined } },
  });
  assert.equal(parse(fields, "--env prod build", settings).command.name, "build");
});

test("an alias gives the command's own name, and a later name is a free argument", () => {
  assert.deepEqual(parse(fields, "b remote", settings).command, {
    name: "build",
    fields: { release: false, target: "remote" },
  });
});

test("commands nest, and a parent's options come before or after", () => {
  assert.deepEqual(parse(fields, "-v remote -v add x -qv", settings), {
    env: undefined,
    verbose: 3,
    command: { name: "remote", fields: { quiet: true }, command: { name: "add", fields: { url: "x" } } },
  });
  assert.deepEqual(faultsOf(fields, "--release build -q", settings), [
    'unexpected argument "--release"',
    'unexpected argument "-q"',
  ]);
});

test("a command is required", () => {
  assert.deepEqual(faultsOf(fields, "-v", settings), ["missing command: expected one of build, remote"]);
  assert.deepEqual(faultsOf(fields, "remote", settings), ["missing command: expected one of add"]);
  assert.deepEqual(faultsOf(fields, "--", settings), ["missing command: expected one of build, remote"]);
});

test("a -- before the command is named", () => {
  const message = "missing command: -- stands before the command";
  assert.equal(faultsOf(fields, "-- build 1", settings).at(-1), message);
});

test("what follows such a -- is not blamed, unlike what stands before it", () => {
  const create = command({ name: "create", fields: { output: option("-o") } });
  const global = { token: option("--token", { required: true }) };
  const told = (line) => errorOf(() => parse(global, line, { commands: [create] })).message.split("\n\n")[0];
  const fault = "missing command: -- stands before the command";
  assert.equal(told("-- create -o b.tar docs --token t"), fault);
  assert.equal(told("-x -- create"), `2 problems:\n  unexpected argument "-x"\n  ${fault}`);
  assert.match(told(""), /missing option --token/);
});

test("an unknown command with no near name gets a list of those that are shown, unless it is long", () => {
  const told = (commands) => errorOf(() => parse({}, "ls", { commands })).message.split("\n")[0];
  const secret = command({ name: "secret", hidden: true });
  const shown = [command({ name: "create", aliases: ["make"] }), command({ name: "extract" })];
  assert.equal(told([secret, ...shown]), 'unknown command "ls": expected one of create, extract');
  const many = Array.from({ length: 50 }, (_, index) => command({ name: `command${index}` }));
  for (const commands of [[secret], many]) assert.equal(told(commands), 'unknown command "ls"');
});

test("after an unknown command, what would have been its arguments is not blamed", () => {
  const { message } = errorOf(() => parse(fields, "biuld --release x", settings));
  assert.equal(
    message,
    'unknown command "biuld"; did you mean build?\n\nUsage: tool [OPTIONS] <COMMAND>\nHelp:  tool --help',
  );
  assert.deepEqual(faultsOf(fields, "constructor", settings), ['unknown command "constructor"']);
});

test("a suggestion comes from the command in force at the typo", () => {
  const { message } = errorOf(() => parse(fields, "--relaese build --relaese", settings));
  assert.deepEqual(message.split("\n").slice(1, 3), [
    '  unexpected argument "--relaese"',
    '  unexpected argument "--relaese"; did you mean --release?',
  ]);
});

test("a parent's free arguments come before the command", () => {
  const required = { dir: free("DIR", { required: true }) };
  assert.equal(parse(required, "build build", settings).dir, "build");
  assert.deepEqual(faultsOf(required, "a c", settings), ['unknown command "c"']);
  assert.match(errorOf(() => parse(required, "a build -x", settings)).message, /Usage: tool <DIR> build \[OPTIONS\]/);
  assert.equal(parse({ dir: free("DIR") }, "build", settings).dir, undefined);
  assert.deepEqual(parse({ dirs: free("DIR", { multiple: true }) }, "a c build", settings).dirs, ["a", "c"]);
});

test("a child inherits how to read, unless it says otherwise", () => {
  const own = { all: flag("--all"), x: count("-x"), command: free("COMMAND", { multiple: true }) };
  const tool = command({
    name: "tool",
    longOnly: true,
    abbreviations: true,
    stopAtFirstFree: true,
    commands: [
      command({ name: "same", fields: own }),
      command({ name: "other", fields: own, longOnly: false, stopAtFirstFree: false }),
    ],
  });
  assert.deepEqual(tool.parse(words("same -al ls -x")).command.fields, { all: true, x: 0, command: ["ls", "-x"] });
  assert.deepEqual(tool.parse(words("other ls -xx")).command.fields, { all: false, x: 2, command: ["ls"] });
});

test("lastWins is for every single option that does not say otherwise, and children inherit it", () => {
  const own = { a: option("-a"), b: option("-b", { lastWins: false }), c: option("-c", { variadic: true }) };
  const settings = { lastWins: true, commands: [command({ name: "run", fields: own })] };
  const result = parse(fields, "--env 1 run --env 2 -a1 -a2 -c1 -c2", settings);
  assert.deepEqual([result.env, result.command.fields], ["2", { a: "2", b: undefined, c: ["1", "2"] }]);
  assert.deepEqual(faultsOf(fields, "run -b1 -b2", settings), ["repeated option -b"]);
});

test("what is hidden works, but is never listed or suggested", () => {
  const hidden = { hidden: true };
  const own = { secret: flag("--secret", hidden), second: flag("--second"), file: free("SECRET", hidden) };
  const commands = [
    command({ name: "run", fields: own }),
    command({ name: "secrets", fields: { deep: flag("--deep") }, ...hidden }),
  ];
  const tool = command({ name: "tool", commands, abbreviations: true });
  assert.deepEqual(tool.parse(words("run --secret --sec a")).command.fields, { secret: true, second: true, file: "a" });
  assert.equal(tool.parse(["secrets"]).command.name, "secrets");
  for (const line of ["", "--help", "run --help", "secrts", "run --secert", "--deep", "--secret run"]) {
    const { message } = errorOf(() => tool.parse(words(line)));
    assert.doesNotMatch(message.replace(/".*"/, ""), /secret|belongs/i);
  }
});

const out = { out: option("--out") };
const tool = command({
  name: "tool",
  commands: [
    command({ name: "build", fields: out }),
    command({ name: "pack", fields: out }),
    command({ name: "remote", commands: [command({ name: "add", fields: { fetch: flag("--fetch") } })] }),
  ],
});
const messageFor = (line, app = tool) => errorOf(() => app.parse(words(line))).message;

test("a key that comes too early takes no option for its value", () => {
  assert.equal(messageFor("--out --help"), tool.help());
});

test("a key that comes too early is given the whole way to each command that has it", () => {
  assert.match(messageFor("--out x"), /"--out"; it belongs after build or pack\n/);
  assert.match(messageFor("--fetch remote add"), /"--fetch"; it belongs after remote add\n/);
  assert.match(messageFor("remote --fetch add"), /"--fetch"; it belongs after add\n/);
});

test("a long list of commands is left to the help, and so is an empty one", () => {
  const names = Array.from({ length: 70 }, (_, index) => `command-number-${index}`);
  const many = command({ name: "tool", commands: names.map((name) => command({ name })) });
  assert.equal(messageFor("", many), "missing command\n\nUsage: tool <COMMAND>\nHelp:  tool --help");
  const none = command({ name: "tool", commands: [command({ name: "a", hidden: true })] });
  assert.equal(messageFor("", none), "missing command\n\nUsage: tool <COMMAND>\nHelp:  tool --help");
  assert.match(messageFor("-- a", none), /missing command: -- stands before the command\n/);
});

test("a fault ends with a line that gives the help of its command", () => {
  const lastLine = (own, line) =>
    errorOf(() => parse(own, line, settings))
      .message.split("\n")
      .at(-1);
  assert.equal(lastLine({}, "remote add"), "Help:  tool remote add --help");
  assert.equal(lastLine({ dir: free("DIR", { required: true }) }, "a b -x"), "Help:  tool <DIR> build --help");
  assert.equal(lastLine({ own: flag("--help") }, ""), "Help:  tool -h");
  assert.equal(lastLine({ own: flag(["-h", "--help"]) }, ""), "Usage: tool [OPTIONS] <COMMAND>");
});

test.run();
