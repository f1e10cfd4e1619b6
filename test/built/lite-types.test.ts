import assert from "node:assert/strict";
import { test } from "uvu";
import { FIELDS } from "../support/field-types.ts";
import { checkTypes, typeErrors } from "../support/types.ts";

const preludeFor = (entry) => `
  import { expectTypeOf } from "expect-type";
  import { type Command, command, count, type Field, type FieldsOf, flag, free, oneOf, option, toggle, uint } from "${entry}";
  const add = command({ name: "add", fields: { url: free("URL", { required: true }), level: count("-l") } });
  const drop = command({ name: "drop" });
  const git = command({ name: "git", fields: { level: option("--level"), all: flag("-a") }, commands: [add, drop] });
  const none = () => {};
`;
const PRELUDE = preludeFor("pico-argv/spec/lite");

const isSpecOnly = (field) => /\b(group|env|lastWins|variadic|delimiter|hidden):|^rest/.test(field);

test("each field that lite has gives spec's type", () => {
  // Lite's signatures take no type argument: a field's type comes from its settings.
  const shared = Object.entries(FIELDS).filter(([field]) => !isSpecOnly(field) && !/^\w+</.test(field));
  assert.ok(shared.length > 30);
  const lines = shared.map(
    ([field, type]) =>
      `expectTypeOf(command({ name: "", fields: { a: ${field} } }).parse()).toEqualTypeOf<{ a: ${type} }>();`,
  );
  for (const exactOptionalPropertyTypes of [false, true]) {
    checkTypes(PRELUDE + lines.join("\n"), { exactOptionalPropertyTypes });
  }
});

test("results and handlers have the same types on both entries", () => {
  for (const entry of ["pico-argv/spec/lite", "pico-argv/spec"]) {
    checkTypes(`${preludeFor(entry)}
      expectTypeOf(git.parse()).toEqualTypeOf<{
        level: string | undefined;
        all: boolean;
        command: { name: "add"; fields: { url: string; level: number } } | { name: "drop"; fields: {} };
      }>();
      const result = git.dispatch({
        async add(fields, result) {
          expectTypeOf(fields).toEqualTypeOf<{ all: boolean; url: string; level: number }>();
          expectTypeOf(result).toEqualTypeOf(git.parse());
          return fields.url;
        },
        drop: ({ all }) => all,
      });
      expectTypeOf(result).toEqualTypeOf<Promise<string> | boolean>();
      expectTypeOf(add.dispatch(({ url }) => url, [])).toEqualTypeOf<string>();
      expectTypeOf<FieldsOf<typeof git>>().toEqualTypeOf<{ level: string | undefined; all: boolean }>();
      expectTypeOf<FieldsOf<typeof git, "add">>().toEqualTypeOf<{ all: boolean; url: string; level: number }>();
      const all: Command[] = [git, add];
      const shared: Record<string, Field> = { all: flag("-a") };
      const named = <const Name extends string>(name: Name) => command({ name });
      command({ name: "a", commands: [named("b"), named("c")] }).dispatch({ b: none }); // error: 'c' is missing
      type A = FieldsOf<typeof git, "ad">; // error: does not satisfy the constraint
      git.dispatch({ add: none }); // error: 'drop' is missing
      git.dispatch({ add: none, drop: none, list: none }); // error: 'list' does not exist
      command({ name: "a", commands: [add], defaultCommand: "ad" }); // error: '"ad"' is not assignable
      const annotated: Command<"serve", { port: number }> = command({ name: "serve", fields: { port: count("-p") } });
      const spread = { ...add, run: none };
      command({ name: "a", commands: [annotated, spread] }).dispatch({
        serve: (fields) => expectTypeOf(fields).toEqualTypeOf<{ port: number }>(),
        add: (fields) => expectTypeOf(fields).toEqualTypeOf<{ url: string; level: number }>(),
      });
      const bound = git.parse.bind(git);
      const wrapped: Command = { ...git, parse: (argv?: string[]) => git.parse(argv) };
      option("-a", { multiple: true, default: null }); // error: 'null' is not assignable
      option("-a", { type: uint, default: "x" }); // error: 'string' is not assignable
    `);
  }
});

/** A value for each setting that lite lacks. */
const FIELD_SETTINGS = {
  complete: '"file" as const',
  delimiter: '","',
  env: '"A"',
  group: '"A"',
  hidden: "true",
  hiddenKeys: '["-b"] as const',
  lastWins: "true",
  local: "true",
  variadic: "true as const",
};
const COMMAND_SETTINGS = {
  ...Object.fromEntries(
    "abbreviations booleanValues camelCase hidden lastWins longOnly stopAtFirstFree"
      .split(" ")
      .map((name) => [name, "true"]),
  ),
  aliases: '["b"]',
  completions: "spec.completions",
  conflicts: "[]",
  requires: "{}",
  requiresOne: "[]",
};

const failuresOn = (entry, samples) => {
  const sourceOf = (sample) => `${preludeFor(entry)} import * as spec from "pico-argv/spec"; ${sample};`;
  const errors = typeErrors(Object.fromEntries(["none()", ...samples].map((sample) => [sample, sourceOf(sample)])));
  return new Set(errors.map(({ name }) => name));
};

test("what only spec has does not compile, each for that reason alone", () => {
  const withSettings = (call, settings) => [call(settings), `const settings = ${settings}; ${call("settings")}`];
  const samples = [
    ...Object.entries(FIELD_SETTINGS).flatMap(([name, value]) =>
      withSettings(
        (settings) => `option("-a", ${settings})`,
        `{ help: "", ${name === "delimiter" ? "multiple: true as const," : ""} ${name}: ${value} }`,
      ),
    ),
    ...Object.entries(COMMAND_SETTINGS).flatMap(([name, value]) =>
      withSettings((settings) => `command(${settings})`, `{ name: "a", ${name}: ${value} }`),
    ),
    ...["flag", "toggle", "count", "free"].map((kind) => `${kind}("--a", { hidden: true })`),
    'command({ name: "a", commands: [git] })',
    'command({ name: "a", commands: [{ ...git, run: none }] })',
    "git.analyze([])",
    "git.usage()",
    "git.options()",
    "git.help({ width: 1 })",
    "git.parse([], { env: {} })",
    "git.dispatch(none, [], { env: {} })",
  ];
  assert.deepEqual(failuresOn("pico-argv/spec/lite", samples), new Set(samples));
  assert.deepEqual(failuresOn("pico-argv/spec", samples), new Set());
});

test("a field or a command of one entry does not compile in the other", () => {
  const samples = [
    'command({ name: "a", fields: { a: spec.flag("-a") } })',
    'spec.command({ name: "a", fields: { a: flag("-a") } })',
    'command({ name: "a", commands: [spec.command({ name: "b" })] })',
    'spec.command({ name: "a", commands: [drop] })',
  ];
  assert.deepEqual(failuresOn("pico-argv/spec/lite", samples), new Set(samples));
  assert.deepEqual(failuresOn("pico-argv/spec", samples), new Set());
});

test.run();
