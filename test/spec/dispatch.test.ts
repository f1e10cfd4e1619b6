// `dispatch`, and variables that a program hands in.
import assert from "node:assert/strict";
import { ArgumentsError, command, flag, free, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { withArgs, withEnv, words } from "../support/process.ts";

const add = command({ name: "add", fields: { name: free("NAME"), command: option("--run") } });
const git = command({
  name: "git",
  fields: { quiet: flag("-q"), name: option("--name", { env: "TEST_NAME" }) },
  commands: [
    command({ name: "dev", aliases: ["serve"] }),
    command({ name: "remote", fields: { all: flag("-a") }, commands: [add] }),
    command({ name: "toString" }),
  ],
  defaultCommand: "dev",
});
const echo = (...args) => args;

test("the handler is found by the command's own name, and its result is returned", () => {
  const handlers = { dev: () => "dev", remote: { add: () => "add" } };
  const results = ["", "serve", "remote add"].map((line) => git.dispatch(handlers, words(line)));
  assert.deepEqual(results, ["dev", "dev", "add"]);
  assert.equal(
    withArgs(["remote", "add"], () => git.dispatch(handlers)),
    "add",
  );
});

test("a handler gets the fields of all the commands, the innermost winning, then what parse gave", () => {
  const line = words("--name outer remote -a add inner -q --run x");
  const expected = [{ quiet: true, name: "inner", all: true, command: "x" }, git.parse(line)];
  for (const handlers of [{ remote: { add: echo } }, { remote: echo }, echo]) {
    assert.deepEqual(git.dispatch(handlers, line), expected);
  }
  assert.deepEqual(add.dispatch(echo, ["a"])[0], { name: "a", command: undefined });
});

test("a handler is called as a method of its table", () => {
  class Handlers {
    answer = 42;
    dev() {
      return this.answer;
    }
  }
  assert.equal(git.dispatch(new Handlers(), []), 42);
});

test("a chosen command with no handler is a TypeError that names it", () => {
  for (const [handlers, line] of [
    [{}, "dev"],
    [{ dev: {} }, "dev"],
    [{}, "toString"],
    [{ remote: {} }, "remote add"],
    [undefined, "remote add"],
  ]) {
    const message = `command git ${line}: no handler`;
    assert.throws(() => git.dispatch(handlers, words(line)), { name: "TypeError", message });
  }
});

test("help and faults call no handler, and are errors that spec's own class knows", () => {
  for (const line of ["--help", "dev -x"]) {
    assert.ok(errorOf(() => git.dispatch(assert.fail, words(line))) instanceof ArgumentsError);
  }
});

test("with env, no variable comes from the process", () => {
  const required = command({ name: "tool", fields: { name: option("--name", { env: "TEST_NAME", required: true }) } });
  withEnv({ TEST_NAME: "process", FORCE_COLOR: "1" }, () => {
    assert.equal(git.parse([], { env: { TEST_NAME: "given" } }).name, "given");
    assert.equal(git.parse([], { env: {} }).name, undefined);
    assert.equal(git.parse([], {}).name, "process");
    assert.equal(
      git.dispatch(({ name }) => name, [], { env: { TEST_NAME: "given" } }),
      "given",
    );
    assert.deepEqual(
      [required.analyze([]), required.analyze([], { env: {} })].map(({ problems }) => problems.length),
      [0, 1],
    );
    assert.equal(errorOf(() => git.parse(["-h"], { env: {} })).message, git.help());
  });
});

test.run();
