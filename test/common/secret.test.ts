// No entry repeats the value of a key that it does not know.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { dispatch, withHelp } from "pico-argv/cli";
import { finish, fromVec } from "pico-argv/functions";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { ArgumentStream } from "pico-argv/stream";
import { test } from "uvu";
import { entries, forEntries } from "../support/entries.ts";
import { errorOf, refuses } from "../support/errors.ts";
import { words } from "../support/process.ts";

const declared = ({ command, option }, settings = {}) =>
  command({ name: "app", fields: { password: option("--password") }, ...settings }).parse;

const READERS = {
  ...Object.fromEntries(entries.map(({ name, Arguments }) => [name, (argv) => Arguments.fromVec(argv).finish()])),
  withHelp: (argv) => withHelp("--password", (args) => args.finish())(entries[0].Arguments.fromVec(argv)),
  dispatch: (argv) => dispatch(argv, { build: assert.fail }),
  functions: (argv) => finish(fromVec(argv, [])),
  stream(argv) {
    const stream = new ArgumentStream(argv);
    for (const _ of stream) throw stream.unexpected();
  },
  lite: declared(lite),
  spec: declared(spec),
  "lite with commands": declared(lite, { commands: [lite.command({ name: "build" })] }),
  "spec with commands": declared(spec, { commands: [spec.command({ name: "build" })] }),
};

const LINES = [
  ...["--pasword=hunter2", "--pasword hunter2", "-pasword=hunter2", "-p=hunter2", "-phunter2", "-hhunter2"],
  ...["—password=hunter2", "-- --password=hunter2", "-- -phunter2", "PASSWORD=hunter2"],
];

for (const [name, read] of Object.entries(READERS)) {
  test(`${name}: a log of the whole error does not hold the value`, () => {
    // With clusters, `withHelp` would print its page for the `h`.
    for (const line of LINES) assert.doesNotMatch(inspect(errorOf(() => read(words(line)))), /unter/, line);
  });
}

test("the class quotes the key, and a word that is too short to hold a secret", () => {
  for (const [arg, value] of Object.entries({
    "--pasword=hunter2": "--pasword=…",
    "--force=": "--force=",
    "--tokn=abc==": "--tokn=…",
    "--key=a\nb": "--key=…",
    "-p1234": "-p…",
    "-p1\n34": "-p…",
    "-phunter2": "-p…",
    "-🦀hunter2": "-🦀…",
    "-Isrc": "-Isrc",
    "--a-long-key": "--a-long-key",
    "-12345": "-12345",
  })) {
    forEntries([], (parse) => refuses(() => parse(arg).finish(), `unexpected argument "${value}"`, { value }));
  }
});

test("of a cluster that has lost letters, it names the first that is left", () => {
  forEntries(["cluster"], (parse) => {
    const args = parse("-parallel");
    assert.ok(args.contains("-r") && args.contains("-l"));
    for (const end of ["free", "finish"]) refuses(() => args[end](), 'unexpected argument "-p"', { value: "-p" });
  });
});

test.run();
