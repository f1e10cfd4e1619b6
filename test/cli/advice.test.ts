// What `withHelp` adds to the message of a fault. test/properties/advice.test.ts follows that advice on many lines.
import assert from "node:assert/strict";
import { Arguments, ArgumentsError, uint } from "pico-argv";
import { dispatch, withHelp } from "pico-argv/cli";
import { finish, fromVec } from "pico-argv/functions";
import { command } from "pico-argv/spec/lite";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";

const PAGE =
  "Usage: tool [-v] [-f] [-j <N>] [--force] [--last] [--no-verify] --width=<PX> --größe\n  A well-known tool.";

const usual = (args) => {
  for (const key of ["-v", "-f", "--force", "--secret"]) args.contains(key);
  for (const key of ["-j", "--width"]) args.optValueFromStr(key, uint);
  args.finish();
};

const messageFor = (args, target = usual, page = PAGE) => errorOf(() => withHelp(page, target)(args)).message;
const told = (line, ...more) => messageFor(Arguments.fromVec(words(line)), ...more);
const left = (arg, advice = "") => `unexpected argument "${arg}"${advice} (see --help)`;

test("a mistyped long key gets the nearest one on the page, on every build", () => {
  forEntries([], (parse) => {
    for (const typo of ["--wdith", "--widt", "--widthh", "--witth", "--WIDTH"]) {
      assert.equal(messageFor(parse(typo)), left(typo, "; did you mean --width?"));
    }
    assert.equal(messageFor(parse("--wdith=80")), left("--wdith=…", "; did you mean --width?"));
    assert.equal(messageFor(parse("--göße")), left("--göße", "; did you mean --größe?"));
  });
});

test("nothing is suggested that is far, an opposite, or hidden from the page", () => {
  for (const arg of ["--banana", "--known", "width", "--no-force", "--verify", "--secert"])
    assert.equal(told(arg), left(arg));
  assert.equal(told("--wdith", usual, "No options"), left("--wdith"));
});

test("a cluster and an attached value get no reason", () => {
  for (const arg of ["-vf", "-j8", "-lart", "-V", "-forc", "-FORCE", "v"])
    assert.equal(told(arg), left(arg.replace(/^(-.).{4,}/, "$1…")));
});

test("a long key with one dash gets its exact name", () => {
  assert.equal(told("-force"), left("-f…", "; did you mean --force?"));
  assert.equal(told("-last"), left("-last", "; did you mean --last?"));
  assert.equal(told("-width=80"), left("-w…", "; did you mean --width?"));
  assert.equal(told("-fancy -force"), left("-f…"));
  assert.equal(told("-v -- -force"), left("-f…"));
});

test("a value on a flag of the page is named as that", () => {
  assert.equal(told("--force=true"), left("--force=…", ": it takes no value"));
  assert.equal(told("-f=true"), left("-f…", ": it takes no value"));
  assert.equal(told("--secret=true"), left("--secret=…"));
});

test("a key of the page that was taken once is given twice", () => {
  assert.equal(told("-v -v"), left("-v", ": it is given twice"));
  assert.equal(told("--width 1 --width 2"), left("--width", ": it is given twice"));
  assert.equal(told("--width 1 --width=2"), left("--width=…", ": it is given twice"));
  // The handler takes none of these, so to drop one would not help.
  assert.equal(told("--last --last"), left("--last"));
  assert.equal(told("-v -- -v"), left("-v"));
});

test("a letter that is left of a cluster gets no reason", () => {
  forEntries(["cluster"], (parse) => assert.equal(messageFor(parse("-vxy")), left("-x")));
});

test("an invisible character is named, but not where it joins an emoji or a word", () => {
  for (const arg of ["--for\xadce", "--force\u200b", "--\u2060force"])
    assert.equal(told([arg]), left(arg, "; it has an invisible character; did you mean --force?"));
  assert.equal(told(["\u200b--force"]), left("\u200b--force", "; it has an invisible character"));
  for (const arg of ["👩\u200d💻", "می\u200cروم"]) assert.equal(told([arg]), left(arg));
});

test("after --, the right key would be no option either, so none is suggested", () => {
  assert.equal(told("-v -- --froce"), left("--froce"));
  assert.equal(told("--froce -- a"), left("--froce", "; did you mean --force?"));
});

test("a pasted dash is named", () => {
  assert.equal(told("—force"), left("—force", "; — is an em dash, not a hyphen; did you mean --force?"));
  assert.equal(told("–v"), left("–v", "; – is an en dash, not a hyphen; did you mean -v?"));
  assert.equal(
    told("--width –5"),
    'invalid value "–5" for --width: expected a whole number; – is an en dash, not a hyphen (see --help)',
  );
  assert.equal(told("a—b"), left("a—b"));
});

test("a missing argument shows the page's usage line", () => {
  const copy = (args) => args.freeFromStr();
  for (const usage of ["Usage: copy <FROM> <TO>", "USAGE:\n  copy FROM TO", "usage: copy A B\n       copy A... DIR"]) {
    assert.equal(told("", copy, `Copies files.\n\n${usage}\n  -h  Help`), `missing argument (see --help)\n\n${usage}`);
  }
  assert.equal(told("", copy, "Copies files."), "missing argument (see --help)");
});

test("an option before the command is told that the command comes first, unless it is a typo", () => {
  const commands = { build: usual };
  assert.equal(told("--force build", commands), left("--force", ": the command comes first"));
  assert.equal(told("-j 8 build", commands), left("-j", ": the command comes first"));
  assert.equal(told("--froce build", commands), left("--froce", "; did you mean --force?"));
  assert.equal(told("--force", commands), left("--force"));
  assert.equal(told("biuld", commands), 'unknown command "biuld"; did you mean build? (see --help)');
  assert.equal(
    told("-v build", (args) => dispatch(args, commands)),
    left("-v", ": the command comes first"),
  );
});

test("the innermost page alone gives advice", () => {
  assert.equal(told("up --froce", { up: withHelp("Usage: tool up", usual) }), left("--froce"));
});

test("a fault from the functions gets it too, and one from lite has its own", () => {
  const onFunctions = (args) => finish(fromVec(args.remaining(), []));
  assert.equal(told("--froce", onFunctions), left("--froce", "; did you mean --force?"));
  const onLite = (args) => command({ name: "small" }).parse(args.remaining());
  assert.equal(told("--froce", onLite), 'unexpected argument "--froce"\n\nUsage: small\nHelp:  small --help');
});

test("a handler's own version is no fault", () => {
  const version = () => {
    throw Object.assign(new ArgumentsError("version"), { message: "1.0" });
  };
  assert.equal(told("", version), "1.0");
});

test.run();
