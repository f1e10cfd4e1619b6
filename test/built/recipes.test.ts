// The recipes for `Arguments`, and what the manual says around them.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dispatch, withHelp } from "pico-argv/cli";
import { Arguments } from "pico-argv/full";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { blocksIn, sectionOf } from "../support/pages.ts";
import { complains, succeeds, words } from "../support/process.ts";
import { isRefused, logged, recipe } from "../support/recipes.ts";
import { scratch } from "../support/scratch.js";

const PAGE = "docs/recipes.md";

test("the Electron recipe is right in a packaged app, in an unpackaged one and under Node", () => {
  const electron = 'process.versions.electron = "1"';
  for (const before of [
    `${electron}; process.argv.splice(1, 1)`,
    `${electron}; process.defaultApp = true`,
    `${electron}; process.env.ELECTRON_RUN_AS_NODE = 1`,
    "",
  ]) {
    const app = recipe("docs/runtimes.md", "Packaged Electron", { before, after: "console.log(args.remaining())" });
    assert.deepEqual(logged(app("-v a")), ["-v", "a"]);
  }
});

test("the pnpm recipe drops its --, also after the script's own arguments", () => {
  const under = (agent) =>
    recipe("docs/runtimes.md", "What a launcher changes", {
      before: `process.env.npm_config_user_agent = "${agent}/10.0.0"`,
      after: 'console.log([args.contains("--dry-run"), args.free()])',
    });
  for (const line of ["-- --dry-run src", "src -- --dry-run", "src --dry-run"]) {
    assert.deepEqual(logged(under("pnpm")(line)), [true, ["src"]], line);
  }
  assert.deepEqual(logged(under("pnpm")("src -- -- --dry-run")), [false, ["src", "--dry-run"]]);
  assert.deepEqual(logged(under("npm")("src -- --dry-run")), [false, ["src", "--dry-run"]]);
});

const withFile = (bytes, ...more) => {
  const file = join(scratch(), "args.txt");
  writeFileSync(file, bytes);
  return recipe(PAGE, "Arguments from a file")([`@${file}`, ...more]);
};

test("the @file recipe reads a file however it was saved, or refuses it", () => {
  const text = "# --force\n--out 'Café day' \\\n  a.txt\n";
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const utf16 = () => Buffer.from(windows, "utf16le");
  for (const bytes of [text, text.trimEnd(), text.replaceAll("\n", "\r"), windows, utf16(), utf16().swap16()]) {
    assert.deepEqual(logged(withFile(bytes, "@")), { out: "Café day", force: false, files: ["a.txt", "@"] });
  }
  isRefused(withFile(Buffer.from(text, "latin1")), /^app: invalid value "@.*args.txt": .*utf-8.*\n$/);
  isRefused(withFile("--out 'a"), /^app: invalid value "@.*args.txt": unclosed quote/);
  assert.deepEqual(withFile("--froce"), complains('app: unexpected argument "--froce"; did you mean --force?'));
});

test("in an @file, a comment turns nothing on, and a quoted # is text", () => {
  const text = `  # don't --force\na#b "c # d" '#e' # --force\n'f\n# g'\n#--force`;
  assert.deepEqual(logged(withFile(text)), { force: false, files: ["a#b", "c # d", "#e", "f\n# g"] });
});

test("in an @file, a Windows path keeps its backslashes", () => {
  const paths = ["C:\\build\\out", "\\\\server\\share", "C:\\build\\"];
  const { out, files } = logged(withFile(`--out "C:\\Program Files\\"\r\n${paths.join("\r\n")}\r\n`));
  assert.deepEqual([out, files], ["C:\\Program Files\\", paths]);
});

