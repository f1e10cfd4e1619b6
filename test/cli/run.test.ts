import assert from "node:assert/strict";
import { basename } from "node:path";
import { test } from "uvu";
import { complains, evaluate, evaluateAsScript, succeeds } from "../support/process.ts";

const IMPORTS = `
  import { Arguments, ArgumentsError, uint } from "pico-argv/full";
  import { run } from "pico-argv/cli";
  import { command, option } from "pico-argv/spec";
`;
const HELP = "Usage: tool [-v] [--force] --width=<PX> --größe\n  A well-known tool.\n  -h, --help";

const program = (body, settings = { name: "tool", help: HELP }) =>
  `${IMPORTS} await run(async () => { const args = Arguments.fromEnv(); ${body} }, ${JSON.stringify(settings)});`;

const tool = (...args) => evaluate(program('args.optValueFromStr("--width", uint); args.finish();'), args);
const unexpected = (arg, hints = "") => complains(`tool: unexpected argument "${arg}"${hints} (see --help)`);

test("a good line is left alone", () => {
  assert.deepEqual(evaluate(program("await 0; console.log(args.free());"), ["a"]), succeeds("[ 'a' ]\n"));
});

test("a typo gets one line with the nearest option", () => {
  for (const typo of ["--wdith", "--widt", "--widthh", "--witth", "--WIDTH", "-width", "--wdith=80"]) {
    const outcome = evaluate(program("args.finish();"), [typo]);
    assert.deepEqual(outcome, unexpected(typo, "; did you mean --width?"));
  }
  assert.deepEqual(tool("--göße"), unexpected("--göße", "; did you mean --größe?"));
});

test("when nothing is near, nothing is suggested", () => {
  for (const arg of ["--banana", "-x", "--known", "width"]) assert.deepEqual(tool(arg), unexpected(arg));
});

test("a missing argument shows the help's usage line", () => {
  for (const usage of ["Usage: copy <FROM> <TO>", "USAGE:\n  copy FROM TO", "usage: copy A B\n       copy A... DIR"]) {
    const settings = { name: "copy", help: `Copies files.\n\n${usage}\n  -h  Help` };
    const outcome = evaluate(program("args.freeFromStr();", settings));
    assert.deepEqual(outcome, complains(`copy: missing argument (see --help)\n\n${usage}`));
  }
  const outcome = evaluate(program("args.freeFromStr();", { name: "copy", help: "Copies files." }));
  assert.deepEqual(outcome, complains("copy: missing argument (see --help)"));
});

test("a pasted dash is named", () => {
  assert.deepEqual(tool("—force"), unexpected("—force", "; — is an em dash, not a hyphen; did you mean --force?"));
  assert.deepEqual(
    tool("--width", "–5"),
    complains(
      'tool: invalid value "–5" for --width: expected a whole number; – is an en dash, not a hyphen (see --help)',
    ),
  );
  assert.deepEqual(tool("a—b"), unexpected("a—b"));
});

test("without the help text there is no suggestion and no pointer", () => {
  const bare = (arg) => evaluate(program('args.finish(); args.valueFromStr("-n");', { name: "tool" }), arg);
  assert.deepEqual(bare(["--wdith"]), complains('tool: unexpected argument "--wdith"'));
  assert.deepEqual(bare([]), complains("tool: missing option -n"));
  assert.deepEqual(bare(["—force"]), complains('tool: unexpected argument "—force"; — is an em dash, not a hyphen'));
});

test("the name defaults to the script's, and is never the user's argument", () => {
  const code = `${IMPORTS} await run(() => Arguments.fromEnv().finish());`;
  assert.deepEqual(evaluate(code, ["x"]), complains(`${basename(process.execPath)}: unexpected argument "x"`));
  assert.deepEqual(evaluateAsScript(code, ["/bin/tool.js", "x"]), complains('tool.js: unexpected argument "x"'));
});

test("in packaged Electron, the name is the executable's", () => {
  const nameWith = (setup, argv) =>
    evaluate(`${IMPORTS} process.execArgv = []; process.argv = ${JSON.stringify(argv)}; ${setup};
      await run(() => Arguments.fromVec(["x"]).finish());`).stderr.split(":")[0];
  const electron = 'process.versions.electron = "1"';
  assert.equal(nameWith("", ["/opt/app", "--bad"]), "app");
  assert.equal(nameWith(electron, ["/opt/app", "/home/a.txt", "--bad"]), "app");
  assert.equal(nameWith(`${electron}; process.defaultApp = true`, ["/bin/electron", "main.js"]), "main.js");
  assert.equal(nameWith(`${electron}; process.env.ELECTRON_RUN_AS_NODE = 1`, ["/opt/app", "/opt/cli.js"]), "cli.js");
});

test("a huge or control-laden argument is cut short and made visible", () => {
  const huge = evaluate(program('Arguments.fromVec(["--widt" + "\\x1b".repeat(1e6)]).finish();'));
  assert.equal(huge.status, 2);
  assert.match(huge.stderr, /^tool: unexpected argument "--widt[\\u01b]{1,100}…[\\u01b]{1,200}" \(see --help\)\n$/);
  assert.deepEqual(tool("--x\x1b[2J\n\x9b"), unexpected("--x\\u001b[2J\\n%C2%9B"));
});

const SPEC = 'command({ name: "tool", version: "1.0", fields: { width: option("--width") } }).parse();';

test("help and version go to standard output", () => {
  assert.deepEqual(evaluate(program(SPEC), ["--version"]), succeeds("tool 1.0\n"));
  const { status, stdout, stderr } = evaluate(program(`process.exitCode = 3; ${SPEC}`), ["-h"]);
  assert.deepEqual({ status, stdout: stdout.split("\n")[0], stderr }, succeeds("Usage: tool [OPTIONS]"));
});

test("an error from spec is not given its hints twice", () => {
  assert.deepEqual(
    evaluate(program(SPEC), ["--wdith"]),
    complains(
      'tool: unexpected argument "--wdith"; did you mean --width?\n\nUsage: tool [OPTIONS]\nHelp:  tool --help',
    ),
  );
});

test("an error from lite is told as it is, under its command's name", () => {
  const body = '(await import("pico-argv/spec/lite")).command({ name: "small" }).parse();';
  const outcome = evaluate(program(body, { help: HELP }), ["--wdith"]);
  assert.deepEqual(outcome, complains('small: unexpected argument "--wdith"\n\nUsage: small\nHelp:  small --help'));
});

test("a fault keeps its exit code when nobody reads standard error", () => {
  const body = 'setImmediate(() => process.stderr.emit("error", new Error("write EPIPE"))); args.finish();';
  assert.deepEqual(evaluate(program(body), ["x"]), unexpected("x"));
});

test("a fault from spec starts with the outermost command's name, unless run is given one", () => {
  const body = 'command({ name: "outer", commands: [command({ name: "inner" })] }).parse();';
  const startWith = (settings) => evaluate(program(body, settings), ["inner", "-x"]).stderr.split(":")[0];
  assert.deepEqual([{}, { name: "other" }].map(startWith), ["outer", "other"]);
});

test.run();
