import assert from "node:assert/strict";
import { oneOf } from "pico-argv";
import { command, completions, count, flag, free, option, outline, rest, toggle } from "pico-argv/spec";
import { test } from "uvu";
import { withEnv } from "../support/process.ts";

const PLAIN = { keys: [], required: false, multiple: false, hidden: false };

test("a command has its own settings and fields, and its children with their whole path", () => {
  const add = command({ name: "add", aliases: ["a"], hidden: true, fields: { url: free("URL", { required: true }) } });
  const remote = command({ name: "remote", commands: [add] });
  const declared = { about: "Track", footer: "Bye", version: "1", defaultCommand: "remote" };
  const git = command({ name: "git", ...declared, completions, fields: { quiet: flag("-q") }, commands: [remote] });
  assert.deepEqual(outline(git), {
    name: "git",
    usage: "git [OPTIONS] [COMMAND]",
    aliases: [],
    hidden: false,
    ...declared,
    fields: [{ ...PLAIN, name: "quiet", kind: "flag", keys: ["-q"] }],
    commands: [
      {
        name: "remote",
        usage: "git remote [OPTIONS] <COMMAND>",
        aliases: [],
        hidden: false,
        fields: [],
        commands: [
          {
            name: "add",
            usage: "git remote add [OPTIONS] <URL>",
            aliases: ["a"],
            hidden: true,
            fields: [{ ...PLAIN, name: "url", kind: "free", required: true, hint: "URL" }],
            commands: [],
          },
        ],
      },
    ],
  });
});

test("each field has what the help knows of it, and never a variable's value", () => {
  const described = { help: "What", group: "Output", env: "TEST_FORMAT" };
  const fields = {
    format: option(["--format", "-f"], {
      ...described,
      type: oneOf("a", "b"),
      default: "a",
      required: true,
      hiddenKeys: ["--old"],
    }),
    tags: option("-t", { variadic: true, default: ["x", ""], hint: "TAG" }),
    color: toggle("--color", { hidden: true }),
    on: flag("--on", { default: true }),
    off: flag("--off", { default: false }),
    level: count("-v"),
    args: rest("ARG"),
  };
  const result = withEnv({ TEST_FORMAT: "secret" }, () => outline(command({ name: "tool", fields, camelCase: true })));
  assert.deepEqual(result.fields, [
    {
      ...PLAIN,
      ...described,
      name: "format",
      kind: "option",
      keys: ["--format", "-f"],
      hint: "FORMAT",
      choices: ["a", "b"],
      default: "a",
    },
    { ...PLAIN, name: "tags", kind: "option", keys: ["-t"], multiple: true, hint: "TAG", default: 'x, ""' },
    { ...PLAIN, name: "color", kind: "toggle", keys: ["--color", "--no-color"], hidden: true },
    { ...PLAIN, name: "on", kind: "flag", keys: ["--on"], default: "true" },
    { ...PLAIN, name: "off", kind: "flag", keys: ["--off"] },
    { ...PLAIN, name: "level", kind: "count", keys: ["-v"], multiple: true },
    { ...PLAIN, name: "args", kind: "rest", multiple: true, hint: "ARG" },
  ]);
});

test("changing an outline leaves the command as it was", () => {
  const tool = command({ name: "tool", aliases: ["t"], fields: { a: option("-a", { type: oneOf("x") }) } });
  const before = structuredClone(outline(tool));
  const { aliases, fields } = outline(tool);
  for (const list of [aliases, fields[0].keys, fields[0].choices]) list.pop();
  assert.deepEqual(outline(tool), before);
});

test.run();
