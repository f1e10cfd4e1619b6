// Checked against the declarations that library/ gives, and not its source.
import { Arguments } from "pico-argv";
import { fromEnv } from "pico-argv/functions";
import { command as specCommand } from "pico-argv/spec";
import { command as liteCommand } from "pico-argv/spec/lite";
import * as cli from "./cli.js";
import * as full from "./full.js";
import * as functions from "./functions.js";
import * as lite from "./lite.js";
import * as spec from "./spec.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<T>()(value, true)` compiles if `value` is just a `T`, and so not `any`. */
declare const is: <Expected>() => <Actual>(value: Actual, same: Same<Actual, Expected>) => void;

is<number>()(full.read("-n", full.the_uint), true);
is<number | boolean>()(cli.tool(Arguments.fromEnv()), true);
is<boolean>()(cli.the_withHelp("", (args) => args.contains("-s"))(full.args), true);
is<"a">()(functions.read(), true);
is<string>()(functions.commonFlags(fromEnv(["-C", "-p"])).folder, true);
is<string>()(functions.the_takeValue(functions.line, "-C"), true);

is<number | string | null>()(lite.go({ dev: ({ jobs }) => jobs, serve: ({ port }) => `${port}` }), true);
is<number | string | null>()(spec.go({ dev: ({ jobs }) => jobs, serve: ({ port }) => `${port}` }), true);
is<boolean>()(spec.dispatch({ remote: { add: ({ json }) => json } }), true);
is<1>()(
  lite.serve.dispatch((): 1 => 1),
  true,
);
is<1>()(
  spec.serve.dispatch((): 1 => 1),
  true,
);
is<1>()(
  lite.dispatchOf(lite.tool)((): 1 => 1),
  true,
);
is<1>()(
  spec.dispatchOf(spec.git)((): 1 => 1),
  true,
);
is<1>()(lite.via({ dev: (): 1 => 1, serve: (): 1 => 1 }), true);
// @ts-expect-error: serve has no handler
lite.spread.dispatch({ dev: () => {} });
// @ts-expect-error: likewise
spec.spread.dispatch({ dev: () => {} });

const onLite = liteCommand({
  name: "a",
  fields: { n: lite.the_option("-n", { default: "" }) },
  commands: [lite.serve],
});
const onSpec = specCommand({
  name: "a",
  fields: { n: spec.the_option("-n", { default: "" }) },
  commands: [spec.serve],
});
is<[string, number | undefined]>()(
  onLite.dispatch({ serve: ({ n, port }): [typeof n, typeof port] => [n, port] }),
  true,
);
is<[string, number | undefined]>()(
  onSpec.dispatch({ serve: ({ n, port }): [typeof n, typeof port] => [n, port] }),
  true,
);
