import assert from "node:assert/strict";
import ts from "typescript";
import { test } from "uvu";
import { RUNS } from "../support/piping.ts";
import { complains, evaluate, succeeds } from "../support/process.ts";
import { keepsStack } from "../support/recipes.ts";

const withUsing = (body, args, entry = "cli") => {
  const source = `
    import { Arguments, uint } from "pico-argv";
    import { finishing } from "pico-argv/cli";
    import { run } from "pico-argv/${entry}";
    await run(() => { using args = finishing(Arguments.fromEnv()); ${body} }, { name: "tool" });
  `;
  return evaluate(ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }), args);
};

const READ = 'console.log(args.valueFromStr("-n", uint));';

test("using calls finish at the end of the scope", () => {
  assert.deepEqual(withUsing(READ, ["-n", "1"]), succeeds("1\n"));
  assert.deepEqual(withUsing(READ, ["-n", "1", "x"]), { ...complains('tool: unexpected argument "x"'), stdout: "1\n" });
});

test("an error in the scope is not hidden by what it left unread, under the run of any entry", () => {
  for (const entry of RUNS) {
    assert.deepEqual(
      withUsing(READ, ["-n", "x"], entry),
      complains('tool: invalid value "x" for -n: expected a whole number'),
    );
    keepsStack(withUsing("null.x;", ["left"], entry), /TypeError: Cannot read properties of null.*/);
  }
});

test("a failure in another disposal is not hidden by the user's fault", () => {
  // Node's own report of a `SuppressedError` differs between its versions.
  const body = `process.on("uncaughtException", ({ error }) => console.log(error.message));
    using file = { [Symbol.dispose]() { throw new Error("not saved"); } }; ${READ}`;
  for (const entry of RUNS) assert.deepEqual(withUsing(body, ["-n", "x"], entry), succeeds("not saved\n"));
});

test.run();
