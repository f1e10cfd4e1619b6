// What `parse` throws, and what `analyze` returns.
import assert from "node:assert/strict";
import fc from "fast-check";
import { ArgumentsError, oneOf, uint } from "pico-argv";
import { command, count, flag, free, option, rest } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";
import { parse } from "../support/spec.ts";

const fields = {
  verbose: count(["-v", "--verbose"]),
  force: flag("--force"),
  width: option(["-w", "--width"], { type: uint, required: true, hint: "PX" }),
  format: option("--format", { type: oneOf("png", "jpeg") }),
  tags: option("--tag", { variadic: true }),
  files: free("FILE", { multiple: true, required: true }),
};
const resize = command({ name: "resize", version: "1.2.0", fields });
const USAGE = "\n\nUsage: resize [OPTIONS] --width <PX> <FILE>...\nHelp:  resize --help";
const errorIn = (line) => errorOf(() => resize.parse(words(line)));

test("one fault is one line and the usage", () => {
  assert.equal(errorIn("-w1").message, `missing argument FILE${USAGE}`);
});

test("several faults come in one message, in line order", () => {
  const error = errorIn("--format gif --wdith=5 -vx");
  const lines = [
    "5 problems:",
    'invalid value "gif" for --format: expected one of png, jpeg',
    'unexpected argument "--wdith"; did you mean --width?',
    'unexpected argument "-x"',
    "missing option -w/--width",
    "missing argument FILE",
  ];
  assert.equal(error.message, lines.join("\n  ") + USAGE);
  assert.deepEqual([error.kind, error.key, error.value], ["invalid value", "--format", "gif"]);
  assert.ok(error.problems.every((problem) => problem instanceof ArgumentsError));
  assert.deepEqual(
    error.problems.map((problem) => problem.index),
    [0, 2, 3, undefined, undefined],
  );
});

test("a --no- that no field has leads to a like key, and never to the one that it would negate", () => {
  const hintFor = (fields, line) => /did you mean (.*)\?/.exec(errorOf(() => parse(fields, line)).message)?.[1];
  const ssr = flag("--ssrManifest");
  assert.equal(hintFor({ ssr, plain: flag("--manifest") }, "--no-manifest"), undefined);
  assert.equal(hintFor({ ssr }, "--no-manifest"), undefined);
  assert.equal(hintFor({ a: flag("--color", { negatable: true }) }, "--no-colr"), "--no-color");
  assert.equal(hintFor({ a: flag("--color"), b: flag("--nocolor") }, "--no-color"), "--nocolor");
});

test("a long key with one dash is told as one slip", () => {
  const error = errorIn("-w1 a -verbose");
  assert.equal(error.message, `unexpected argument "-verbose"; did you mean --verbose?${USAGE}`);
  assert.deepEqual(
    error.problems.map((problem) => problem.value),
    ["-e", "-r", "-b", "-o", "-s"],
  );
});

const linesOf = (action) => errorOf(action).message.split("\n\n")[0].split("\n  ");

test("a file name that starts with a dash is one fault, whose advice gives it to the field", () => {
  const advice = "; to give it as FILE, put it after --, and all options before";
  for (const [arg, letter] of [
    ["-file.txt", "-f"],
    ["-view.txt", "-i"],
    ["-xwide.png", "-x"],
  ]) {
    const fault = `unexpected argument "${arg.slice(0, 2)}…": there is no option ${letter}`;
    assert.deepEqual(
      linesOf(() => resize.parse(["a", arg, "--tag=b", "-w1"])),
      [fault + advice],
    );
    assert.deepEqual(resize.parse(["a", "--tag=b", "-w1", "--", arg]).files, ["a", arg]);
  }
  // No field would get it from after --.
  const file = free("FILE");
  for (const [own, settings] of [
    [{}],
    [{ file, more: rest("ARG") }],
    [{ file }, { commands: [command({ name: "a" })] }],
  ]) {
    const [line] = linesOf(() => parse(own, `-file.txt ${settings ? "b a" : ""}`, settings));
    assert.equal(line, 'unexpected argument "-f…": there is no option -f');
  }
});

