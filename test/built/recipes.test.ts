// The recipes for the class and the functions, on other lines than those that they show.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import { programOf } from "../support/in-process.ts";
import { read, sampleIn, sectionOf } from "../support/pages.ts";
import { complains, evaluateAsScript, succeeds, words } from "../support/process.ts";
import { isRefused, logged, recipe } from "../support/recipes.ts";
import * as reference from "../support/reference.js";
import { scratch } from "../support/scratch.js";

const PAGE = "docs/recipes.md";

const withFile = (bytes, ...more) => {
  const file = join(scratch(), "args.txt");
  writeFileSync(file, bytes);
  return recipe(PAGE, "Arguments from a file")([`@${file}`, ...more]);
};

test("the @file recipe reads UTF-8 however it was saved, and says that anything else is not UTF-8", () => {
  const text = "# --force\n--color 'Café au lait' \\\n  a.txt\n";
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const bytes of [text, text.trimEnd(), text.replaceAll("\n", "\r"), windows]) {
    assert.deepEqual(logged(withFile(bytes, "@")), { color: "Café au lait", force: false, files: ["a.txt", "@"] });
  }
  for (const bytes of ["", "\ufeff", "\r\n"]) assert.deepEqual(logged(withFile(bytes)), { force: false, files: [] });
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (const bytes of [Buffer.from(text, "latin1"), utf16(windows), utf16(windows).swap16(), utf16("--force")]) {
    isRefused(withFile(bytes), /^app: invalid value "@.*args.txt": .*utf-8.*\n$/i);
  }
  isRefused(
    withFile("# a\r\n--color 'hunter2"),
    /^app: invalid value "@.*args.txt": unclosed quote: [^:]* line 2, column 9\n$/,
  );
});

test("in an @file, only a whole line is a comment, and a # elsewhere is text or an error", () => {
  const text = `  # don't --force\n--color #fff\na#b "c # d"\n'#e' 'f\n# g'\n#--force`;
  assert.deepEqual(logged(withFile(text)), { color: "#fff", force: false, files: ["a#b", "c # d", "#e", "f\n# g"] });
  isRefused(withFile("a.txt # not with --force"), /: a comment needs a line of its own\n$/);
});

test("after a --, on the line or in a file, a word with an @ is no file", () => {
  assert.deepEqual(logged(withFile("a", "--", "@acme/pkg")).files, ["a", "@acme/pkg"]);
  assert.deepEqual(logged(withFile("a --", "@acme/pkg")).files, ["a", "@acme/pkg"]);
});

test("in an @file, a Windows path keeps its backslashes", () => {
  const paths = ["C:\\build\\out", "\\\\server\\share", "C:\\build\\"];
  const { files } = logged(withFile(`"C:\\Program Files\\"\r\n${paths.join("\r\n")}\r\n`));
  assert.deepEqual(files, ["C:\\Program Files\\", ...paths]);
});

test("the small idioms refuse a typo and an empty value", () => {
  const app = recipe(PAGE, "Small idioms");
  isRefused(app("a --typo"), /unexpected argument "--typo"/);
  for (const arg of ["--tag=", "--tag=a,,b", "--color=", "-w="]) isRefused(app([arg, "a"]), /invalid value/);
});

test("on full, an optional value works while its key is off the list", () => {
  const changes = { '"pico-argv"': '"pico-argv/full"', "fromEnv()": 'fromEnv(["-w", "--tag"])' };
  const app = recipe(PAGE, "Small idioms", { changes });
  assert.deepEqual(
    ["--color -vv a", "--color=never a"].map((line) => logged(app(line)).color),
    ["always", "never"],
  );
});

const TOOLS = {
  "the class": sampleIn(sectionOf(PAGE, "Subcommands")),
  "the functions": sampleIn(read("docs/functions.md")),
};

for (const [name, code] of Object.entries(TOOLS)) {
  test(`subcommands on ${name} are right on other lines too`, () => {
    const db = (line) => evaluateAsScript(code, ["db", ...words(line)]);
    assert.deepEqual(db("drop -- -h"), succeeds("Dropped -h\n"));
    assert.match(db("-h").stdout, /^Usage: db .*<up\|drop>\n$/);
    for (const [line, message] of [
      ["constructor", 'unknown command "constructor"'],
      [[""], 'unknown command ""'],
      ["dorp --help", 'unknown command "dorp"'],
      ["", "missing command: expected up or drop"],
      ["drop t --steps 2", 'unexpected argument "--steps"'],
      ["drop t u", 'unexpected argument "u"'],
      ["up --steps -h", 'invalid value "-h" for --steps: expected a whole number'],
    ]) {
      assert.deepEqual(db(line), complains(`db: ${message}`));
    }
  });
}

test("the fault of an async command is caught too", () => {
  const db = recipe(PAGE, "Subcommands", { changes: { "const up = (": "const up = async (" } });
  assert.deepEqual(db("up --steps"), complains("db: missing value for --steps"));
});

test("the sample for cli gives its version for nothing but a line that asks", () => {
  const db = (line) => evaluateAsScript(sampleIn(read("docs/cli.md")), ["db", ...words(line)]);
  assert.deepEqual(db("--quiet up a"), succeeds(""));
  for (const line of ["--version 2.0", "--version up", "up a --version", "", "--versoin"]) isRefused(db(line), /^db: /);
});

const HELP = ["-h", "--help"];

/** What the wrapper should log for `argv`, from the reference parser's reading of each part. */
const expectedFor = (argv) => {
  const outer = reference.read(argv, { flags: [...HELP, "-q"], valueKeys: [], stopAtFirstFree: true });
  if (!outer) return;
  if (reference.valuesIn(outer, HELP).length) return ["Usage: app [-q] <exec>"];
  const [name, ...rest] = outer.free;
  const inner = name === "exec" && reference.read(rest, { flags: HELP, valueKeys: ["--env"], stopAtFirstFree: true });
  if (!inner) return;
  if (reference.valuesIn(inner, HELP).length) return ["Usage: app exec [--env <VAR>]... <PROGRAM>..."];
  const isQuiet = reference.valuesIn(outer, ["-q"]).length > 0;
  return inner.free.length ? [isQuiet, reference.valuesIn(inner, ["--env"]), inner.free] : undefined;
};

test("on seeded lines with slips, a command that runs another does what the reference parser reads, or fails", async () => {
  const app = await programOf(sampleIn(sectionOf(PAGE, "A command that runs another")));
  const awkward = fc.constantFrom(...words("-shell -help -1h -h=1 --hlep -x -h --help -qh -q --env -- - -5 exec"), "");
  const partOf = (plain) =>
    fc.array(fc.oneof({ weight: 2, arbitrary: fc.constantFrom(...words(plain)) }, awkward), { maxLength: 3 });
  const line = fc.tuple(partOf("-q"), fc.constant("exec"), partOf("--env=A=1 --env ls"), partOf("df -h a"));
  const seen = { string: 0, boolean: 0 };
  for (const parts of fc.sample(line, { seed: 1, numRuns: 5000, unbiased: true })) {
    const { status, output } = await app(parts.flat());
    if (status === 2) continue;
    assert.deepEqual(output, expectedFor(parts.flat()), JSON.stringify(parts));
    seen[typeof output[0]]++;
  }
  assert.ok(seen.string > 100 && seen.boolean > 100, JSON.stringify(seen));
});

test.run();
