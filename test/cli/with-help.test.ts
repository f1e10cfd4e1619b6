import assert from "node:assert/strict";
import { Arguments, ArgumentsError } from "pico-argv";
import { withHelp } from "pico-argv/cli";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { errorOf, refuses } from "../support/errors.ts";
import { complains, evaluate, succeeds, words } from "../support/process.ts";

const argsOf = (line) => Arguments.fromVec(words(line));

const toolWith = (handler) => {
  const remote = withHelp("remote", { add: withHelp("add", handler), drop: handler }, withHelp("list", handler));
  return withHelp("root", { up: withHelp("up", handler), status: handler, remote, twice: withHelp("outer", remote) });
};

test("the innermost page on the way to the command answers, on every build, and no handler runs", () => {
  const tool = toolWith(assert.fail);
  forEntries([], (_, { Arguments }) => {
    for (const [line, page] of Object.entries({
      "--help": "root",
      "-h up": "root",
      "status --help": "root",
      "up --help": "up",
      "up --bad x -h": "up",
      "remote -h": "remote",
      "remote drop -h": "remote",
      "remote add -h": "add",
      "twice add -h": "add",
    })) {
      const { kind, message } = errorOf(() => tool(Arguments.fromVec(words(line))));
      assert.deepEqual([kind, message], ["help", page], line);
    }
  });
});

test("help and a command's names give the page that --help gives after those names", () => {
  const tool = toolWith(assert.fail);
  for (const [line, page] of Object.entries({
    help: "root",
    "help help": "root",
    "help --bad": "root",
    "help status": "root",
    "help up": "up",
    "help up x --help": "up",
    "help remote": "remote",
    "help remote drop": "remote",
    "help remote add": "add",
    "remote help": "remote",
    "remote help add": "add",
    "help twice add": "add",
    "twice help add": "add",
  })) {
    const { kind, message } = errorOf(() => tool(argsOf(line)));
    assert.deepEqual([kind, message], ["help", page], line);
  }
  refuses(() => tool(argsOf("help remote ad")), 'unknown command "ad"; did you mean add? (see --help)');
});

test("help is a word like any other for a table that has it, for a handler, and after --", () => {
  const free = (args) => args.free();
  assert.deepEqual(withHelp("root", { help: free, up: assert.fail })(argsOf("help up")), ["up"]);
  assert.deepEqual(toolWith(free)(argsOf("up help")), ["help"]);
  assert.deepEqual(toolWith(free)(argsOf("remote -- help")), ["help"]);
});

test("after -- it is text", () => {
  const tool = toolWith((args) => args.free());
  for (const path of ["up", "status", "remote add", "remote"]) {
    assert.deepEqual(tool(argsOf(`${path} -- --help -h`)), ["--help", "-h"]);
  }
});

test("a program may take its global options first", () => {
  const args = argsOf("-C dir up --help");
  args.valueFromStr("-C");
  assert.equal(errorOf(() => toolWith(assert.fail)(args)).message, "up");
});

test("the result is the handler's own, and so is an error", async () => {
  const result = {};
  assert.equal(toolWith(() => result)(argsOf("remote add")), result);
  assert.equal(await toolWith(async () => result)(argsOf("remote add")), result);
  for (const error of [new TypeError("a bug"), undefined, "text", new ArgumentsError("missing option")]) {
    const fail = () => {
      throw error;
    };
    assert.throws(
      () => toolWith(fail)(argsOf("up")),
      (thrown) => thrown === error,
    );
    await assert.rejects(toolWith(async () => fail())(argsOf("up")), (thrown) => thrown === error);
  }
});

const program = (up, main = "tool(Arguments.fromEnv())") => `
  import { Arguments } from "pico-argv";
  import { run, withHelp } from "pico-argv/cli";
  const up = withHelp("Usage: tool up [--single] <NAME>", ${up});
  const tool = withHelp("Usage: tool [--quiet] <COMMAND>", { up, status: (args) => args.finish() });
  await run(() => ${main}, { name: "tool" });`;

test("run prints the page, and describes a fault with it, at once or after an await", () => {
  for (const up of ["(args) => args.freeFromStr()", "async (args) => { await 0; args.freeFromStr(); }"]) {
    const tool = (line) => evaluate(program(up), words(line));
    assert.deepEqual(tool("up -h"), succeeds("Usage: tool up [--single] <NAME>\n"));
    for (const [line, message] of Object.entries({
      "up --singel": 'unexpected argument "--singel"; did you mean --single? (see --help)',
      up: "missing argument (see --help)\n\nUsage: tool up [--single] <NAME>",
      "status --quit": 'unexpected argument "--quit"; did you mean --quiet? (see --help)',
      statsu: 'unknown command "statsu"; did you mean status? (see --help)',
    })) {
      assert.deepEqual(tool(line), complains(`tool: ${message}`));
    }
  }
});