const siteFaults = (line, settings = {}) => {
  const build = command({ name: "build", fields: { out: option("--out"), count: free("N", { type: uint }) } });
  const own = { config: option("--config"), color: flag("--color") };
  return linesOf(() => parse(own, line, { commands: [command({ name: "dev" }), build], ...settings }));
};

test("the value of a mistyped option is not blamed too", () => {
  const slip = 'unexpected argument "--confg"; did you mean --config?';
  for (const line of ["--confg site.json build", "build --confg site.json", "build --confg 1 2"]) {
    assert.deepEqual(siteFaults(line), [slip], line);
  }
  assert.deepEqual(siteFaults("--confg site.json build --out a", { defaultCommand: "dev" }), [slip]);
  for (const arg of ["--zzz", "-z", "-config", "—config", "--co"]) {
    assert.equal(siteFaults(`${arg} site.json build`, { abbreviations: true }).length, 1, arg);
  }
});

test("a fault that cannot be the echo of a mistyped option is still told", () => {
  const typo = 'unknown command "biuld"; did you mean build?';
  for (const line of ["--colr biuld", "--confg=a biuld", "—config=a biuld", "--confg --color biuld"]) {
    assert.equal(siteFaults(line).at(-1), typo, line);
  }
  assert.equal(siteFaults("build --confg a --out").at(-1), "missing value for --out");
});

test("a key with a pasted dash is a fault, wherever a key could stand", () => {
  const fault = 'unexpected argument "—force"; — is an em dash, not a hyphen; did you mean --force?';
  assert.equal(errorIn("-w1 a —force").message, fault + USAGE);
  assert.equal(errorIn("-w1 a --tag b —force").message, fault + USAGE);
  assert.match(errorIn("a –w=1").message, /"–w"; – is an en dash, not a hyphen; did you mean -w\?/);
  assert.deepEqual(resize.parse(words("-w1 —other — -- —force")).files, ["—other", "—", "—force"]);
});

test("help comes ahead of any fault", () => {
  for (const line of ["--help", "-h", "--bad -wx -vh", "--help --version"]) {
    const { kind, message } = errorIn(line);
    assert.deepEqual([kind, message], ["help", resize.help()]);
  }
  const { kind, message } = errorIn("--version");
  assert.deepEqual([kind, message], ["version", "resize 1.2.0"]);
});

test("the letters of a mistyped long key ask for nothing", () => {
  const own = { width: option("--width"), host: option("--host"), verbose: flag("--verbose") };
  const errorFor = (line) => errorOf(() => parse(own, line, { version: "1", versionKeys: ["-v"] }));
  for (const name of Object.keys(own)) {
    for (const line of [`-${name} 5`, `-${name}=5`]) {
      assert.ok(errorFor(line).message.includes(`"${line.split(/[ =]/)[0]}"; did you mean --${name}?`), line);
    }
  }
  assert.deepEqual(
    ["-xh", "-xv", "-help", "-x -h"].map((line) => errorFor(line).kind),
    ["unexpected argument", "unexpected argument", "unexpected argument", "help"],
  );
});

test("a key where the options have ended is told so", () => {
  const { message } = errorOf(() => parse({ width: option("--width") }, "-- --width=1"));
  assert.match(message, /^unexpected argument "--width=…"; options go before the free arguments and --\n/);
});

test("versionKeys are the keys of the version, in the children too", () => {
  const settings = { version: "1", versionKeys: ["-v", "--ver"], commands: [command({ name: "a" })] };
  for (const line of ["-v", "a --ver"]) assert.equal(errorOf(() => parse({}, line, settings)).message, "tool 1");
  assert.equal(errorOf(() => parse({}, "a --version", settings)).kind, "unexpected argument");
  assert.match(errorOf(() => parse({}, "-h", settings)).message, /-v, --ver +Print version/);
});

