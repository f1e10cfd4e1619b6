// The note that an error of `Arguments` carries for `run`: what it costs, and who else may meet it.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Arguments, ArgumentsError } from "pico-argv";
import { dispatch } from "pico-argv/cli";
import { test } from "uvu";
import { complaintOf } from "../support/complaint.ts";
import { entries, forEntries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { asModule, node, words } from "../support/process.ts";

const commands = { build: (args) => args.finish() };
const toldBy = (main) => complaintOf([], main);

test("the note is not compared, logged or serialised, and shows no text of the user's", () => {
  const ask = (args) => [args.contains("-v"), args.valueFromStr("-o"), dispatch(args, commands)];
  forEntries([], (parse, { ArgumentsError }) => {
    for (const line of ["hunter2", "hunter2 -o", "-o hunter2 -v -v hunter2", "-o a -x build hunter2"]) {
      const error = errorOf(() => ask(parse(...words(line))));
      const plain = Object.assign(new ArgumentsError(error.kind, error), { stack: error.stack });
      assert.deepEqual(error, plain);
      assert.deepEqual([inspect(error), JSON.stringify(error)], [inspect(plain), JSON.stringify(plain)]);
      assert.doesNotMatch(inspect(error, { showHidden: true, getters: true, depth: null }), /hunter2/);
      assert.equal(structuredClone(error).message, error.message);
    }
  });
});

test("an error takes the same memory however much was asked before it", () => {
  for (const name of ["pico-argv", "pico-argv/full"]) {
    const code = `
      import { Arguments } from "${name}";
      const bytesForEach = (count) => {
        const args = Arguments.fromVec(Array.from({ length: count }, (_, index) => index + ".txt"));
        const errors = [];
        const before = (gc(), process.memoryUsage().heapUsed);
        while (args.optFreeFromStr()) try { args.valueFromStr("-o"); } catch (error) { errors.push(error); }
        return (gc(), process.memoryUsage().heapUsed - before) / errors.length;
      };
      console.log(JSON.stringify([2000, 10000].map(bytesForEach)));`;
    const [few, many] = JSON.parse(node(["--expose-gc", ...asModule(code)]).stdout);
    assert.ok(many > 0 && many < 1.5 * few, `${name}: ${few} B for each of 2,000, and ${many} B for each of 10,000`);
  }
});

test("the keys of a later query are no part of the reason for an earlier fault", async () => {
  const required = (args) => args.valueFromStr("-o");
  const once = (args) => [args.contains("-v"), args.finish()];
  for (const [line, ask, message] of [
    ["-ox", required, "missing option -o; write it as -o VALUE"],
    ["-v", (args) => args.finish(), 'unexpected argument "-v"'],
    ["-v -v", once, 'unexpected argument "-v"; -v was given more than once'],
  ]) {
    const main = () => {
      const args = Arguments.fromVec(words(line));
      try {
        ask(args);
      } finally {
        args.contains("-v");
      }
    };
    assert.equal(await toldBy(main), message);
  }
});

test("a subclass may have a member of any ordinary name", async () => {
  for (const entry of entries) {
    class Own extends entry.Arguments {
      noted = new Set();
      queries = new Set();
    }
    const args = new Own(words("-v -o x --force build"));
    assert.deepEqual([args.contains("-v"), args.valueFromStr("-o")], [true, "x"]);
    const message = await toldBy(() => dispatch(args, commands));
    assert.equal(message, 'unexpected argument "--force"; the command comes first');
    assert.equal(args.noted.size + args.queries.size, 0);
  }
});

test("what a subclass's own finish throws is left as it is", () => {
  const own = Object.freeze(new Error("own"));
  class Own extends Arguments {
    finish() {
      throw own;
    }
  }
  assert.throws(
    () => dispatch(new Own(["-x", "build"]), commands),
    (error) => error === own,
  );
});

test("a stand-in gets no reason, and is not finished, whatever members it has", async () => {
  const source = { subcommand() {}, remaining: () => ["--force", "build"] };
  class Fake {
    static fromVec = () => new Fake();
    subcommand = source.subcommand;
    remaining = source.remaining;
  }
  for (const standIn of [
    { ...source, finish: assert.fail },
    { ...source, noted: new Set() },
    Object.assign(Object.create(null), source),
    Fake.fromVec(),
  ]) {
    assert.equal(await toldBy(() => dispatch(standIn, commands)), 'unexpected argument "--force"');
  }
});

test("dispatch leaves no trace in the parser", async () => {
  const args = Arguments.fromVec(["--force", "build"]);
  errorOf(() => dispatch(args, commands));
  assert.equal(await toldBy(() => args.finish()), 'unexpected argument "--force"');
});

test("a parser or an error from a release with another note gets no reason", async () => {
  const older = (error) => Object.defineProperty(error, "noted", { value: [[[["-o"], "value"]], 0, 2, false] });
  class Older {
    static fromVec = () => new Older();
    noted = [];
    subcommand() {}
    remaining = () => ["-o5", "build"];
    finish() {
      throw older(new ArgumentsError("unexpected argument", { value: "-o5" }));
    }
  }
  assert.equal(await toldBy(() => dispatch(Older.fromVec(), commands)), 'unexpected argument "-o5"');
  const missing = () => Promise.reject(older(new ArgumentsError("missing option", { key: "-o" })));
  assert.equal(await complaintOf(["-o5"], missing), "missing option -o");
});

test("a cli from such a release finds nothing under the name that it reads", () => {
  forEntries([], (parse) => {
    const args = parse("-x");
    assert.deepEqual(["noted" in args, "noted" in errorOf(() => args.finish())], [false, false]);
  });
});

test.run();
