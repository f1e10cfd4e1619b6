// Runs the manual's recipes as they are printed, or with the changes that a user would make.
import assert from "node:assert/strict";
import { EOL } from "node:os";
import { asJavaScript, blocksIn, sectionOf } from "./pages.ts";
import { evaluateAsScript, words } from "./process.ts";

/**
 * The sample under `heading`, as a function of a command line. `changes` has texts to replace, and the code
 * `before` stands ahead of it.
 */
export const recipe = (page, heading, { changes = {}, before = "" } = {}) => {
  let code = blocksIn(sectionOf(page, heading), "ts")[0];
  for (const [text, replacement] of Object.entries(changes)) {
    assert.ok(code.includes(text), `${page}, "${heading}", no longer has ${text}`);
    code = code.replace(text, () => replacement);
  }
  // An object is logged as JSON, which never wraps.
  const logger = "const { log } = console; console.log = (x) => log(typeof x === 'string' ? x : JSON.stringify(x))";
  const program = `${logger}; ${before}; ${asJavaScript(code)}`;
  return (line = "") => evaluateAsScript(program, ["app", ...words(line)]);
};

/** The value that a recipe logged. */
export const logged = ({ status, stdout, stderr }) => {
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
};

/** Checks that a program ended on a bug, with a stack trace under the line that `heading` matches. */
export const keepsStack = ({ status, stderr }, heading, place = "") => {
  assert.equal(status, 1);
  assert.match(stderr, RegExp(`${heading.source}${EOL} +at ${place}`));
};

/** Checks that a recipe refused its line as `run` does, with no stack trace. */
export const isRefused = ({ status, stdout, stderr }, pattern) => {
  assert.deepEqual([status, stdout], [2, ""], stderr);
  assert.match(stderr, pattern);
};
