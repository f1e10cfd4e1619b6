// The types of `dispatch`, `FieldsOf` and `outline`.
import { test } from "uvu";
import { checkTypes } from "../support/types.ts";

const PRELUDE = `
  import { expectTypeOf } from "expect-type";
  import { uint } from "pico-argv";
  import { type Command, command, count, type Field, type FieldsOf, flag, free, option, type Outline, outline } from "pico-argv/spec";
  const add = command({ name: "add", fields: { url: free("URL", { required: true }), level: count("-l") } });
  const drop = command({ name: "drop" });
  const remote = command({ name: "remote", fields: { all: flag("-a") }, commands: [add, drop] });
  const status = command({ name: "status", aliases: ["st"], fields: { short: flag("-s") } });
  const git = command({ name: "git", fields: { level: option("--level") }, commands: [status, remote] });
  const none = () => {};
`;

test("a handler gets the fields of its command and its parents, the innermost winning, then the result", () => {
  checkTypes(`${PRELUDE}
    const result = git.dispatch({
      status(fields, result) {
        expectTypeOf(fields).toEqualTypeOf<{ level: string | undefined; short: boolean }>();
        expectTypeOf(result).toEqualTypeOf(git.parse());
        return 1;
      },
      remote: {
        add: async (fields) => {
          expectTypeOf(fields).toEqualTypeOf<{ all: boolean; url: string; level: number }>();
          return fields.url;
        },
        drop: ({ all }) => all,
      },
    });
    expectTypeOf(result).toEqualTypeOf<number | Promise<string> | boolean>();
    expectTypeOf(git.dispatch({ status: () => 1, remote: ({ all }) => all }, [], { env: process.env })).toEqualTypeOf<number | boolean>();
    git.dispatch({ status: none, remote: ({ url }) => url }); // error: 'url' does not exist
    expectTypeOf(add.dispatch(({ url }) => url)).toEqualTypeOf<string>();
    const table = { status: () => 1, remote: { add: () => "a", drop: () => 2 } };
    expectTypeOf(git.dispatch(table)).toEqualTypeOf<number | string>();
  `);
});

test("a missing or unknown entry does not compile", () => {
  checkTypes(`${PRELUDE}
    git.dispatch({ status: none }); // error: 'remote' is missing
    git.dispatch({ status: none, remote: { add: none } }); // error: 'drop' is missing
    git.dispatch({ status: none, remote: none, st: none }); // error: 'st' does not exist
    git.dispatch({ status: (a) => a, remote: { add: none, drop: (a) => a, list: none } }); // error: 'list' does not exist
    git.dispatch({ status: {}, remote: none }); // error: not assignable
    git.dispatch({ status: (fields: { short: string }) => fields, remote: none }); // error: not assignable
  `);
});

test("FieldsOf is a handler's first argument, and takes only a path that exists", () => {
  checkTypes(`${PRELUDE}
    expectTypeOf<FieldsOf<typeof git>>().toEqualTypeOf<{ level: string | undefined }>();
    expectTypeOf<FieldsOf<typeof git, "remote">>().toEqualTypeOf<{ level: string | undefined; all: boolean }>();
    expectTypeOf<FieldsOf<typeof git, "remote add">>().toEqualTypeOf<{ all: boolean; url: string; level: number }>();
    expectTypeOf<FieldsOf<typeof status>>().toEqualTypeOf<{ short: boolean }>();
    git.dispatch({ status: none, remote: { add: (fields: FieldsOf<typeof git, "remote add">) => fields, drop: none } });
    type A = FieldsOf<typeof git, "remote ad">; // error: does not satisfy the constraint
    type B = FieldsOf<typeof git, "add">; // error: does not satisfy the constraint
    type C = FieldsOf<typeof git, "st">; // error: does not satisfy the constraint
  `);
});

test("a command still stands in for a wider one", () => {
  checkTypes(`${PRELUDE}
    const all: Command[] = [git, add, drop];
    const some: Command<string, { short: boolean }> = status;
    const wrap = <Name extends string, Values, Child>(inner: Command<Name, Values, Child>) => command({ name: "a", commands: [inner] });
    const make = <Fields extends Record<string, Field>>(fields: Fields): Command => command({ name: "a", fields });
    command({ name: "a", commands: all }).dispatch({ any: none });
    expectTypeOf(status.parse(undefined, { env: { A: "1" } })).toEqualTypeOf<{ short: boolean }>();
  `);
});

test("the new settings name only what exists, and the outline is typed", () => {
  checkTypes(`${PRELUDE}
    const fields = { a: flag("-a", { local: true }), b: option("-b", { type: uint, hiddenKeys: ["--old"] }) };
    command({ name: "a", fields, requiresOne: [["a", "b"]], booleanValues: true, camelCase: true });
    command({ name: "a", fields, requiresOne: [["a", "c"]] }); // error: '"c"' is not assignable
    free("A", { local: true }); // error: 'local' does not exist
    count("-a", { hiddenKeys: ["old"] }); // error: '"old"' is not assignable
    expectTypeOf(outline(git)).toEqualTypeOf<Outline>();
    expectTypeOf(outline(git).commands[0]?.fields[0]?.default).toEqualTypeOf<string | undefined>();
  `);
});

test.run();
