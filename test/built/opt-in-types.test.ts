import { test } from "uvu";
import { checkTypes } from "../support/types.ts";

const PRELUDE = `
  import { expectTypeOf } from "expect-type";
  import { Arguments, type ArgumentsError, oneOf, uint } from "pico-argv";
  import { dispatch, finishing, run } from "pico-argv/cli";
  import { type Command, command, count, type Field, flag, free, fromStrings, option } from "pico-argv/spec";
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

test("using compiles", () => {
  checkTypes(`${PRELUDE}
    using args = finishing(Arguments.fromEnv());
    expectTypeOf(args.valueFromStr("-n", uint)).toEqualTypeOf<number>();
    using plain = Arguments.fromEnv(); // error: '[Symbol.dispose]()' method
  `);
});

test("a project without Disposable or @types/node can import all but os", () => {
  const imports = ["functions", "cli", "split", "stream", "spec"].map(
    (name) => `export * as ${name} from "pico-argv/${name}";`,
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

const FIELDS = {
  'flag("-a")': "boolean",
  'flag("--all", { negatable: true, default: true, help: "", group: "" })': "boolean",
  'count(["-v", "--verbose"], { help: "" })': "number",
  'option("-a")': "string | undefined",
  'option("-a", { type: uint, hint: "N", env: "A", lastWins: true })': "number | undefined",
  'option("-a", { required: true })': "string",
  'option("-a", { required: false })': "string | undefined",
  'option("-a", { required: Math.random() > 0.5 })': "string | undefined",
  'option("-a", { default: "x" })': "string",
  'option("-a", { default: process.env.A })': "string | undefined",
  'option("-a", { type: uint, default: 1 })': "number",
  'option("-a", { type: oneOf("x", "y"), default: "x" })': '"x" | "y"',
  'option("-a", { type: oneOf("x", "y"), bare: "x" })': '"x" | "y" | undefined',
  'option("-a", { multiple: true })': "string[]",
  'option("-a", { multiple: false })': "string | undefined",
  'option("-a", { type: uint, multiple: true, required: true })': "number[]",
  'option("-a", { type: oneOf("x", "y"), variadic: true, default: ["x"] })': '("x" | "y")[]',
  'free("A")': "string | undefined",
  'free("A", { type: uint })': "number | undefined",
  'free("A", { required: true })': "string",
  'free("A", { type: uint, default: 1 })': "number",
  'free("A", { type: uint, multiple: true, default: [1] })': "number[]",
};

test("each kind of field and setting has its exact result", () => {
  const lines = Object.entries(FIELDS).map(
    ([field, type]) =>
      `expectTypeOf(command({ name: "", fields: { a: ${field} } }).parse()).toEqualTypeOf<{ a: ${type} }>();`,
  );
  for (const exactOptionalPropertyTypes of [false, true]) {
    checkTypes(PRELUDE + lines.join("\n"), { exactOptionalPropertyTypes });
  }
});

test("a setting that does not fit does not compile", () => {
  checkTypes(`${PRELUDE}
    flag("all"); // error: not assignable to parameter of type 'Keys'
    count("-v", { default: 1 }); // error: 'default' does not exist
    option("-a", { requird: true }); // error: 'requird' does not exist
    option("-a", { default: 1 }); // error: 'number' is not assignable to type
    option("-a", { type: oneOf("x", "y"), default: "z" }); // error: '"z"' is not assignable to type
    option("-a", { type: uint, bare: "x" }); // error: 'string' is not assignable to type 'number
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

test.run();
