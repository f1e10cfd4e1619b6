import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { withArgs, words } from "../support/process.ts";

const toolOn = ({ command, count, flag, free, option, uint }, settings?) =>
  command({
    ...settings,
    name: "tool",
    version: "1.0",
    fields: { verbose: count("-v") },
    commands: [
      command({
        name: "serve",
        fields: {
          root: free("ROOT", { required: true }),
          port: option(["-p", "--port"], { type: uint, default: 80 }),
          config: option("--config", { negatable: true }),
          open: flag("--open"),
        },
      }),
      command({ name: "push", fields: { to: option(["-t", "--to"], { required: true }) } }),
    ],
  });
const tool = toolOn(lite);

test("parse reads the program's arguments unless it is given some, and leaves them as they are", () => {
  const expected = { verbose: 2, command: { name: "push", fields: { to: "a" } } };
  assert.deepEqual(withArgs(words("-v push -vta"), tool.parse), expected);
  assert.deepEqual(tool.parse(Object.freeze(words("-v push -vta"))), expected);
});

test("dispatch hands over the fields of the child and its parent, then the result, as spec does", () => {
  for (const tool of [toolOn(lite), toolOn(spec)]) {
    const argv = words("push -v --to a");
    const handlers = {
      serve: assert.fail,
      push(...given) {
        return [this, ...given];
      },
    };
    assert.deepEqual(tool.dispatch(handlers, argv), [handlers, { verbose: 1, to: "a" }, tool.parse(argv)]);
    assert.deepEqual(
      withArgs(argv, () => tool.dispatch((fields) => fields)),
      { verbose: 1, to: "a" },
    );
  }
});

test("a handler's own error passes untouched", () => {
  const error = new lite.ArgumentsError("invalid value", { value: "a" });
  const handler = () => {
    throw error;
  };
  assert.equal(
    errorOf(() => tool.dispatch(handler, words("push -ta"))),
    error,
  );
  assert.equal(error.message, 'invalid value "a"');
});

test("an option is negatable without a bare value, on both entries, and the last one given wins", () => {
  for (const tool of [toolOn(lite), toolOn(spec)]) {
    const configIn = (line) => tool.parse(words(`serve . ${line}`)).command.fields.config;
    const lines = ["", "--no-config", "--config a", "--config a --no-config", "--no-config --config=b"];
    assert.deepEqual(lines.map(configIn), [undefined, false, "a", false, "b"]);
    assert.match(errorOf(() => configIn("--config")).message, /^missing value for --config\n/);
  }
});

test("an unknown command gets the list that spec gives", () => {
  const message =
    'unknown command "walk": expected one of serve, push\n\nUsage: tool [OPTIONS] <COMMAND>\nHelp:  tool --help';
  for (const entry of [lite, spec]) {
    const error = errorOf(() => toolOn(entry).parse(words("walk --x")));
    assert.deepEqual([error.kind, error.message], ["unknown command", message]);
  }
});

test("a fault is the first one alone, with spec's kind and words, the usage line and the way to the help", () => {
  const serve = "Usage: tool serve [OPTIONS] <ROOT>";
  for (const [line, message, usage] of [
    ["", "missing command: expected one of serve, push", "Usage: tool [OPTIONS] <COMMAND>"],
    ["push", "missing option -t/--to", "Usage: tool push [OPTIONS] --to <TO>"],
    ["serve", "missing argument ROOT", serve],
    ["serve -p", "missing value for -p", serve],
    ["serve -p x --x", 'invalid value "x" for -p: expected a whole number', serve],
    ["serve --x -p x", 'unexpected argument "--x"', serve],
    ["serve a b", 'unexpected argument "b"', serve],
    ["serve a --open=1", 'unexpected value "1" for --open', serve],
    ["serve a --no-config=1", 'unexpected value "1" for --no-config', serve],
    ["serve a -p1 --port 2", "repeated option --port", serve],
    ["serve a --port 1 --port y", "repeated option --port", serve],
    ["serve a --port 1 --port", "missing value for --port", serve],
  ]) {
    const error = errorOf(() => tool.parse(words(line)));
    const [first] = errorOf(() => toolOn(spec).parse(words(line))).problems;
    const [path] = usage.match(/tool( \w+)?/);
    assert.equal(error.message, `${message}\n\n${usage}\nHelp:  ${path} --help`);
    assert.deepEqual([error.kind, message], [first.kind, first.message]);
    assert.ok(error instanceof lite.ArgumentsError);
  }
});

