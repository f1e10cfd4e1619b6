// What lite and spec do alike, beyond the random declarations of agreement.test.ts.
import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { words } from "../support/process.ts";

for (const [name, { command, count, flag, free, oneOf, option, toggle }] of Object.entries({ lite, spec })) {
  const appWith = (fields, settings?) => command({ name: "app", fields, ...settings });

  test(`${name}: digits are a cluster where each is a declared key, and a number otherwise`, () => {
    const { parse } = appWith({
      four: flag("-4"),
      six: flag("-6"),
      open: option("--open", { bare: true, greedy: true }),
      files: free("FILE", { multiple: true }),
    });
    assert.deepEqual(parse(words("--open -46 host")), { four: true, six: true, open: true, files: ["host"] });
    const files = words("-45 -4.6 - 46");
    assert.deepEqual(parse(files), { four: false, six: false, open: undefined, files });
  });

  test(`${name}: a default command called * is never matched by name, unlike another of that name`, () => {
    const commands = [command({ name: "*", fields: { files: free("FILE", { multiple: true }) } })];
    const filesIn = (settings) => appWith({}, { commands, ...settings }).parse(["*", "b"]).command.fields.files;
    assert.deepEqual([{ defaultCommand: "*" }, {}].map(filesIn), [["*", "b"], ["b"]]);
  });

  test(`${name}: free fields are refused where a name that is a number would change their order`, () => {
    assert.throws(() => appWith({ from: free("FROM"), 2: free("TO") }).parse(["a", "b"]), TypeError);
    assert.deepEqual(appWith({ 2: free("TO"), 1: flag("-1") }).parse(["a"]), { 1: false, 2: "a" });
  });

  test(`${name}: a misspelt setting is refused, on a field and on a command`, () => {
    for (const [make, keys] of [
      [flag, "-x"],
      [option, "-x"],
      [free, "X"],
    ]) {
      const message = /unknown setting requried/;
      assert.throws(() => appWith({ x: make(keys, { requried: true }) }).parse([]), { name: "TypeError", message });
    }
    assert.throws(() => appWith({}, { feilds: {} }).parse([]), {
      name: "TypeError",
      message: /unknown setting feilds/,
    });
  });

  test(`${name}: a type that is none is refused, before any user gives that option`, () => {
    for (const type of ["number", ["a", "b"], { fromStr: true }]) {
      for (const field of [option("-x", { type }), free("X", { type })]) {
        assert.throws(() => appWith({ x: field }).parse([]), {
          name: "TypeError",
          message: /function or (a )?value type/,
        });
      }
    }
  });

  test(`${name}: settings that are no object are refused, with a word on the keys`, () => {
    const message = /settings.* an object, and (its )?keys in one array/;
    for (const make of [flag, toggle, count, option, free]) {
      for (const settings of ["--verbose", ["--verbose"], Number, 80]) {
        assert.throws(() => appWith({ x: make("--x", settings) }).parse([]), { name: "TypeError", message });
      }
    }
    assert.throws(() => command("app").parse([]), { name: "TypeError", message: /an object/ });
  });

  test(`${name}: no parse changes the default or the bare value of the next`, () => {
    const url = new URL("file:///a");
    const initial = () => ({
      list: [url],
      map: new Map([[1, []]]),
      set: new Set(),
      date: new Date(0),
      plain: Object.create(null),
    });
    const { parse } = appWith({
      given: option("-a", { type: JSON.parse, default: initial() }),
      bare: option("-b", { type: JSON.parse, bare: initial() }),
    });
    for (const { list, map, set, date, plain } of Object.values(parse(["-b"]))) {
      assert.equal(list.pop(), url);
      map.get(1).push(1);
      set.add(1);
      date.setTime(1);
      plain.a = 1;
    }
    assert.deepEqual(parse(["-b"]), { given: initial(), bare: initial() });
  });

  test(`${name}: help escapes a control character in a default and in a choice`, () => {
    const page = appWith({ a: option("-a", { type: oneOf("\x1b[2J", "\x9b"), default: "\x1b[2J" }) }).help();
    assert.ok(page.includes(String.raw`[default: \u001b[2J] [possible values: \u001b[2J, %C2%9B]`), page);
  });

  test(`${name}: help closes each colour that a text opens and closes`, () => {
    for (const about of [
      "\x1b[31mOld\n\x1b[39m",
      "\x1b[31mOld\nand slow\x1b[39m",
      "\x1b[31mOld\r\n\r\nSlow\x1b[39m\n",
    ]) {
      const page = appWith({ a: flag("-a", { help: about }) }, { about, footer: about }).help();
      assert.deepEqual(page.match(/\[3\dm/g), words("[31m [39m ".repeat(3)));
      assert.match(appWith({}, { commands: [command({ name: "old", about })] }).help(), /old +.\[31mOld.\[39m\n/);
    }
  });
}

test.run();
