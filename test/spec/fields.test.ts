// What each kind of field parses to.
import assert from "node:assert/strict";
import { int, oneOf, uint } from "pico-argv";
import { command, count, flag, free, option, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { withEnv } from "../support/process.ts";
import { faultsOf, parse } from "../support/spec.ts";

test("a flag is false, its default, or what the last mention says", () => {
  const fields = { all: flag(["-a", "--all"]), color: flag(["-c", "--color"], { negatable: true, default: true }) };
  assert.deepEqual(parse(fields, ""), { all: false, color: true });
  assert.deepEqual(parse(fields, "-a --all --color --no-color"), { all: true, color: false });
  assert.deepEqual(parse(fields, "--no-color -c"), { all: false, color: true });
  assert.deepEqual(faultsOf(fields, "--all=false --no-all"), [
    'unexpected value "false" for --all',
    'unexpected argument "--no-all"',
  ]);
});

test("a toggle is undefined when the line is silent", () => {
  const results = ["", "--minify", "--no-minify", "--no-minify -m"].map(
    (line) => parse({ a: toggle(["-m", "--minify"]) }, line).a,
  );
  assert.deepEqual(results, [undefined, true, false, true]);
});

test("a flag's variable is read as a bool, is unset when empty, and loses to the line", () => {
  const env = "TEST_FORCE";
  const fields = { a: flag("--a", { env }), b: flag("--b", { env, default: true }), c: toggle("--c", { env }) };
  const resultsWith = (text, line = "") => withEnv({ [env]: text }, () => Object.values(parse(fields, line)));
  assert.deepEqual(resultsWith("0"), [false, false, false]);
  assert.deepEqual(resultsWith("yes"), [true, true, true]);
  assert.deepEqual(resultsWith(""), [false, true, undefined]);
  assert.deepEqual(resultsWith("maybe", "--a --b --no-c"), [true, true, false]);
  assert.deepEqual(
    withEnv({ [env]: "maybe" }, () => faultsOf(fields, "--b --c")),
    ["invalid value for TEST_FORCE: expected true/false, yes/no, on/off or 1/0"],
  );
});

test("a count adds up every spelling", () => {
  const fields = { verbose: count(["-v", "--verbose"]) };
  assert.deepEqual(parse(fields, "-vv --verbose"), { verbose: 3 });
  assert.deepEqual(parse(fields, ""), { verbose: 0 });
});

test("an option is its value, its default or undefined", () => {
  const fields = { a: option("-a"), b: option("-b", { type: uint, default: 0 }), c: option("-c", { multiple: true }) };
  assert.deepEqual(parse(fields, ""), { a: undefined, b: 0, c: [] });
  assert.deepEqual(parse(fields, "-a -b -b5 -c=x -c --"), { a: "-b", b: 5, c: ["x", "--"] });
});

test("a type may be a plain function", () => {
  const fields = { url: option("--url", { type: (text) => new URL(text) }), n: free("N", { type: Number }) };
  assert.deepEqual(parse(fields, "--url file:///a 1"), { url: new URL("file:///a"), n: 1 });
  assert.deepEqual(faultsOf(fields, "--url a"), ['invalid value "a" for --url: Invalid URL']);
});

test("a required option must be there, unless it has a default", () => {
  assert.deepEqual(faultsOf({ a: option(["-a", "--all"], { required: true }) }, ""), ["missing option -a/--all"]);
  assert.deepEqual(faultsOf({ a: option("-a", { required: true, multiple: true }) }, ""), ["missing option -a"]);
  assert.deepEqual(faultsOf({ a: option("-a", { required: true }) }, "-a"), ["missing value for -a"]);
  assert.deepEqual(parse({ a: option("-a", { required: true, default: "x" }) }, ""), { a: "x" });
});

test("a repeat is a fault unless the last wins", () => {
  assert.deepEqual(faultsOf({ a: option(["-a", "--all"]) }, "-a 1 --all 2"), ["repeated option --all"]);
  assert.deepEqual(parse({ a: option("-a", { lastWins: true }) }, "-a 1 -a 2"), { a: "2" });
});

test("a variadic option takes values up to the next option", () => {
  const fields = { f: option("-f", { variadic: true }), v: flag("-v"), rest: free("REST") };
  assert.deepEqual(parse(fields, "-f a b c").f, ["a", "b", "c"]);
  assert.deepEqual(parse(fields, "-f a -v x -f b"), { f: ["a", "b"], v: true, rest: "x" });
  assert.deepEqual(parse({ f: option("-f", { variadic: true, lastWins: true }) }, "-f a b -f c d").f, ["c", "d"]);
  assert.deepEqual(faultsOf(fields, "-f -v"), ["missing value for -f"]);
});

test("a bare option only takes an attached value", () => {
  const type = oneOf("always", "never", "auto");
  const fields = { color: option(["-c", "--color"], { type, bare: "always", default: "auto" }), file: free("FILE") };
  assert.deepEqual(parse(fields, "--color never"), { color: "always", file: "never" });
  assert.deepEqual(
    ["", "--color=never", "-cnever"].map((line) => parse(fields, line).color),
    ["auto", "never", "never"],
  );
});

test("a greedy option takes the next argument, unless that is an option, -- or a command", () => {
  const fields = { host: option(["-H", "--host"], { bare: true, greedy: true }), v: flag("-v"), file: free("FILE") };
  for (const [line, host, file] of [
    ["--host", true],
    ["-vH a b", "a", "b"],
    ["--host= b", "", "b"],
    ["-Ha b", "a", "b"],
    ["--host -1", "-1"],
    ["--host -v b", true, "b"],
    ["--host -- b", true, "b"],
  ]) {
    const result = parse(fields, line);
    assert.deepEqual([line, result.host, result.file], [line, host, file]);
  }
  const commands = [command({ name: "run" })];
  assert.deepEqual(
    ["--host run", "run --host run"].map((line) => parse(fields, line, { commands }).host),
    [true, "run"],
  );
  const list = { tags: option("-t", { bare: "all", greedy: true, variadic: true }) };
  assert.deepEqual(parse(list, "-t -t a b run", { commands }).tags, ["all", "a", "b"]);
});

test("a negated option takes no value, gives false, and the last one wins", () => {
  const settings = { bare: true, greedy: true, negatable: true };
  const fields = { open: option("--open", settings), file: free("FILE") };
  assert.deepEqual(parse(fields, "--open a --no-open b"), { open: false, file: "b" });
  assert.deepEqual(parse(fields, "--open a --no-open --no-open --open").open, true);
  assert.deepEqual(faultsOf(fields, "--no-open=a --open a --open b"), [
    'unexpected value "a" for --no-open',
    "repeated option --open",
  ]);
  const list = { tags: option("--tag", { ...settings, multiple: true }) };
  assert.deepEqual(
    ["--tag a --no-tag", "--tag a --no-tag --tag b"].map((line) => parse(list, line).tags),
    [false, ["b"]],
  );
});

test("a delimiter splits each value of a list before its type reads it", () => {
  const list = { type: uint, multiple: true, delimiter: "," };
  const fields = { tags: option("--tag", { ...list, env: "TEST_TAGS" }), ids: free("ID", list) };
  assert.deepEqual(parse(fields, "--tag 1,2 --tag 3 4,5"), { tags: [1, 2, 3], ids: [4, 5] });
  assert.deepEqual(withEnv({ TEST_TAGS: "6,7" }, () => parse(fields, "")).tags, [6, 7]);
  assert.deepEqual(faultsOf(fields, "--tag 1,,2"), ['invalid value "" for --tag: expected a whole number']);
});

test("the line beats env, which beats the default", () => {
  const fields = {
    jobs: option("-j", { type: uint, env: "TEST_JOBS", default: 1 }),
    all: option("-a", { env: "TEST_JOBS", multiple: true }),
  };
  assert.deepEqual(parse(fields, ""), { jobs: 1, all: [] });
  process.env.TEST_JOBS = "2";
  assert.deepEqual(parse(fields, ""), { jobs: 2, all: ["2"] });
  assert.deepEqual(parse({ jobs: option("-j", { env: "TEST_JOBS", required: true }) }, ""), { jobs: "2" });
  process.env.TEST_JOBS = "many";
  assert.equal(parse(fields, "-j3").jobs, 3);
  assert.deepEqual(faultsOf(fields, ""), ["invalid value for TEST_JOBS: expected a whole number"]);
  delete process.env.TEST_JOBS;
});

test("free arguments fill their fields in order", () => {
  const fields = {
    a: free("A", { type: int, required: true }),
    b: free("B", { default: "b" }),
    c: free("C", { multiple: true }),
  };
  assert.deepEqual(parse(fields, "-1"), { a: -1, b: "b", c: [] });
  assert.deepEqual(parse(fields, "1 x y -- -z"), { a: 1, b: "x", c: ["y", "-z"] });
  assert.deepEqual(faultsOf(fields, ""), ["missing argument A"]);
  assert.deepEqual(faultsOf(fields, "x"), ['invalid value "x" for A: expected a whole number']);
  assert.deepEqual(faultsOf({ a: free("A") }, "x y z"), ['unexpected argument "y"', 'unexpected argument "z"']);
});

test("a list leaves enough for the required arguments after it", () => {
  const fields = { from: free("FROM", { multiple: true, required: true }), to: free("TO", { required: true }) };
  assert.deepEqual(parse(fields, "a b c"), { from: ["a", "b"], to: "c" });
  assert.deepEqual(faultsOf(fields, "a"), ["missing argument TO"]);
});

test("a declared key wins over the number", () => {
  const fields = { one: flag("-1"), list: option("-n", { variadic: true }), rest: free("N", { multiple: true }) };
  assert.deepEqual(parse(fields, "-n -2 -1 -15"), { one: true, list: ["-2"], rest: ["-15"] });
});

test("defaults are not shared between parses", () => {
  const any = { fromStr: JSON.parse };
  const initial = () => ({ list: [{ deep: [] }], set: new Set(), map: new Map(), date: new Date(0), none: null });
  const url = new URL("file:///a");
  const { parse } = command({
    name: "tool",
    fields: {
      list: option("-l", { multiple: true }),
      object: option("-o", { type: any, default: initial() }),
      bare: option("-b", { type: any, bare: [] }),
      url: option("-u", { type: any, default: url }),
    },
  });
  const { list, object, bare } = parse(["-b"]);
  for (const array of [list, object.list[0].deep, bare]) array.push(1);
  object.set.add(1);
  object.map.set(1, 1);
  object.date.setTime(1);
  assert.deepEqual(parse(["-b"]), { list: [], object: initial(), bare: [], url });
});

const defaultOf = (value) => parse({ a: option("-a", { type: JSON.parse, default: value }) }, "").a;

test("a default's copy holds what cannot be copied as it is", () => {
  const url = new URL("http://a.test/");
  const set = new Set([url]);
  assert.ok(defaultOf(set) !== set && defaultOf(set).has(url));
  const map = new Map([["parse", parse]]);
  assert.ok(defaultOf(map) !== map && defaultOf(map).get("parse") === parse);
});

test("a default is copied whole, whatever its prototype and keys, even if it holds itself", () => {
  const loop = { list: [], set: new Set() };
  loop.list.push(loop);
  loop.set.add(loop.set);
  for (const value of [
    Object.assign(Object.create(null), { list: [] }),
    Object.assign(Object.create({ inherited: 1 }), { list: [] }),
    Object.freeze({ constructor: 1, ["__proto__"]: [2], [Symbol.iterator]: 3, list: [] }),
    loop,
  ]) {
    const result = defaultOf(value);
    assert.deepEqual(result, value);
    assert.ok(result !== value && result.list !== value.list);
  }
});

test("the names of Object's members are harmless, as fields and as arguments", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const result = parse(
    { ["__proto__"]: option("--__proto__", { multiple: true }), constructor: flag("-c") },
    "--__proto__ x",
  );
  assert.deepEqual(Object.entries(result), [
    ["__proto__", ["x"]],
    ["constructor", false],
  ]);
  assert.equal(Object.getPrototypeOf(result), Object.prototype);
  assert.deepEqual(faultsOf({}, "--constructor"), ['unexpected argument "--constructor"']);
  assert.deepEqual(faultsOf({}, "--__proto__ x"), ['unexpected argument "--__proto__"', 'unexpected argument "x"']);
  assert.deepEqual(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

test("a variadic value attached with = stands alone, and one attached without starts the list", () => {
  const fields = { r: option("-r", { variadic: true }), file: free("FILE") };
  assert.deepEqual(parse(fields, "-rone x"), { r: ["one", "x"], file: undefined });
  assert.deepEqual(parse(fields, "-r=one x"), { r: ["one"], file: "x" });
});

test("an empty variable is unset, whatever the type", () => {
  const env = "TEST_EMPTY";
  const fields = {
    port: option("-p", { env, type: uint, default: 80 }),
    choice: option("-c", { env, type: oneOf("a") }),
    tags: option("-t", { env, multiple: true, delimiter: "," }),
    more: option("-m", { env, variadic: true, default: ["a"] }),
    text: option("-x", { env, default: "a" }),
    length: option("-l", { env, type: (text) => text.length, default: 1 }),
  };
  withEnv({ [env]: "" }, () => {
    assert.deepEqual(parse(fields, ""), { port: 80, choice: undefined, tags: [], more: ["a"], text: "a", length: 1 });
    assert.deepEqual(faultsOf({ port: option("-p", { env, required: true }) }, ""), [
      "missing option -p: give it or set TEST_EMPTY",
    ]);
    assert.deepEqual(faultsOf(fields, "-p="), ['invalid value "" for -p: expected a whole number']);
  });
});

test.run();
