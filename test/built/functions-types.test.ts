import { test } from "uvu";
import { checkTypes } from "../support/types.ts";

const PRELUDE = `
  import { expectTypeOf } from "expect-type";
  import type { Key } from "pico-argv";
  import * as f from "pico-argv/functions";
  const args = f.fromEnv(["-w", "--width"]);
`;

test("results are inferred", () => {
  checkTypes(`${PRELUDE}
    expectTypeOf(f.takeFlag(args, ["-v", "--verbose", "-🦀", "-é", "--2fa"])).toEqualTypeOf<boolean>();
    expectTypeOf(f.takeCount(args, "-v")).toEqualTypeOf<number>();
    expectTypeOf(f.takeToggle(args, ["-c", "--color"], "--no-color")).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(f.takeValue(args, "-w")).toEqualTypeOf<string>();
    expectTypeOf(f.takeValue(args, ["-w", "--width"], f.uint)).toEqualTypeOf<number>();
    expectTypeOf(f.takeOptValue(args, "-w")).toEqualTypeOf<string | undefined>();
    expectTypeOf(f.takeOptValue(args, "-w", (text) => new URL(text))).toEqualTypeOf<URL | undefined>();
    expectTypeOf(f.takeValues(args, "-w")).toEqualTypeOf<string[]>();
    expectTypeOf(f.takeValues(args, "-w", f.oneOf("a", "b"))).toEqualTypeOf<("a" | "b")[]>();
    expectTypeOf(f.takeArgument(args, "A")).toEqualTypeOf<string>();
    expectTypeOf(f.takeArgument(args, "A", Number)).toEqualTypeOf<number>();
    expectTypeOf(f.takeOptArgument(args, "A", f.bool)).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(f.takeFree(args, f.int)).toEqualTypeOf<number[]>();
    expectTypeOf([f.takeFree(args), f.takeDashDash(args)]).toEqualTypeOf<string[][]>();
    expectTypeOf(f.splitAtFirstFree(f.envArgs(), ["-o"])).toEqualTypeOf<[string[], string[]]>();
    f.takeValue<"-w" | "--width", number>(args, "-w"); // error: Expected 3 arguments, but got 2
    f.finish(["a"]); // error: not assignable to parameter of type 'Line<
  `);
});

test("the list is held to account", () => {
  checkTypes(`${PRELUDE}
    f.fromEnv(); // error: Expected 1 arguments, but got 0
    f.takeValue(args, "--height"); // error: '"--height"' is not assignable
    f.takeOptValue(args, ["-w", "-x"], f.uint); // error: '"-x"' is not assignable
    f.takeValues(f.fromVec([], []), "-w"); // error: is not assignable
    f.takeFlag(args, "-w"); // error: is not assignable
    f.takeCount(args, ["-v", "--width"]); // error: is not assignable
    f.takeToggle(args, "-w", "-x"); // error: is not assignable
    f.takeToggle(args, "-x", ["-y", "-w"]); // error: is not assignable
    f.takeFlag(f.fromVec([], []), "-w");
    const list = ["-o"] as const;
    f.takeValue(f.fromEnv(list), list);
    declare const unknown: Key[];
    f.takeValue(f.fromEnv(unknown), "-a");
    f.takeFlag(f.fromEnv(unknown), "-a");
    f.takeFlag(args, unknown);
    const helper = (line: typeof args) => f.takeValue(line, "-w");
  `);
});

test("a helper takes every line that lists its value keys", () => {
  checkTypes(`${PRELUDE}
    const flags = (line: f.Line) => f.takeFlag(line, "-v");
    const common = (line: f.Line<"-C">) => [flags(line), f.takeOptValue(line, "-C")];
    common(f.fromEnv(["-C", "-o"]));
    common(f.fromEnv(["-C", "--port"]));
    flags(f.fromEnv([]));
    common(args); // error: is not assignable
    (line: f.Line<"-C">) => f.takeValue(line, "-o"); // error: '"-o"' is not assignable
    (line: f.Line<"-C">) => f.takeFlag(line, "-C"); // error: is not assignable
  `);
});

test("a number or a cluster is not a key", () => {
  checkTypes(`${PRELUDE}
    f.takeFlag(args, "-1"); // error: is not assignable
    f.takeFlag(args, ["-h", "-help"]); // error: is not assignable
    f.takeFlag(args, "-O2"); // error: is not assignable
    f.takeFlag(args, "v"); // error: is not assignable
    f.fromEnv(["-o", "-name"]); // error: is not assignable
  `);
});

test.run();