/** A recipe that has its line in its text. It logs `names`, and runs on `argv` if that is given. */
const short = (heading, names, argv?, changes = {}) => {
  const [own] = blocksIn(sectionOf(PAGE, heading), "ts")[0].match(/(?<=fromVec\()\[.*\]/);
  return recipe(PAGE, heading, { changes: { [own]: argv ?? own, ...changes }, after: `console.log([${names}])` })();
};

const LISTS = "A comma list, and a `key=value` map";
const FILES = "At least one file";
const ZOD = "zod, valibot and arktype";

test("the short recipes give what their comments say", () => {
  for (const [heading, names, expected] of [
    [LISTS, "tags, [...defines]", [["a", "b", "c"], [["url", "/?x=1"]]]],
    ["A repeated option", "verbosity, width", [3, 120]],
    ["An optional value", "color, files", ["always", ["never", "a.txt"]]],
    ["True, false or unset", "minify", [false]],
    ["Passing unknown options on", "isBuild, forwarded", [true, ["--theirs", "x", "-Wbad"]]],
    [FILES, "files", [["a.txt", "b.txt"]]],
    ["Testing a parser", "", []],
    [ZOD, "port", [8080]],
  ]) {
    assert.deepEqual(logged(short(heading, names)), expected);
  }
});

test("the short recipes refuse a typo", () => {
  for (const heading of [LISTS, "A repeated option", "An optional value", "True, false or unset", FILES, ZOD]) {
    const line = heading === ZOD ? '["--port=1", "--typo"]' : '["--typo"]';
    assert.match(short(heading, "", line).stderr, /ArgumentsError: unexpected argument "--typo"/, heading);
  }
});

test("the short recipes refuse an empty value", () => {
  for (const [heading, args] of [
    [ZOD, ["--port=", "--port= ", "--port=0x50", "--port=65536"]],
    [LISTS, ["--tag=", "--tag=a,,b", "-D="]],
    ["An optional value", ["--color="]],
  ]) {
    for (const arg of args) assert.match(short(heading, "", `["${arg}"]`).stderr, /ArgumentsError: invalid value/, arg);
  }
});

test("the comma recipe cuts a glob's braces too", () => {
  assert.deepEqual(logged(short(LISTS, "tags", '["--tag", "*.{js,ts}"]')), [["*.{js", "ts}"]]);
});

test("the recipe for at least one file refuses a line with none", () => {
  for (const line of ["[]", '["--"]']) assert.match(short(FILES, "", line).stderr, /Error: missing argument FILE/);
  assert.deepEqual(logged(short(FILES, "files", '["--", "-a"]')), [["-a"]]);
});

test("on full, an optional value works while its key is off the list", () => {
  const changes = {
    '"pico-argv"': '"pico-argv/full"',
    "const files": 'const isDry = args.contains("--dry-run"); const files',
  };
  const colorIn = (line, list) =>
    short("An optional value", "color, isDry", `${JSON.stringify(words(line))}, ${list}`, changes);
  assert.deepEqual(logged(colorIn("--color --dry-run", "[]")), ["always", true]);
  assert.deepEqual(logged(colorIn("--color=never --dry-run", "[]")), ["never", true]);
  assert.match(colorIn("--color --dry-run", '["--color"]').stderr, /unexpected argument "--dry-run"/);
});

const prints = (app, outputs) => {
  for (const [line, output] of Object.entries(outputs)) {
    const { stdout, stderr } = app(line);
    assert.equal(stdout + stderr, `${output}\n`, line);
  }
};

const SUBCOMMANDS = "Subcommands with no helper";

test("subcommands with no helper are right on other lines too", () => {
  const db = recipe(PAGE, SUBCOMMANDS);
  prints(db, { up: "Went up by 1", "drop -- -t": "Dropped -t", "--quiet -h": "Usage: db [--quiet] <up|drop>" });
  for (const line of ["--quiet up", "drop t --quiet"]) assert.deepEqual(db(line), succeeds(""));
  for (const [line, message] of [
    ["constructor", 'unknown command "constructor"'],
    [[""], 'unknown command ""'],
    ["--quiet", "missing command: expected up or drop"],
    ["--steps 2 up", 'unexpected argument "--steps"'],
    ["drop t --steps 2", 'unexpected argument "--steps"'],
    ["up x", 'unexpected argument "x"'],
    ["drop", "missing argument TABLE"],
  ]) {
    assert.deepEqual(db(line), complains(`db: ${message}`));
  }
  const late = recipe(PAGE, SUBCOMMANDS, { changes: { "const up = (": "const up = async (" } });
  assert.deepEqual(late("up --steps"), complains("db: missing value for --steps"));
});

test("with a parser for each command, a key is a flag in one and takes a value in another", () => {
  prints(recipe("docs/syntax.md", "One key, two meanings"), {
    "build -f site.json a": '{"file":"site.json","targets":["a"]}',
    "build -f -f": '{"file":"-f","targets":[]}',
    "clean -f a": '{"force":true,"targets":["a"]}',
    "-f clean": 'app: unexpected argument "-f"',
  });
});

const COMMANDS = "Commands, global options and `--version`";

test("the recipe for --version leaves that key to a command that has it", () => {
  prints(recipe(PAGE, COMMANDS), {
    "--version": "db 1.0.0",
    "release --version 2.0": "Released 2.0",
    "--quiet release --help": "Usage: db release --version <N>",
    "--quiet help": "Usage: db [--quiet] [--version] <release>",
    "": "app: missing command: expected one of release (see --help)",
    "--versoin": 'app: unexpected argument "--versoin"; did you mean --version? (see --help)',
  });
});

test("a --version ahead of the command is refused, and not taken for the whole job", () => {
  const db = recipe(PAGE, COMMANDS);
  assert.deepEqual(db("--version 2.0 release"), complains('app: unexpected argument "2.0" (see --help)'));
  assert.deepEqual(db("--version release"), complains('app: unexpected argument "release" (see --help)'));
});

test("a global option that lacks its value is told in one line", () => {
  const db = recipe(PAGE, COMMANDS, { changes: { 'args.contains("--quiet")': 'args.optValueFromStr("--config")' } });
  assert.deepEqual(db("--config"), complains("app: missing value for --config"));
  assert.deepEqual(db("--config a release --version 2"), succeeds(""));
});

test("a command that loads late has a page, which does not load it", () => {
  const build = "data:text/javascript,console.log('loaded'); export default (args) => console.log(args.free())";
  prints(recipe(PAGE, "A command that loads late", { changes: { "./build.js": build } }), {
    "build -h": "Usage: app build",
    "help build": "Usage: app build",
    "build a": 'loaded\n["a"]',
  });
});

test("a value with an h asks for help, unless its key is listed", () => {
  for (const [key, value] of [
    ["--grep", "-h"],
    ["--sort", "-length"],
  ]) {
    const tool = withHelp("page", (args) => [args.valueFromStr(key), args.free()]);
    const argv = [key, value, "a.txt"];
    assert.equal(errorOf(() => tool(Arguments.fromVec(argv))).kind, "help");
    assert.deepEqual(tool(Arguments.fromVec(argv, [key])), [value, ["a.txt"]]);
  }
});

test("an option ahead of the command leads to the fallback, unless it is taken first", () => {
  const commands = { build: () => "built" };
  const [plain, finished, taken] = [0, 1, 2].map(() => Arguments.fromVec(["-v", "build"]));
  assert.deepEqual(
    dispatch(plain, commands, (args) => args.contains("-v") && args.free()),
    ["build"],
  );
  assert.equal(
    errorOf(() => dispatch(finished, commands, (args) => args.contains("-v") && args.finish())).value,
    "build",
  );
  assert.equal(taken.contains("-v") && dispatch(taken, commands, assert.fail), "built");
});

test.run();