test("a fault that a using scope has wrapped is described with the page", () => {
  const up = `(args) => {
    const [suppressed, error] = [() => args.freeFromStr(), () => args.valueFromStr("-x")].map((query) => {
      try { query(); } catch (error) { return error; }
    });
    throw Object.assign(new Error(), { name: "SuppressedError", error, suppressed });
  }`;
  const expected = complains("tool: missing argument (see --help)\n\nUsage: tool up [--single] <NAME>");
  assert.deepEqual(evaluate(program(up), ["up"]), expected);
});

test("a rejection that nobody awaits is still reported", () => {
  const { status, stderr } = evaluate(
    program('async () => { throw new Error("lost"); }', "void tool(Arguments.fromEnv())"),
    ["up"],
  );
  assert.equal(status, 1);
  assert.match(stderr, /Error: lost/);
});

test("an unknown command is refused, though --help follows it", () => {
  for (const line of ["nothing --help", "toString --help", "help toString", "remote ad -h"]) {
    assert.equal(errorOf(() => toolWith(assert.fail)(argsOf(line))).kind, "unknown command", line);
  }
});

const PAGE = "Usage: tool [-v] [--watch] [--grep <TEXT>] [-I <DIR>] [-o <FILE>]";

const grepOn = (entry, list = "", page = PAGE) => {
  const code = `import { Arguments } from "${entry}"; import { run, withHelp } from "pico-argv/cli";
    const tool = withHelp(${JSON.stringify(page)}, (args) => console.log(args.valuesFromStr(["--grep", "-I"]), args.free()));
    await run(() => withHelp("", { grep: tool })(Arguments.fromEnv(${list})), { name: "tool" });`;
  return (line) => evaluate(code, ["grep", ...words(line)]);
};

const LIST = '["--grep", "-I", "-o"]';
const [plain, full, listed] = [grepOn("pico-argv"), grepOn("pico-argv/full"), grepOn("pico-argv/full", LIST)];
const HELP = succeeds(`${PAGE}\n`);
const inDoubt = (reason) => ({ ...complains(`tool: ambiguous option ${reason}`), stdout: HELP.stdout });

test("a request behind a flag, a value or a number gets the page, exit code 0 and no complaint", () => {
  for (const line of ["--watch --help", "--grep -1 --help", "--grep -2h -h", "--grep=x --help", "-h --grep"])
    assert.deepEqual(plain(line), HELP, line);
  assert.deepEqual(plain("--grep -h --help"), HELP);
});

test("so does one in a cluster of flags, or behind one", () => {
  for (const tool of [full, listed]) {
    for (const line of ["-vh", "-hv", "-hh", "-vv --help", "-vIsrc -h"]) assert.deepEqual(tool(line), HELP, line);
  }
});

test("a value that has an h in it is the handler's", () => {
  for (const [line, values] of [
    ["-Isrc/math", "'src/math'"],
    ["-Ihome --grep -2h --grep -1h", "'home', '-2h', '-1h'"],
    [["--grep", "- the end"], "'- the end'"],
  ]) {
    assert.deepEqual(full(line), succeeds(`[ ${values} ] []\n`));
  }
  assert.deepEqual(full("-Ihome FILE -- a -h"), succeeds("[ 'home' ] [ 'FILE', 'a', '-h' ]\n"));
  for (const value of ["-length", "-vh"]) assert.deepEqual(plain(["--grep", value]), succeeds(`[ '${value}' ] []\n`));
});

test("where -h may be a value, the page comes with exit code 2 and one line, which names both words", () => {
  assert.deepEqual(plain("--grep -h a.txt"), inDoubt("-h: it may be a value for --grep"));
  assert.deepEqual(plain("--unlisted --help"), inDoubt("--help: it may be a value for --unlisted"));
  assert.deepEqual(full("-vI -vh"), inDoubt("-vh: it may be a value for -vI"));
});

test("so it does where the h may be a part of a slip", () => {
  for (const tool of [full, listed]) {
    for (const word of ["-host", "-xh"]) assert.deepEqual(tool(word), inDoubt(`${word}: it has -h and other letters`));
  }
});

test("that line holds no secret", () => {
  assert.deepEqual(full("-phunter2"), inDoubt("-p…: it has -h and other letters"));
  assert.deepEqual(plain("-psecret -h"), inDoubt("-h: it may be a value for -p…"));
});

test("the list of value keys makes a whole word certain, whatever the page says", () => {
  const page = "[--grep] [--watch <WHAT>]";
  const tool = grepOn("pico-argv/full", LIST, page);
  assert.deepEqual(tool("--grep -h a.txt"), succeeds("[ '-h' ] [ 'a.txt' ]\n"));
  for (const line of ["--watch --help", "--bogus -h", "--grep -- -h", "--grep --grep -h"])
    assert.deepEqual(tool(line), succeeds(`${page}\n`), line);
  assert.deepEqual(listed("--grep -h -host"), inDoubt("-host: it has -h and other letters"));
});

test("a withHelp may wrap another", () => {
  const tool = withHelp("outer", withHelp("inner", assert.fail));
  assert.equal(errorOf(() => withHelp("root", { tool })(argsOf("help tool"))).message, "inner");
});

test.run();
