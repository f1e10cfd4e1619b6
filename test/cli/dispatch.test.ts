import assert from "node:assert/strict";
import { Arguments } from "pico-argv";
import { dispatch } from "pico-argv/cli";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { errorOf, refuses } from "../support/errors.ts";

const commands = { build: (args) => args.free(), test: async () => "tested", publish: () => "published" };
const call = (argv, fallback?) => dispatch(Arguments.fromVec(argv), commands, fallback);

test("dispatch returns the command's result, with args from any entry", async () => {
  forEntries([], (parse) => assert.deepEqual(dispatch(parse("build", "a"), commands), ["a"]));
  assert.equal(await call(["test"]), "tested");
});

test("with no subcommand it calls the fallback", () => {
  assert.deepEqual(
    call(["-v", "build"], (args) => args.remaining()),
    ["-v", "build"],
  );
});

test("with no fallback it names what is in the way, or lists the commands", () => {
  refuses(() => call(["-v", "build"]), 'unexpected argument "-v": the command comes first', { value: "-v" });
  refuses(() => call(["-v", "a"]), 'unexpected argument "-v"');
  refuses(() => call([]), "missing command: expected one of build, test, publish");
  refuses(() => call(["--"]), "missing command: expected one of build, test, publish");
});

test("a -- before the command is named", () => {
  const message = "missing command: -- stands before the command";
  refuses(() => call(["--", "build", "1"]), message, { key: undefined, value: undefined });
  refuses(() => dispatch(["--", "build"], commands), message);
});

test("an unknown name gets the nearest one, fallback or not", () => {
  refuses(() => call(["biuld"], () => 0), 'unknown command "biuld"; did you mean build?', { value: "biuld" });
  refuses(() => call(["pbulsih"]), 'unknown command "pbulsih"; did you mean publish?');
  const similar = { start: () => 0, status: () => 0 };
  refuses(() => dispatch(Arguments.fromVec(["statu"]), similar), 'unknown command "statu"; did you mean status?');
});

test("with no near name it lists the commands, unless they are many", () => {
  refuses(() => call(["ls"]), 'unknown command "ls": expected one of build, test, publish', { value: "ls" });
  const many = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`command${index}`, assert.fail]));
  for (const table of [many, {}]) refuses(() => dispatch(["ls"], table), 'unknown command "ls"');
});

test("of a plain array, the first item names the command, which gets the others", () => {
  const echo = { show: (argv) => argv, nested: (argv) => dispatch(argv, echo) };
  const argv = Object.freeze(["nested", "show", "-v", "--", "a"]);
  assert.deepEqual(dispatch(argv, echo), ["-v", "--", "a"]);
  for (const all of [[], ["-v", "show"], ["--", "show"]]) assert.deepEqual(dispatch(all, echo, echo.show), all);
  refuses(() => dispatch([], echo), "missing command: expected one of show, nested");
  refuses(() => dispatch(["-v", "show"], echo), 'unexpected argument "-v": the command comes first');
  refuses(() => dispatch(["shwo"], echo, echo.show), 'unknown command "shwo"; did you mean show?');
});

test("the names of Object's members are unknown commands", () => {
  for (const name of ["constructor", "__proto__", "toString", ""]) {
    refuses(() => call([name]), `unknown command "${name}": expected one of build, test, publish`);
  }
});

test("an option ahead of the command leads to the fallback, unless it is taken first", () => {
  const commands = { build: () => "built" };
  const [plain, finished, taken] = [0, 1, 2].map(() => Arguments.fromVec(["-v", "build"]));
  assert.deepEqual(
    dispatch(plain, commands, (args) => args.contains("-v") && args.free()),
    ["build"],
  );
  assert.equal(
    errorOf(() => dispatch(finished, commands, (args) => args.contains("-v") && args.finish())).value,
    "build",
  );
  assert.equal(taken.contains("-v") && dispatch(taken, commands, assert.fail), "built");
});

test.run();
