// What a help page tells `wantsHelp`. test/properties/requests.test.ts tries whole pages on many lines.
import assert from "node:assert/strict";
import { test } from "uvu";
import { entries, forEntries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";

/** Checks for each of the `pages` whether `--help` is a request behind the unread `word`, on every build. */
const asksBehind = (word, expected, pages) =>
  forEntries([], (parse, { wantsHelp }) => {
    for (const page of pages) assert.equal(wantsHelp(parse(word, "--help"), page), expected, JSON.stringify(page));
  });

test("a key is a flag in brackets or in a row, with nothing but keys beside it", () => {
  asksBehind("-x", true, [
    ...["app [-x]", "app [-x]...", "app [-x|--ex] [-o <F>]", "app [--ex | -x]", "app [-o <F> [-x]]", "app [-v] -x"],
    ...["-x", "  -x  Do it", "  -x --ex  Do it", "  --ex, -x  [default: true]", "  -x  --ex  Do it", "\t-x\tDo it"],
    ...["  -x\r\n      Do it", "  \x1b[1m-x\x1b[22m  Do it", "  -x  Do it\nUse -x with care, or see -x."],
  ]);
  asksBehind("--größe", true, ["app [--größe]"]);
});

test("a key that is shown with a value is none, however that is written", () => {
  asksBehind("-x", false, [
    ...["app [-x <F>]", "app [-x file]", "app -x <F>", "app [-v] -x [F]", "app [-x|--ex <F>]", "app [-x[=<F>]]"],
    ...["  -x, --ex=F  Set it", "  -x  --ex=F  Set it", "  -x --ex <f>  Set it", "  -x, --ex=[-]N  Set it"],
    ...["  -x [-]N  Set it", "  -x, --ex=  Set it", "  -x  <f>  Set it", "  -x   FILE   Set it", "\t-x\t<f>\tSet it"],
    "  \x1b[1m-x\x1b[22m  \x1b[2m<F>\x1b[22m  Set it",
  ]);
});

test("a key in a sentence is not declared, nor is one that the page leaves out", () => {
  asksBehind("-x", false, ["See also -x", "  -v  As with -x\n", "[needs -x]", "[-v]", "[-xx] [--x]", "", undefined]);
});

test("a value wins, where the page shows a key in both ways", () => {
  asksBehind("-x", false, [
    "app build [-x]\napp load [-x <F>]",
    "app load -x FILE\napp build [-x]",
    "  -x <F>  Set it\n  -v      Say more, as with\n          -x\n",
  ]);
});

test("a word such as -5 is no key, unless the page shows it as one or there is no page", () => {
  for (const word of ["-5", "-.5", "-2h", "- the end"]) asksBehind(word, true, ["[-v]", "-n <N>  Or -5 [default: -5]"]);
  asksBehind("-1", false, ["  -1 <FIELD>  Join on it", "Usage: join -1 FIELD", undefined]);
});

test("a free argument takes no value, though the page or every object has that word", () => {
  for (const word of ["file", "constructor", "", "-"]) asksBehind(word, true, ["[-o file] [-x constructor __proto__]"]);
});

test("the list of value keys goes before the page", () => {
  for (const { Arguments, wantsHelp } of entries.filter(({ takesList }) => takesList)) {
    const asks = (line) => wantsHelp(Arguments.fromVec(words(line), ["-o"]), "[-o] [-v] [-x <F>]");
    assert.deepEqual(["-o -h", "-vo -h", "-yo -h", "-oh", "-- -h"].filter(asks), []);
    for (const line of ["-x -h", "-y -h", "-o -o -h", "-o -- -h", "-vh"]) assert.ok(asks(line), line);
  }
});

test("what a wrong guess has left of a cluster is not taken for a flag", () => {
  forEntries(["cluster", "no attached"], (parse, { wantsHelp }) => {
    const args = parse("--name", "-vI", "--name", "-h");
    errorOf(() => [args.valueFromStr("-I"), args.valueFromStr("--name")]);
    assert.deepEqual(args.remaining(), ["--name", "-v", "-h"]);
    assert.equal(wantsHelp(args, "[-v] [-I <DIR>] --name <NAME>"), false);
  });
});

test("with a page too, a request may follow what is consumed, but never a --", () => {
  for (const { Arguments, wantsHelp } of entries) {
    for (const list of [undefined, ["-o"]]) {
      const asks = (line) => {
        const args = Arguments.fromVec(words(line), list);
        args.valueFromStr("-o");
        return wantsHelp(args, "[-v] [-o <F>]");
      };
      assert.deepEqual(["-o a -v -h", "-o a -v -- -h", "-o -h -v"].map(asks), [true, false, false]);
    }
  }
});

test("a stand-in for Arguments needs only remaining", () => {
  for (const { wantsHelp } of entries) assert.ok(wantsHelp({ remaining: () => ["-v", "-h"] }, "[-v]"));
});

test.run();
