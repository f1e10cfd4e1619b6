// What the manual says of catching a fault, and of the reasons that `run` gives.
import assert from "node:assert/strict";
import { test } from "uvu";
import { rowsIn, sectionOf } from "../support/pages.ts";
import { complains, succeeds } from "../support/process.ts";
import { isRefused, keepsStack, recipe } from "../support/recipes.ts";

test("the catch for the class prints one line for a fault, and rethrows a bug", () => {
  const app = (changes?) => recipe("docs/arguments.md", "Catching an error", { changes });
  assert.deepEqual(app()("--width 8"), succeeds("8\n"));
  assert.deepEqual(app()("--width 8 --tokn=abc123"), complains('app: unexpected argument "--tokn=abc123"'));
  keepsStack(app({ "console.log(width)": "width()" })("--width 8"), /TypeError: .*/);
});

for (const entry of ["pico-argv/spec/lite", "pico-argv/spec"]) {
  test(`${entry}: without run, the catch prints help, the version and a fault, and rethrows a bug`, () => {
    const site = (changes?) =>
      recipe("docs/lite.md", "Without `run`", { changes: { "pico-argv/spec/lite": entry, ...changes } });
    assert.deepEqual(site()("serve --port 80"), succeeds("Serving on 80\n"));
    assert.deepEqual(site()("--version"), succeeds("site 1.2.0\n"));
    for (const line of ["serve --help", "help serve"]) {
      const { status, stdout, stderr } = site()(line);
      assert.deepEqual({ status, stdout: stdout.split("\n")[0], stderr }, succeeds("Usage: site serve [OPTIONS]"));
    }
    isRefused(site()("serve --port x"), /^site: invalid value "x" for --port/);
    keepsStack(site({ "({ port }) => console.log": "async ({ port }) => port" })("serve"), /TypeError: .*/);
  });
}

const REASONS = ["docs/cli.md", "The reason for a fault"] as const;

test("each line in the table of reasons gets its message", () => {
  const [, , ...rows] = rowsIn(sectionOf(...REASONS));
  assert.ok(rows.length > 10);
  for (const [line, message] of [...rows, ["-o a --no-force", 'unexpected argument "--no-force"']]) {
    assert.deepEqual(recipe(...REASONS)(line), complains(`app: ${message} (see --help)`));
  }
});

test("run cannot know of an option that has not been asked for", () => {
  const first = recipe(...REASONS, { changes: { "const options = {": 'args.valueFromStr("-o"); const options = {' } });
  assert.deepEqual(first("-vo a"), complains("app: missing option -o (see --help)"));
  const branch = 'if (args.contains("--post")) args.contains("--port"); args.finish();';
  const changes = { "const options = {": `${branch} const options = {`, "{ help:": "{ other:" };
  const message = 'app: unexpected argument "--port"; did you mean --post?';
  assert.deepEqual(recipe(...REASONS, { changes })("--port"), complains(message));
});

test("the program that is sent to --help answers it", () => {
  for (const line of ["--help", "-h"]) {
    const { status, stdout, stderr } = recipe(...REASONS)(line);
    assert.deepEqual({ status, stdout: stdout.slice(0, 15), stderr }, succeeds("Usage: app [-v]"));
  }
});

test.run();