/** Checks the first line of the fault, and that its kind and value are those of spec's first. */
const tells = (line, message, settings?) => {
  const [error, onSpec] = [lite, spec].map((entry) => errorOf(() => toolOn(entry, settings).parse(words(line))));
  assert.equal(error.message.split("\n")[0], message);
  assert.deepEqual([error.kind, error.key, error.value], [onSpec.kind, onSpec.key, onSpec.value]);
};

test("an option that comes before its command is told so, if that command has it", () => {
  tells("--port 80 serve", 'unexpected argument "--port": the command comes first');
  tells("-vp80 serve", 'unexpected argument "-p": the command comes first');
  tells("--port=hunter2 serve", 'unexpected argument "--port": the command comes first');
  tells("--port 80 push", 'unexpected argument "--port"');
});

test("an option of the default child is not converted for another command, whose name is the fault", () => {
  const fallback = { defaultCommand: "serve" };
  tells("--port x push", 'unexpected argument "push": the command comes first', fallback);
  tells("--open=x push", 'unexpected value "x" for --open', fallback);
});

test("a -- that stands in the way is named", () => {
  const reason = "-- stands before the command";
  tells("-- serve", `unexpected argument "serve": ${reason}`);
  tells("-- push", `unexpected argument "push": ${reason}`, { defaultCommand: "push" });
  tells("-- --port 80 serve", `unexpected argument "--port": ${reason}`);
  tells("serve a -- --port 80", 'unexpected argument "--port": options go before --');
  // This word would be one too many without the `--` too.
  tells("serve -- a b", 'unexpected argument "b"');
});

test("an unknown letter among others is named, without the rest of its argument", () => {
  tells("serve -verbose", 'unexpected argument "-e"');
  tells("serve -xhunter2", 'unexpected argument "-x"');
  tells("serve -x=hunter2", 'unexpected argument "-x"');
  tells("serve -x", 'unexpected argument "-x"');
  tells("serve --x=1", 'unexpected argument "--x"');
});

test("a request for help runs no converter", () => {
  const tool = lite.command({ name: "tool", version: "1", fields: { a: lite.option("-a", { type: assert.fail }) } });
  assert.equal(errorOf(() => tool.parse(words("-a 1 --help"))).message, tool.help());
});

test("the way to the help is a key that no field has taken, as on spec", () => {
  for (const [keys, end] of [
    ["-h", "\nHelp:  tool --help"],
    ["--help", "\nHelp:  tool -h"],
    [["-h", "--help"], ""],
  ]) {
    for (const { command, flag } of [lite, spec]) {
      const { message } = errorOf(() =>
        command({ name: "tool", version: "1", fields: { a: flag(keys) } }).parse(["x"]),
      );
      assert.equal(message.split("\n\n")[1], `Usage: tool [OPTIONS]${end}`);
    }
  }
});

test("a pasted dash is a free argument", () => {
  const fields = { all: lite.flag("--all"), file: lite.free("FILE") };
  assert.deepEqual(lite.command({ name: "tool", fields }).parse(["—all"]), { all: false, file: "—all" });
});

test("each parse has its own copy of a default list", () => {
  const { parse } = lite.command({
    name: "tool",
    fields: {
      tags: lite.option("-t", { multiple: true, default: ["a"] }),
      parts: lite.option("-p", { type: (text) => text.split(","), default: ["a"] }),
      files: lite.free("FILE", { multiple: true, default: ["a"] }),
      none: lite.option("-n", { multiple: true }),
    },
  });
  for (const list of Object.values(parse([])).filter(Array.isArray)) list.push("b");
  assert.deepEqual(parse([]), { tags: ["a"], parts: ["a"], files: ["a"], none: [] });
});

test.run();
