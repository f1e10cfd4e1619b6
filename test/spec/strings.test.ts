import assert from "node:assert/strict";
import { command, fromStrings } from "pico-argv/spec";
import { test } from "uvu";
import { faultsOf, parse } from "../support/spec.ts";

const fields = fromStrings([
  "a/addend#What to add:",
  "v",
  "/dry-run#A and/or #2: no more",
  "n:",
  "#Required",
  ":augend#The number",
  "#",
  "q/",
]);

test("strings make flags, options and free arguments, named by the long name or else the short", () => {
  assert.deepEqual(parse(fields, "-va 1 2"), {
    addend: "1",
    v: true,
    "dry-run": false,
    n: undefined,
    augend: "2",
    q: false,
  });
  assert.deepEqual(faultsOf(fields, "--addend=1 --dry-run"), ["missing argument augend"]);
});

test("strings carry help and groups", () => {
  assert.equal(
    command({ name: "add", fields }).options(),
    `Options:
  -a, --addend <ADDEND>  What to add
  -v
      --dry-run          A and/or #2: no more
  -n <VALUE>
  -q
  -h, --help             Print help

Required:
  <augend>               The number`,
  );
});

test("a string with no name, or another's, is a TypeError", () => {
  assert.throws(() => fromStrings([":#help"]), { name: "TypeError", message: '":#help" needs a name of its own' });
  assert.throws(() => fromStrings(["a/all", "b/all:"]), { message: '"b/all:" needs a name of its own' });
  assert.deepEqual(Object.keys(fromStrings(["/__proto__"])), ["__proto__"]);
});

test.run();
