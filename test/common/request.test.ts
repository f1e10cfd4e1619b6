// Which lines ask for help or the version. test/properties/help.test.ts tries many more.
import assert from "node:assert/strict";
import * as functions from "pico-argv/functions";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { forEntries } from "../support/entries.ts";
import { errorOf } from "../support/errors.ts";
import { words } from "../support/process.ts";

/** Checks `wantsHelp` in the `catch` of a program with a flag and two required options. */
const checkWants = (wantsHelpOn, requests, others) => {
  for (const line of requests) assert.equal(wantsHelpOn(words(line)), true, line);
  for (const line of others) assert.equal(wantsHelpOn(words(line)), false, line);
};

const REQUESTS = ["-h", "--help", "a -v -h", "--second x --help", "--second=x -h", "--first 1 --second 2 --help"];
const OTHERS = ["", "--second -h", "--second --help", "-- -h", "-- a --help", "-width 80", "--help=no", "-h=1", "-x"];

test("wantsHelp on the class: -h or --help is left, where no unread option may take it", () => {
  forEntries([], (parse, { wantsHelp }) => {
    const wantsHelpOn = (argv) => {
      const args = parse(...argv);
      errorOf(() => [args.contains("-v"), args.valueFromStr("--first"), args.valueFromStr("--second"), args.free()]);
      return wantsHelp(args);
    };
    checkWants(wantsHelpOn, REQUESTS, [...OTHERS, "--bogus --help", "--second -v -h"]);
  });
});

test("wantsHelp on the functions: it is left as a word of its own, or as the only option", () => {
  const wantsHelpOn = (argv) => {
    const args = functions.fromVec(argv, ["--first", "--second"]);
    errorOf(() => [
      functions.takeFlag(args, "-v"),
      ...["--first", "--second"].map((key) => functions.takeValue(args, key)),
      functions.finish(args),
    ]);
    return functions.wantsHelp(args);
  };
  checkWants(wantsHelpOn, [...REQUESTS, "-vh", "--bogus --help", "--bogus -h"], [...OTHERS, "-xh", "-hx"]);
});

for (const [name, { command, flag, free, option, uint }] of Object.entries({ lite, spec })) {
  const fields = {
    all: flag("-a"),
    out: option("-o"),
    port: option("--port", { type: uint, required: true }),
    target: free("TARGET"),
  };
  const versioned = { name: "app", version: "1.0", versionKeys: ["-v", "--version"] };
  const plain = command({ ...versioned, fields });
  const commands = [command({ name: "deploy", fields }), command({ name: "apply" })];
  const parent = command({ ...versioned, commands });
  const gives = (app, kinds) => {
    for (const [line, kind] of Object.entries(kinds))
      assert.equal(errorOf(() => app.parse(words(line))).kind, kind, line);
  };

  test(`${name}: a word with an unknown letter or an attached value is no request, and is refused`, () => {
    gives(plain, {
      "--port 1 -host": "unexpected argument",
      "--port 1 -help": "unexpected argument",
      "--port 1 -verbose": "unexpected argument",
      "--port 1 -vofile": "unexpected argument",
      "--port 1 --help=false": "unexpected value",
      "--port 1 -h=": "unexpected value",
    });
    gives(parent, { "deploy --version=2.0": "unexpected value" });
  });

  test(`${name}: a plain request for help comes ahead of any other fault`, () => {
    for (const line of ["-ah", "-ha", "-ho file", "--bogus --help", "-host -h", "--port x a b --help"]) {
      gives(plain, { [line]: "help" });
    }
  });

  test(`${name}: the version is given only if nothing is wrong but what is missing`, () => {
    gives(plain, {
      "--version": "version",
      "a -av": "version",
      "--version 2.0": "unexpected argument",
      "--bogus --version": "unexpected argument",
      "a b --version": "unexpected argument",
      "--version --port x": "invalid value",
      "--version -o": "missing value",
    });
    gives(parent, {
      "--version": "version",
      "--version deploy": "version",
      "--version 2.0": "unknown command",
      "deploy --version 2.0": "unexpected argument",
    });
  });

  test(`${name}: help comes ahead of the version, wherever it stands`, () => {
    for (const line of ["--version --help", "--help --version", "--version 2 --help", "-vh", "-hv"]) {
      gives(plain, { [line]: "help" });
    }
    gives(parent, { "--version help": "help", "-v deploy 2 -h": "help", "--version 2 --help": "unknown command" });
    gives(command({ ...versioned, commands, defaultCommand: "deploy" }), { "--version 2 --help": "help" });
  });

  test(`${name}: an unknown command ahead of a request is refused`, () => {
    gives(parent, { "aply --help": "unknown command", "aply --version": "unknown command", "--help aply": "help" });
    gives(command({ name: "app", commands, defaultCommand: "apply" }), { "aply --help": "unexpected argument" });
    gives(command({ name: "app", commands, defaultCommand: "deploy" }), { "aply --help": "help" });
  });
}

test("spec gives the h of a slip one reason", () => {
  const { parse } = spec.command({ name: "app", fields: { out: spec.option("-o") } });
  const [told] = errorOf(() => parse(["-host"])).message.split("\n");
  assert.equal(told, 'unexpected argument "-h": a word with one dash is read letter by letter');
});

test("the functions and the class quote the word, and not the -h or --help in it, which works", () => {
  for (const [arg, value] of Object.entries({
    "-help": "-help",
    "-vhx": "-vhx",
    "--help=1": "--help=…",
    "-hunter2": "-h…",
  })) {
    for (const end of [functions.finish, functions.takeFree]) {
      const args = functions.fromVec([arg], []);
      for (const key of ["-v", "-l"]) functions.takeFlag(args, key);
      assert.equal(errorOf(() => end(args)).value, value);
    }
    forEntries(["cluster"], (parse) => {
      const args = parse(arg);
      for (const key of ["-v", "-l"]) args.contains(key);
      assert.equal(errorOf(() => args.finish()).value, value);
    });
  }
});

test("a faulty variable is no fault of the line, and does not keep spec from giving the version", () => {
  const fields = { port: spec.option("--port", { type: spec.uint, env: "PORT" }) };
  const { parse } = spec.command({ name: "app", version: "1.0", fields });
  assert.equal(errorOf(() => parse(["--version"], { env: { PORT: "http" } })).message, "app 1.0");
});

test.run();
