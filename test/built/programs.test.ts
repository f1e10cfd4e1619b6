// The whole programs whose sizes the manual quotes. A size means something only if the program does the job.
import assert from "node:assert/strict";
import { test } from "uvu";
import { BAD_LINES, GOOD_LINES } from "../../test-apps/compare/full-clis.js";
import { permutations } from "../support/lines.ts";
import { read } from "../support/pages.ts";
import { complains, evaluateAsScript, succeeds, words } from "../support/process.ts";
import { isRefused, keepsStack } from "../support/recipes.ts";
import { STEPS } from "../support/steps.ts";

const appOf = (code) => (line) => evaluateAsScript(code, ["app", ...words(line)]);

const printsHelp = ({ status, stdout, stderr }, pattern) => {
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(stdout, pattern);
};

for (const [name, code] of Object.entries(STEPS)) {
  test(`${name}: the README's first program does the same job`, () => {
    const app = appOf(code);
    const result = "{ verbose: true, include: [ 'a', 'b' ], number: 4, files: [ 'c' ] }\n";
    assert.deepEqual(app("c -I a --number=4 --include b -v"), succeeds(result));
    printsHelp(app("-h"), /^Usage: app .*--number <N> \[FILE\]\.\.\.\n/);
    isRefused(app("-v"), /^app: missing option --number/);
    isRefused(app("--number x"), /^app: invalid value "x" for --number/);
    isRefused(app("--number 1 --nubmer"), /^app: unexpected argument "--nubmer"/);
  });
}

test("the README's program gives its help behind any of its options, with its queries in any order", () => {
  const code = STEPS["The class alone"];
  const queries = code.match(/^ {4}(verbose|include|number): .*\n/gm);
  assert.equal(queries.length, 3);
  for (const order of permutations(queries)) {
    const app = appOf(code.replace(queries.join(""), order.join("")));
    for (const line of ["-v --help", "--verbose -h", "-v -v --help", "--number 1 -5 --help"]) {
      printsHelp(app(line), /^Usage: app /);
    }
    assert.match(app("--number 1 -I -h").stdout, /include: \[ '-h' \]/);
    isRefused(app("-I -h"), /^app: missing option --number/);
  }
});

test("no step takes a value or a slip for a request for help", () => {
  for (const [name, code] of Object.entries(STEPS)) {
    for (const line of ["-width 80", "-no-cache", "-1h"])
      isRefused(appOf(code)(`--number 1 ${line}`), /^app: unexpected /);
    const { status, stdout } = appOf(code)("--number 1 -I -h");
    // `withHelp` has to decide before any query has run.
    if (name.endsWith("cli")) assert.equal(status, 2);
    else assert.deepEqual([status, stdout], [0, "{ verbose: false, include: [ '-h' ], number: 1, files: [] }\n"]);
  }
});

test("the steps that know which keys take a value give getopt's reading, where the class alone does not", () => {
  const line = "-vI-h -I -- -I -v --number 4";
  const result = "{ verbose: true, include: [ '-h', '--', '-v' ], number: 4, files: [] }\n";
  for (const name of ["Plain functions", "The class from full", "Lite", "Spec"]) {
    assert.deepEqual(appOf(STEPS[name])(line).stdout.replace(/\s/g, ""), result.replace(/\s/g, ""), name);
  }
  assert.deepEqual(appOf(STEPS["The class alone"])("--number 4 -Isrc"), complains('app: unexpected argument "-Isrc"'));
});

for (const name of ["functions-alone", "arguments-alone", "arguments", "lite-alone", "lite", "spec"]) {
  const code = read(`test-apps/compare/full-clis/${name}.js`);
  const app = appOf(code);

  test(`${name}: the full CLI does its job, and refuses every bad line`, () => {
    for (const [line, output] of Object.entries(GOOD_LINES)) assert.deepEqual(app(line), succeeds(`${output}\n`));
    for (const line of BAD_LINES) isRefused(app(line), /^app: (missing|invalid|unexpected|unknown) /);
    for (const line of ["constructor", "__proto__", "toString"]) isRefused(app(line), /^app: unknown command "/);
  });

  test(`${name}: the full CLI gives its version, and help for the root and for each command`, () => {
    assert.deepEqual(app("--version"), succeeds("app 1.0.0\n"));
    for (const key of ["-h", "--help"]) {
      printsHelp(app(key), /Usage: app .*<COMMAND>.*serve.*copy/s);
      printsHelp(app(`--version ${key}`), /Usage: app .*<COMMAND>/);
      printsHelp(app(`serve --open ${key}`), /Usage: app serve /);
      printsHelp(app(`serve ${key}`), /Usage: app serve .*--port.*--open/s);
      printsHelp(app(`copy ${key}`), /Usage: app copy .*--mode/s);
    }
  });

  test(`${name}: the full CLI gives neither where the line does not ask for it`, () => {
    for (const line of ["serve --port -h", "serve -width", "serv --help", "--version 2.0", "serve --port --version"]) {
      assert.equal(app(line).status, 2, line);
    }
  });

  test(`${name}: a bug in the full CLI keeps its stack trace`, () => {
    keepsStack(appOf(`console.log = () => { throw new Error("boom"); }; ${code}`)("serve"), /Error: boom/);
  });
}

test.run();
