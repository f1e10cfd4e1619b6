import assert from "node:assert/strict";
import { test } from "uvu";
import { FIELDS } from "../support/field-types.ts";
import { checkTypes, typeErrors } from "../support/types.ts";

const PRELUDE = `
  import { expectTypeOf } from "expect-type";
  import { Arguments, type ArgumentsError, oneOf, uint } from "pico-argv";
  import { dispatch, finishing, run, withHelp } from "pico-argv/cli";
  import { type Command, command, count, type Field, flag, free, fromStrings, option, rest, toggle } from "pico-argv/spec";
  import { ArgumentStream } from "pico-argv/stream";
`;

test("dispatch gives handlers the caller's parser, and returns their results", () => {
  checkTypes(`${PRELUDE}
    import { Arguments as Full } from "pico-argv/full";
    const result = dispatch(Full.fromEnv(["-o"]), { a: (args) => args.free(uint), b: async () => "b" });
    expectTypeOf(result).toEqualTypeOf<number[] | Promise<string>>();
    const other = dispatch(Arguments.fromEnv(), { a: () => 1 }, (args) => args.contains("-h"));
    expectTypeOf(other).toEqualTypeOf<number | boolean>();
    expectTypeOf(dispatch(["a"] as const, { a: (argv) => argv }, (all) => all.length)).toEqualTypeOf<string[] | number>();
    const generic = <Args extends Arguments>(args: Args) => dispatch(args, { a: (same: Args) => same });
    expectTypeOf(run(() => 1, { name: "tool" })).toEqualTypeOf<Promise<void>>();
    dispatch(Arguments.fromEnv(), { a: "text" }); // error: 'string' is not assignable
  `);
});

test("withHelp keeps the parser and the results of its handlers", () => {
  checkTypes(`${PRELUDE}
    import { Arguments as Full } from "pico-argv/full";
    const up = withHelp("", (args: Arguments) => args.free(uint));
    expectTypeOf(up).toEqualTypeOf<(args: Arguments) => number[]>();
    const tool = withHelp("", { up, status: async () => "ok", all: (args) => args.contains("-a") });
    expectTypeOf(tool(Arguments.fromEnv())).toEqualTypeOf<number[] | Promise<string> | boolean>();
    const outer = withHelp("", { tool, inner: withHelp("", { up }) }, (args) => args.optFreeFromStr());
    expectTypeOf(outer(Full.fromEnv())).toEqualTypeOf<number[] | Promise<string> | boolean | string | undefined>();
    expectTypeOf(withHelp("", { a: () => 1 })(Full.fromEnv(["-o"]))).toEqualTypeOf<number>();
    expectTypeOf(withHelp("", (args: Full) => args)(Full.fromEnv())).toEqualTypeOf<Full>();
    expectTypeOf(dispatch(Arguments.fromEnv(), { up })).toEqualTypeOf<number[]>();
    const plain = withHelp("", (args) => [args.contains("-s"), args] as const);
    expectTypeOf(plain).toEqualTypeOf<(args: Arguments) => readonly [boolean, Arguments]>();
    const table = withHelp("", { a: (args) => args.free(), b: withHelp("", (args) => args.contains("-s")) }, (args) => args.finish());
    expectTypeOf(table(Full.fromEnv())).toEqualTypeOf<string[] | boolean | void>();
    tool(["up"]); // error: not assignable
    withHelp("", { up: "text" }); // error: No overload matches
  `);
});

test("withHelp takes a stand-in for Arguments, if the handler names its type", () => {
  checkTypes(`${PRELUDE}
    const standIn = { subcommand: () => undefined, remaining: () => ["a"], contains: () => false };
    expectTypeOf(withHelp("", (args: typeof standIn) => args.remaining())(standIn)).toEqualTypeOf<string[]>();
    withHelp("", (args) => args.free())(standIn); // error: not assignable
  `);
});

test("using compiles", () => {
  checkTypes(`${PRELUDE}
    using args = finishing(Arguments.fromEnv());
    expectTypeOf(args.valueFromStr("-n", uint)).toEqualTypeOf<number>();
    using plain = Arguments.fromEnv(); // error: '[Symbol.dispose]()' method
  `);
});

test("a project without Disposable or @types/node can import all but os", () => {
  const imports = ["functions", "cli", "split", "stream", "spec", "spec/lite"].map(
    (name) => `export * as ${name.replace("/", "_")} from "pico-argv/${name}";`,
  );
  checkTypes(imports.join("\n"), { types: [], lib: ["es2020"] });
});

