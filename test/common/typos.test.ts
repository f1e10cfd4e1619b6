// The suggestions that cli and spec share.
import assert from "node:assert/strict";
import { dispatch } from "pico-argv/cli";
import { command, flag } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";

/** What is suggested for `typed` beside `name`: as a command by cli and by spec, and as an option by spec. */
const suggestions = (typed, name) =>
  [
    () => dispatch([typed], { [name]: assert.fail }),
    () => command({ name: "tool", commands: [command({ name })] }).parse([typed]),
    () => command({ name: "tool", fields: { a: flag(`--${name}`) } }).parse([`--${typed}`]),
  ].map((action) => /did you mean (?:--)?(.*)\?/.exec(errorOf(action).message)?.[1]);

test("a name's opposite is never suggested", () => {
  for (const pair of [
    ["no-force", "force"],
    ["no-verify", "verify"],
    ["no-colours", "colors"],
    ["noverify", "verify"],
    ["no-notify", "notify"],
    ["uninstall", "install"],
    ["force-unlock", "force-lock"],
    ["insecure", "secure"],
    ["immutable", "mutable"],
    ["encrypt", "decrypt"],
    ["enable-cache", "disable-cache"],
    ["include", "exclude"],
    ["import", "export"],
    ["min-size", "max-size"],
    ["with-docs", "without-docs"],
    ["color-on", "color-off"],
    ["start-server", "stop-server"],
  ]) {
    for (const [typed, name] of [pair, pair.toReversed()]) {
      assert.deepEqual(suggestions(typed, name), [undefined, undefined, undefined], `${typed} beside ${name}`);
    }
  }
});

test("a slip in such a name still leads to it", () => {
  for (const [typed, name] of Object.entries({
    isntall: "install",
    unistal: "uninstall",
    noverify: "no-verify",
    "no-vrfy": "no-verify",
    ouptut: "output",
    interact: "interactive",
  })) {
    assert.deepEqual(suggestions(typed, name), [name, name, name], typed);
  }
});

test("spec takes a short cluster for no typo either, unless it has no clusters", () => {
  const fields = { a: flag(["-a", "--all"]), l: flag("-l"), rm: flag("--rm") };
  const told = (arg, longOnly = false) =>
    errorOf(() => command({ name: "tool", fields, longOnly }).parse([arg])).message.split("\n")[0];
  assert.equal(told("-alx"), 'unexpected argument "-x"');
  assert.equal(told("-rm"), 'unexpected argument "-rm"; did you mean --rm?');
  assert.equal(told("-alx", true), 'unexpected argument "-alx"; did you mean --all?');
});

test.run();
