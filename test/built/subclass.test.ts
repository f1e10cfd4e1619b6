// A program's subclass shares its object with the internal members of the built class.
import assert from "node:assert/strict";
import { ArgumentStream } from "pico-argv/stream";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { read } from "../support/pages.ts";
import { words } from "../support/process.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_"];
const ownMembers = () => Object.fromEntries(LETTERS.map((letter) => [letter, 1]));

const withOwnMembers = (Base) =>
  class extends Base {
    constructor(...given) {
      super(...given);
      Object.assign(this, ownMembers());
    }
  };
const lettersOf = (object) => Object.fromEntries(LETTERS.map((letter) => [letter, object[letter]]));

test("a subclass may have any member of one letter, on every entry", () => {
  for (const { Arguments } of entries) {
    const args = new (withOwnMembers(Arguments))(words("build -v -o x -I a -I b -x -- c"), ["-o", "-I"]);
    const answers = [args.subcommand(), args.contains("-v"), args.valueFromStr("-o"), args.valuesFromStr("-I")];
    assert.deepEqual([...answers, args.remaining()], ["build", true, "x", ["a", "b"], ["-x", "--", "c"]]);
    assert.equal(errorOf(() => args.free()).message, 'unexpected argument "-x"');
    assert.deepEqual([args.contains("-x"), args.free(), args.finish()], [true, ["c"], undefined]);
    assert.deepEqual(lettersOf(args), ownMembers());
  }
});

test("so may a subclass of the stream", () => {
  const stream = new (withOwnMembers(ArgumentStream))(words("-vox -- -a"));
  const found = Array.from(stream, ({ key, value }) => (key === "-o" ? stream.value() : (key ?? value)));
  assert.deepEqual(found, ["-v", "x", "-a"]);
  assert.deepEqual(lettersOf(stream), ownMembers());
});

/** The members of one or two characters that an entry's code reads or writes, so also those that are set late. */
const shortMembersIn = (name) => {
  const found = read(`dist/${name}.mjs`).match(/(?<=\bthis\.)[\w$]{1,2}(?![\w$])/g);
  return [...new Set(found)].sort().join(" ");
};

test("each internal member is named $ and a letter", () => {
  for (const name of [...entries.map(({ name }) => name), "stream"]) {
    assert.match(
      shortMembersIn(name),
      /^\$[a-z]( \$[a-z])+$/,
      `Give the new member of ${name} a name in scripts/members.js.`,
    );
  }
});

test("no member of an object, inherited or not, has a name of one letter", () => {
  const namesOf = (object) =>
    object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : [];
  for (const Class of [...entries.map(({ Arguments }) => Arguments), ArgumentStream]) {
    const names = [...namesOf(new Class([], [])), ...namesOf(Class)];
    assert.deepEqual(
      names.filter((name) => name.length < 2),
      [],
    );
  }
});

test.run();
