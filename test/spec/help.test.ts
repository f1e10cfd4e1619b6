import assert from "node:assert/strict";
import { oneOf, uint } from "pico-argv";
import { command, count, flag, free, option } from "pico-argv/spec";
import { test } from "uvu";
import { errorOf } from "../support/errors.ts";
import { evaluate, succeeds } from "../support/process.ts";
import { matchesPage } from "../support/spec.ts";

const resize = command({
  name: "resize",
  version: "1.2.0",
  about: "Scale images, one at a time or a whole folder of them, and keep their proportions.\n\nIt never overwrites.",
  fields: {
    width: option(["--width", "-w"], { type: uint, required: true, hint: "PX", group: "Size", help: "The new width" }),
    drift: option("--keep-the-original-aspect-ratio-within", {
      hint: "PERCENT",
      group: "Size",
      help: "How far it may drift",
    }),
    verbose: count(["-v", "--verbose"], { help: "Say more" }),
    color: flag("--color", { negatable: true, default: true, help: "Colour the output" }),
    format: option("--format", {
      type: oneOf("png", "jpeg"),
      default: "png",
      env: "RESIZE_FORMAT",
      help: "What to write",
    }),
    progress: option("--progress", { type: oneOf("bar", "dots"), bare: "bar", hint: "STYLE" }),
    tags: option("--tag", { variadic: true, default: ["new", ""] }),
    quiet: flag("-q", { default: false }),
    dryRun: flag("--dry-run"),
    files: free("FILE", { multiple: true, required: true, help: "The images" }),
  },
});

const remote = command({
  name: "remote",
  about: "Manage the repositories that this one follows\nThis line is only on its own page.",
  fields: {
    name: free("NAME", { default: "origin" }),
    timeout: option("-t", { required: true, help: "Seconds to wait" }),
  },
});

const git = command({
  name: "git",
  fields: { directory: option("-C", { hint: "DIR", help: "Work in this directory" }) },
  commands: [remote, command({ name: "status", aliases: ["st"] })],
});

const japanese = command({
  name: "縮小",
  about: "画像を縮小します。フォルダを指定すると、その中のすべての画像を「同じ比率」で縮小します。",
  fields: {
    name: option("--名前", {
      hint: "文字",
      help: "出力ファイルの名前を指定します。省略すると、入力と同じ名前になります。",
    }),
    cafe: flag("--cafe\u0301", { help: "Combining marks take no room:\n  e\u0301e\u0301 a\u200bb" }),
    crab: flag(["-🦀", "--👩‍👩‍👧"], { help: "An emoji takes two columns, and so does 한" }),
  },
});

for (const [name, tool] of Object.entries({ resize, git, japanese })) {
  test(`the ${name} page at widths 40 and 80`, () => {
    matchesPage(`${name}-40`, tool.help({ width: 40 }));
    matchesPage(`${name}-80`, tool.help());
  });
}

test("a child's page has its path and its parent's options, wherever --help stands", () => {
  matchesPage("git-remote-80", errorOf(() => git.parse(["remote", "--help"])).message);
  matchesPage("git-remote-80", errorOf(() => git.parse(["-h", "remote"])).message);
});

test("usage is one line, and options is the table alone", () => {
  assert.equal(resize.usage(), "Usage: resize [OPTIONS] --width <PX> <FILE>...");
  assert.equal(command({ name: "true" }).usage(), "Usage: true");
  for (const layout of [undefined, { width: 40 }]) {
    const page = resize.help(layout);
    assert.equal(resize.options(layout), page.slice(page.indexOf("Arguments:")));
  }
});

test("at any width no line is too long, and no text is lost", () => {
  const lettersOf = (text) => text.replace(/\s/g, "");
  for (let width = 12; width <= 100; width += 4) {
    const page = resize.help({ width });
    for (const line of page.split("\n")) assert.ok(line.length <= width && !line.endsWith(" "), `${width}: ${line}`);
    assert.equal(lettersOf(page), lettersOf(resize.help()));
  }
});

test("longOnly keys are shown as declared", () => {
  const tool = command({ name: "tool", longOnly: true, fields: { host: option(["-host", "-h"]) } });
  assert.equal(tool.options(), "Options:\n  -h, -host <HOST>\n      --help        Print help");
});

test("a default that has no text is not shown", () => {
  const type = { fromStr: JSON.parse };
  const fields = { a: option("-a", { type, default: {} }), b: option("-b", { type, default: null }) };
  assert.doesNotMatch(command({ name: "tool", fields }).help(), /default/);
});

const pageOf = (settings, layout?) => command({ name: "tool", fields: { a: option("--a", settings) } }).help(layout);

test("no help needs Intl", () => {
  const code = `delete globalThis.Intl;
    const { command } = await import("pico-argv/spec");
    console.log(command({ name: "tool", about: "é e\u0301 画像 👩‍👩‍👧 🇯🇵" }).help({ width: 12 }).split("\\n\\n")[0]);`;
  assert.deepEqual(evaluate(code), succeeds("é e\u0301 画像 👩‍👩‍👧\n🇯🇵\n"));
});