test("osStr gives a Buffer", () => {
  checkTypes(
    `${PRELUDE}
    import { osArgs, osStr } from "pico-argv/os";
    expectTypeOf(Arguments.fromVec(osArgs()).free(osStr)).toEqualTypeOf<Buffer[]>();
  `,
    { types: [] },
  );
});

test("the stream's tokens narrow, and its values are inferred", () => {
  checkTypes(`${PRELUDE}
    const stream = new ArgumentStream([], { longOnly: true });
    for (const token of stream) {
      if (token.kind === "free") expectTypeOf(token.value).toEqualTypeOf<string>();
      else if (token.key === "jobs") break; // error: have no overlap
    }
    expectTypeOf(stream.value()).toEqualTypeOf<string>();
    expectTypeOf(stream.value(uint)).toEqualTypeOf<number>();
    expectTypeOf(stream.optValue()).toEqualTypeOf<string | undefined>();
    expectTypeOf(stream.optValue(uint)).toEqualTypeOf<number | undefined>();
    expectTypeOf(stream.values()).toEqualTypeOf<string[]>();
    expectTypeOf(stream.values(uint)).toEqualTypeOf<number[]>();
    expectTypeOf(stream.unexpected()).toEqualTypeOf<ArgumentsError>();
  `);
});

test("each kind of field and setting has its exact result", () => {
  const lines = Object.entries(FIELDS).map(
    ([field, type]) =>
      `expectTypeOf(command({ name: "", fields: { a: ${field} } }).parse()).toEqualTypeOf<{ a: ${type} }>();`,
  );
  for (const exactOptionalPropertyTypes of [false, true]) {
    checkTypes(PRELUDE + lines.join("\n"), { exactOptionalPropertyTypes });
  }
});

test("a program's own generic helpers keep their types", () => {
  checkTypes(`${PRELUDE}
    import type { FromStr } from "pico-argv";
    const a = <T>(type: FromStr<T>, value: T): Field<T> => option("-a", { type, default: value, bare: value });
    const b = <T>(type: FromStr<T>): Field<T[]> => option<T>("-a", { type, multiple: true });
    const c = <T>(type: FromStr<T>): Field<T | undefined> => free("A", { type });
    const d = <T = string>(type?: FromStr<T>): Field<T | undefined> => option("-a", { type });
    const e = <T>(settings: { type: FromStr<T>; help?: string }): Field<T> => option("-a", { ...settings, required: true });
    const f = (type?: FromStr<number>, more: { type?: FromStr<number> } = {}) => [option("-a", { type }), option("-a", more)];
    const passOn = <T = string>(settings: { type?: FromStr<T> }): Field<T | undefined> => free("A", settings);
    const g = <T>(type: FromStr<T>, value: T) => option("-a", { type, bare: value });
    expectTypeOf(g(uint, 1)).toEqualTypeOf<Field<number | undefined>>();
    const i = <T>(type: FromStr<T>, value?: T): Field<T | undefined> => option("-a", { type, default: value });
    const j = <Own extends { help?: string }>(own: Own): Field<string | undefined> => option("-a", own);
    const h = <Fields extends Record<string, Field>>(fields: Fields) => command({ name: "a", fields });
  `);
});

test("a setting that does not fit does not compile", () => {
  checkTypes(`${PRELUDE}
    flag("all"); // error: not assignable to parameter of type 'Keys'
    count("-v", { default: 1 }); // error: 'default' does not exist
    option("-a", { requird: true }); // error: 'requird' does not exist
    option("-a", { default: 1 }); // error: 'number' is not assignable to type
    option("-a", { type: oneOf("x", "y"), default: "z" }); // error: '"z"' is not assignable to type
    option<number>("-a"); // error: 'never'
    option<number>("-a", { required: true }); // error: 'type' is missing
    option<"x" | "y">("-a", { multiple: true }); // error: 'type' is missing
    free<number>("A"); // error: 'never'
    free<number>("A", { default: 1 }); // error: 'type' is missing
    option("-a", { delimiter: "," }); // error: 'delimiter' does not exist
    toggle("--a", { default: true }); // error: 'default' does not exist
    const fields = { a: flag("-a"), b: flag("-b") };
    command({ name: "a", fields, conflicts: [["a", "b"]], requires: { a: ["b"] } });
    command({ name: "a", fields, conflicts: [["a", "c"]] }); // error: '"c"' is not assignable
    command({ name: "a", fields, requires: { a: ["c"] } }); // error: '"c"' is not assignable
    command({ name: "a", fields, requires: { c: ["a"] } }); // error: 'c' does not exist
    command({ name: "a", commands: [command({ name: "b" })], defaultCommand: "b" });
    command({ name: "a", commands: [command({ name: "b" })], defaultCommand: "c" }); // error: '"c"' is not assignable
    option("-a", { multiple: true, default: "x" }); // error: 'string' is not assignable to type 'readonly string[]'
    free("A", { env: "A" }); // error: 'env' does not exist
    command({ name: "a", fields: { a: "-a" } }); // error: 'string' is not assignable to type 'Field<unknown>'
    command({ name: "a" }).parse().a; // error: Property 'a' does not exist
  `);
});

