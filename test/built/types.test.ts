import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { checkTypes } from "../support/types.ts";

const PRELUDE = `
  import { expectTypeOf } from "expect-type";
  import { Arguments, ArgumentsError, bigInt, bool, char, float, int, oneOf, range, schema, uint } from "pico-argv";
  const args = Arguments.fromEnv();
`;

test("results are inferred, and an optional one includes undefined", () => {
  checkTypes(`${PRELUDE}
    expectTypeOf(args.subcommand()).toEqualTypeOf<string | undefined>();
    expectTypeOf(args.contains(["-v", "--verbose"])).toEqualTypeOf<boolean>();
    expectTypeOf(args.valueFromStr("-k")).toEqualTypeOf<string>();
    expectTypeOf(args.valueFromStr("-k", uint)).toEqualTypeOf<number>();
    expectTypeOf(args.valueFromFn("-k", (text) => new Date(text))).toEqualTypeOf<Date>();
    expectTypeOf(args.optValueFromStr("-k")).toEqualTypeOf<string | undefined>();
    expectTypeOf(args.optValueFromStr("-k", bool)).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(args.optValueFromFn("-k", Number)).toEqualTypeOf<number | undefined>();
    expectTypeOf(args.valuesFromStr("-k")).toEqualTypeOf<string[]>();
    expectTypeOf(args.valuesFromStr("-k", bigInt)).toEqualTypeOf<bigint[]>();
    expectTypeOf(args.valuesFromFn("-k", Number)).toEqualTypeOf<number[]>();
    expectTypeOf(args.freeFromStr()).toEqualTypeOf<string>();
    expectTypeOf(args.freeFromStr(float)).toEqualTypeOf<number>();
    expectTypeOf(args.freeFromFn(BigInt)).toEqualTypeOf<bigint>();
    expectTypeOf(args.optFreeFromStr()).toEqualTypeOf<string | undefined>();
    expectTypeOf(args.optFreeFromStr(int)).toEqualTypeOf<number | undefined>();
    expectTypeOf(args.optFreeFromFn(Number)).toEqualTypeOf<number | undefined>();
    expectTypeOf(args.free()).toEqualTypeOf<string[]>();
    expectTypeOf(args.free(char)).toEqualTypeOf<string[]>();
    expectTypeOf([args.dashDash(), args.remaining()]).toEqualTypeOf<string[][]>();
  `);
});

test("a free argument takes a name after its type", () => {
  checkTypes(`${PRELUDE}
    expectTypeOf(args.freeFromStr(String, "TO")).toEqualTypeOf<string>();
    expectTypeOf(args.freeFromFn(BigInt, "N")).toEqualTypeOf<bigint>();
    expectTypeOf(args.optFreeFromStr(int, "N")).toEqualTypeOf<number | undefined>();
    expectTypeOf(args.optFreeFromFn(Number, "N")).toEqualTypeOf<number | undefined>();
    expectTypeOf(args.free(uint, "PID")).toEqualTypeOf<number[]>();
    args.freeFromStr("TO"); // error: 'Converter<unknown>'
  `);
});

test("value types carry their results", () => {
  checkTypes(`${PRELUDE}
    import { z } from "zod";
    class Point { x = 0; static fromStr(_text: string) { return new Point(); } }
    expectTypeOf(args.freeFromStr(Point)).toEqualTypeOf<Point>();
    expectTypeOf(args.freeFromStr(oneOf("a", "b"))).toEqualTypeOf<"a" | "b">();
    expectTypeOf(args.freeFromStr(range(uint, 1, 5))).toEqualTypeOf<number>();
    expectTypeOf(args.freeFromStr(range(bigInt, 1n, 5n))).toEqualTypeOf<bigint>();
    expectTypeOf(args.freeFromStr(schema(z.string().transform((text) => [text])))).toEqualTypeOf<string[]>();
    range(char, 1, 2); // error: not assignable to parameter of type 'Converter<number | bigint>'
  `);
});

test("a plain function is a type, and a fromStr beside it goes first", () => {
  checkTypes(`${PRELUDE}
    import { command, free, option } from "pico-argv/spec";
    import { ArgumentStream } from "pico-argv/stream";
    expectTypeOf(args.free(Number)).toEqualTypeOf<number[]>();
    expectTypeOf(args.optValueFromStr("-k", (text) => text.split(","))).toEqualTypeOf<string[] | undefined>();
    expectTypeOf(args.freeFromStr(range(BigInt, 0, 1))).toEqualTypeOf<bigint>();
    expectTypeOf(new ArgumentStream([]).value((text) => new Date(text))).toEqualTypeOf<Date>();
    const fields = { url: option("--url", { type: (text) => new URL(text) }), n: free("N", { type: Number, default: 1 }) };
    expectTypeOf(command({ name: "", fields }).parse()).toEqualTypeOf<{ url: URL | undefined; n: number }>();
    declare const both: ((text: string) => string) & { fromStr(text: string): number };
    expectTypeOf(args.free(both)).toEqualTypeOf<number[]>();
  `);
});

test("a caller cannot assert a result", () => {
  checkTypes(`${PRELUDE}
    args.valueFromStr<number>("-k"); // error: Expected 2 arguments, but got 1
    const width: number = args.valueFromStr("-k"); // error: 'string' is not assignable to type 'number'
    args.valueFromStr("-k", URL); // error: 'Converter<unknown>'
  `);
});

test("a key needs a dash", () => {
  checkTypes(`${PRELUDE}
    args.contains("verbose"); // error: '"verbose"' is not assignable to parameter of type 'Keys'
    args.valueFromStr(["-w", "width"]); // error: '"width"' is not assignable to type '\`-\${string}\`'
  `);
});

test("only the two ambiguous entries take the list of value keys", () => {
  const lines = entries.flatMap(({ name, takesList }, index) => [
    `import { Arguments as A${index} } from "pico-argv/${name}";`,
    `new A${index}([], ["-o"]); ${takesList ? "" : "// error: Expected 1 arguments, but got 2"}`,
    `A${index}.fromVec([], ["-o"]); ${takesList ? "" : "// error: Expected 1 arguments, but got 2"}`,
    `A${index}.fromEnv(["-o"]); ${takesList ? "" : "// error: Expected 0 arguments, but got 1"}`,
  ]);
  checkTypes(`${PRELUDE}${lines.join("\n")}
    Arguments.fromEnv(["-o"]); // error: Expected 0 arguments, but got 1
  `);
});

test("instanceof narrows to an error with a known kind", () => {
  checkTypes(`${PRELUDE}
    declare const error: unknown;
    if (error instanceof ArgumentsError) expectTypeOf(error.key).toEqualTypeOf<string | undefined>();
    new ArgumentsError("invalid value", { key: "-w", value: "0", cause: "too small" });
    new ArgumentsError("typo"); // error: '"typo"' is not assignable to parameter of type 'ErrorKind'
  `);
});

test("the core's types need neither @types/node nor a recent lib", () => {
  const imports = entries.map(({ name }, index) => `export * as entry${index} from "pico-argv/${name}";`);
  checkTypes(imports.join("\n"), { types: [], lib: ["es2020"] });
});

test("no declaration has an any", () => {
  for (const file of readdirSync("dist/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    assert.doesNotMatch(readFileSync(`dist/types/${file}`, "utf8").replace(/\/\*.*?\*\//gs, ""), /\bany\b/, file);
  }
});

test.run();