test("--help as a value, or after --, asks for nothing", () => {
  assert.equal(errorIn("-w --help a").kind, "invalid value");
  assert.deepEqual(resize.parse(words("-w1 -- --help")).files, ["--help"]);
});

test("a declared key is not built in, and --version needs a version", () => {
  const own = { host: option("-h"), version: flag("--version") };
  assert.deepEqual(parse(own, "-h x --version", { version: "1" }), { host: "x", version: true });
  assert.equal(errorOf(() => parse(own, "--help")).kind, "help");
  assert.equal(errorOf(() => parse({}, "--version")).kind, "unexpected argument");
});

test("a child has its parent's version, unless it has its own", () => {
  const commands = [command({ name: "a" }), command({ name: "b", version: "2" })];
  const versionFor = (line) => errorOf(() => parse({}, line, { version: "1", commands })).message;
  assert.deepEqual(["a --version", "b --version"].map(versionFor), ["tool 1", "b 2"]);
});

test("analyze lists every option and free argument in order", () => {
  const { items, problems } = resize.analyze(words("-vw5 a --tag b c --x=1 --force -- -v"));
  assert.deepEqual(items, [
    { kind: "option", key: "-v", values: [], index: 0, field: "verbose", attached: false },
    { kind: "option", key: "-w", values: ["5"], index: 0, field: "width", attached: true },
    { kind: "free", value: "a", index: 1, field: "files", attached: false },
    { kind: "option", key: "--tag", values: ["b", "c"], index: 2, field: "tags", attached: false },
    { kind: "option", key: "--x", values: ["1"], index: 5, field: undefined, attached: true },
    { kind: "option", key: "--force", values: [], index: 6, field: "force", attached: false },
    { kind: "free", value: "-v", index: 8, field: "files", attached: false },
  ]);
  assert.deepEqual(
    problems.map(({ kind, value, index }) => [kind, value, index]),
    [["unexpected argument", "--x", 5]],
  );
  assert.deepEqual(command({ name: "tool", commands: [resize] }).analyze(["resize"]).items, [
    { kind: "command", value: "resize", index: 0, field: undefined, attached: false },
  ]);
});

test("on any strings analyze never throws, and parse throws just what analyze found", () => {
  const arg = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."--=vw1.—🦀\ud83e\x1b\n"), maxLength: 5 }),
    fc.constantFrom("resize", "--", "-w1", "--tag", "--f", "--format", "a"),
  );
  const settings = fc.record({ longOnly: fc.boolean(), abbreviations: fc.boolean(), stopAtFirstFree: fc.boolean() });
  const property = fc.property(fc.array(arg), settings, (line, chosen) => {
    const tool = command({ name: "tool", commands: [resize], ...chosen });
    for (const argv of [line, ["resize", "-w", "1", ...line]]) {
      const { problems } = tool.analyze(argv);
      if (problems.length === 0) {
        assert.equal(tool.parse(argv).command.name, "resize");
      } else {
        const error = errorOf(() => tool.parse(argv));
        assert.deepEqual(error.problems.map(String), problems.map(String));
        assert.doesNotMatch(error.message, /(?!\n)\p{Cc}/u);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("the message stays short, however many and long the faults", () => {
  const { message, problems } = errorOf(() => resize.parse(Array(100).fill("--" + "x".repeat(10_000))));
  assert.equal(problems.length, 102);
  assert.match(message, /^102 problems:\n( {2}unexpected argument "--x+…x+"\n){20} {2}and 82 more\n\nUsage/);
  assert.ok(message.length < 7000);
});

test("an invisible character in a key or a command is named", () => {
  const fields = { verbose: flag("--verbose") };
  const { parse } = command({ name: "app", fields, commands: [command({ name: "build" })] });
  for (const [line, meant] of [
    [["--ver\xadbose", "build"], "--verbose"],
    [["build", "--verbose\u200b"], "--verbose"],
    [["\ufeffbuild"], "build"],
  ]) {
    assert.ok(
      errorOf(() => parse(line)).message.includes(`"; it has an invisible character; did you mean ${meant}?\n`),
    );
  }
});

test.run();