test("colour codes and links have no width, and are never broken", () => {
  const bold = (text) => `\x1b[1;38:5:2m${text}\x1b[0m`;
  const link = (text, end) => `\x1b]8;;https://a.test/a-long/path 画像${end}${text}\x1b]8;;${end}`;
  const same = (text) => text;
  const settingsWith = (bold, link) => ({
    hint: bold("FILE"),
    help: `See ${link("the well-known/manual", "\x07")}, ${bold("or")}\n${bold("「画像」")}。${link("https://b.test/c", "\x1b\\")}`,
  });
  const styled = settingsWith(bold, link);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
  const escapes = /\x1b\[.*?m|\x1b].*?(\x07|\x1b\\)/g;
  for (let width = 12; width <= 80; width++) {
    const page = pageOf(styled, { width });
    assert.equal(page.replace(escapes, ""), pageOf(settingsWith(same, same), { width }));
    assert.deepEqual(page.match(escapes), (styled.hint + styled.help).match(escapes));
  }
});

test("text that is nothing but a colour code gives a page at any width", () => {
  for (const width of [80, 0, -1])
    assert.match(command({ name: "t", about: "\x1b[0m" }).help({ width }), /^.\[0m\n\nUsage: t/);
});

test("a control character in a default or a choice is shown as an escape", () => {
  const page = pageOf({ default: "\n", type: oneOf("\n", "\t\x1b\x85") });
  assert.ok(page.includes(String.raw`[default: \n] [possible values: \n, \t\u001b%C2%85]`), page);
});

test("each kind of wide character takes two columns, and what joins it none", () => {
  const columnOf = (hint) => pageOf({ hint }).split("\n").at(-1).indexOf("Print");
  for (const wide of [
    ..."\ufe10\ua960\u{17000}\u2329\u{1b001}\u{1f210}",
    "\u1112\u1161\u11ab",
    "👍🏽",
    "🇯🇵",
    "1\ufe0f\u20e3",
  ]) {
    assert.equal(columnOf(wide), columnOf("ab"), wide);
  }
});

test("an optional value shows whether it may stand apart", () => {
  assert.match(pageOf({ bare: true, greedy: true, negatable: true, hint: "HOST" }), /--a \[HOST\], --no-a\n/);
  assert.match(pageOf({ bare: true, hint: "HOST" }), /--a\[=<HOST>\]\n/);
});

test("the footer comes last, with its line breaks and indents", () => {
  const footer = "Examples:\n  tool  a    # one\n\n\ttool b";
  const { help, options } = command({ name: "tool", footer: `${footer}\n` });
  assert.equal(help(), `Usage: tool\n\n${options()}\n\n${footer}`);
});

test("a row tells of its delimiter, and of the listed fields that it conflicts with", () => {
  const fields = {
    tags: option(["-t", "--tag"], { multiple: true, delimiter: "," }),
    all: flag("-a"),
    file: free("FILE"),
    secret: flag("--secret", { hidden: true }),
  };
  const page = command({
    name: "tool",
    fields,
    conflicts: [
      ["tags", "all"],
      ["tags", "file", "secret"],
    ],
  }).help();
  assert.match(page, /--tag <TAG> +\[delimiter: ","\] \[conflicts with: -a, FILE\]\n +-a +\[conflicts with: --tag\]\n/);
});

const footerAt = (width, footer) => command({ name: "t", footer }).help({ width }).split("\n\n").at(-1);

test("an indented line keeps its indent when it wraps", () => {
  assert.equal(footerAt(20, "Try:\n    one two three four five"), "Try:\n    one two three\n    four five");
  assert.equal(footerAt(20, "\tfünf sechs sieben"), "\tfünf sechs\n\tsieben");
  assert.match(pageOf({ help: `A\n  ${"word ".repeat(14)}` }), /\n {17}word.*\n {17}word word\n/);
});

test("a URL stays whole, however narrow the page", () => {
  const url = "https://example.com/a-long/path/to/the-manual";
  for (const start of ["See", "Sí"]) assert.equal(footerAt(20, `${start} <${url}> now`), `${start}\n<${url}>\nnow`);
  assert.ok(pageOf({ default: url }, { width: 30 }).includes(url));
});

test("no line breaks at a no-break space", () => {
  for (const space of "\xa0\u202f\u2007") assert.equal(footerAt(12, `limit: 100${space}MB`), `limit:\n100${space}MB`);
});

test("a vowel sign beside its letter has a column, and so has a private-use icon", () => {
  for (const [hint, columns] of Object.entries({ किताब: 5, "\ue0a0": 1, "e\u0301": 1, "\u200b": 0 })) {
    const [, row, next] = command({ name: "t", fields: { a: option("--a-long-key", { hint, help: "A" }) } })
      .options()
      .split("\n");
    assert.equal(row.replace(hint, "x".repeat(columns)).indexOf("A"), next.indexOf("Print"), hint);
  }
});

test.run();