test("command is a discriminated union, with its own command when nested", () => {
  checkTypes(`${PRELUDE}
    const tool = command({
      name: "tool",
      fields: { verbose: flag("-v") },
      commands: [
        command({ name: "exec", aliases: ["x"], fields: { command: free("COMMAND", { multiple: true }) } }),
        command({ name: "remote", commands: [command({ name: "add", fields: { port: option("-p", { type: uint }) } })] }),
      ],
    });
    const result = tool.parse();
    expectTypeOf(result).toEqualTypeOf<{
      verbose: boolean;
      command:
        | { name: "exec"; fields: { command: string[] } }
        | { name: "remote"; fields: {}; command: { name: "add"; fields: { port: number | undefined } } };
    }>();
    if (result.command.name === "remote") result.command.command.fields.port?.toFixed();
    result.command.name === "x"; // error: have no overlap
    const all: Command[] = [tool];
    const shared: Record<string, Field> = { verbose: flag("-v") };
    const { items, problems } = tool.analyze([]);
    for (const item of items) expectTypeOf(item.kind === "option" ? item.key : item.value).toEqualTypeOf<string>();
    expectTypeOf(problems).toEqualTypeOf<ArgumentsError[]>();
  `);
});

test("completions and manPage take any command", () => {
  checkTypes(`${PRELUDE}
    import { completions, manPage } from "pico-argv/spec";
    const fields = { a: option("-a", { complete: (prefix) => [prefix.trim()] }), b: free("B", { complete: "directory" }) };
    const tool = command({ name: "tool", completions, fields });
    expectTypeOf(tool.parse()).toEqualTypeOf<{ a: string | undefined; b: string | undefined }>();
    expectTypeOf(manPage(tool, { section: 8, date: new Date() })).toEqualTypeOf<string>();
    command({ name: "tool", completions: true }); // error: 'boolean' is not assignable
    option("-a", { complete: async () => ["a"] }); // error: 'Promise<string[]>'
  `);
});

test("fromStrings infers names and types from the strings", () => {
  checkTypes(`${PRELUDE}
    const fields = fromStrings(["a/addend#What to add:", "#Required:", ":augend#A/B", "v", "n:", "/dry-run#A: b", "q/", ":/x"]);
    expectTypeOf(command({ name: "", fields }).parse()).toEqualTypeOf<{
      addend: string | undefined; augend: string; v: boolean; n: string | undefined; "dry-run": boolean; q: boolean; x: string;
    }>();
    const mixed = command({ name: "", fields: { ...fromStrings(["v"]), n: option("-n", { type: uint }) } });
    expectTypeOf(mixed.parse()).toEqualTypeOf<{ v: boolean; n: number | undefined }>();
    const inline = command({ name: "", fields: fromStrings(["v", "n:"]) });
    expectTypeOf(inline.parse()).toEqualTypeOf<{ v: boolean; n: string | undefined }>();
    const unknown = command({ name: "", fields: fromStrings(process.argv) });
    expectTypeOf(unknown.parse().a).toEqualTypeOf<string | boolean | undefined>();
  `);
});

test("a slip in a field's settings gives one short error, where it lies", () => {
  for (const [call, at, message] of [
    ['option("--b", { type: uint, default: "x" })', "default", /^Type 'string' is not assignable to type 'number'\.$/],
    [
      'free("B", { type: (text) => +text, default: "x" })',
      "default",
      /^Type 'string' is not assignable to type 'number'\.$/,
    ],
    ['option("--c", { requried: true })', "requried", /^Object literal .* Did you mean to write 'required'\?$/],
    ['free("C", { requried: true })', "requried", /^Object literal .* Did you mean to write 'required'\?$/],
  ]) {
    const errors = typeErrors({ source: `${PRELUDE}\n${call}` });
    assert.deepEqual(
      errors.map(({ character }) => character),
      [call.indexOf(at)],
    );
    assert.match(errors[0].message, message);
  }
});

test.run();
