// A faulty declaration is refused in words that name the fault. So is what lite does not have.
import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";

/** `settingsOn` gives the command's settings for an entry. */
const refused = (settingsOn, message, argv = []) => {
  const { parse } = lite.command({ name: "tool", ...settingsOn(lite) });
  for (const line of [argv, [...argv, "--help"]]) assert.throws(() => parse(line), { name: "TypeError", message });
};

const NEEDS_SPEC = ", which needs pico-argv/spec";

const withField = (kind, keys, settings?) => (entry) => ({ fields: { a: entry[kind](keys, settings) } });
const withChild = (settingsOn) => (entry) => ({ commands: [entry.command({ name: "child", ...settingsOn(entry) })] });

test("a command's setting that only spec has is refused, in a child too", () => {
  const flags = "abbreviations booleanValues camelCase hidden lastWins longOnly stopAtFirstFree".split(" ");
  const lists = { aliases: ["b"], conflicts: [], requires: {}, requiresOne: [], completions: spec.completions };
  for (const [name, value] of [...flags.map((name) => [name, true]), ...Object.entries(lists)]) {
    const settingsOn = () => ({ [name]: value });
    refused(settingsOn, `tool: unknown setting ${name}${NEEDS_SPEC}`);
    refused(withChild(settingsOn), `child: unknown setting ${name}${NEEDS_SPEC}`);
  }
});

test("a field's setting that only spec has is refused on every kind", () => {
  const flags = { hidden: true, lastWins: true, local: true, variadic: true };
  const texts = { complete: "file", delimiter: ",", env: "A", group: "G", hiddenKeys: ["-b"] };
  for (const [name, value] of Object.entries({ ...flags, ...texts })) {
    for (const kind of ["flag", "toggle", "count", "option", "free"]) {
      refused(withField(kind, "--a", { [name]: value }), `a: unknown setting ${name}${NEEDS_SPEC}`);
    }
  }
});

test("a child's fields are checked by each line that depends on them, and cost the other lines nothing", () => {
  const settingsOn = ({ command, option }) => ({
    commands: [command({ name: "child", fields: { a: option("--a", { env: "A" }) } }), command({ name: "sound" })],
  });
  const message = `a: unknown setting env${NEEDS_SPEC}`;
  for (const argv of [["child"], ["help", "child"], ["--a", "sound"]]) refused(settingsOn, message, argv);
  refused((entry) => ({ ...settingsOn(entry), defaultCommand: "child" }), message);
  assert.equal(lite.command({ name: "tool", ...settingsOn(lite) }).parse(["sound"]).command.name, "sound");
});

test("a setting of another kind of field is refused", () => {
  refused(withField("flag", "--a", { required: true }), "a: unknown setting required");
  refused(withField("toggle", "--a", { default: true }), "a: unknown setting default");
  refused(withField("count", "--a", { negatable: true }), "a: unknown setting negatable");
  refused(withField("free", "A", { bare: true }), "a: unknown setting bare");
  refused(withField("free", "A", { hint: "B" }), "a: unknown setting hint");
});

test("a setting that needs another says which", () => {
  refused(withField("option", "--a", { greedy: true }), "a: missing bare");
  for (const kind of ["flag", "option"]) {
    refused(withField(kind, "-a", { negatable: true }), "a: missing long key");
  }
  refused(withField("toggle", "-a"), "a: missing long key");
});

test("a setting that spec lacks too does not point there", () => {
  refused(withField("option", "--a", { requried: true }), "a: unknown setting requried");
  refused(() => ({ env: "A" }), "tool: unknown setting env");
});

test("a malformed key is named, and so is a field with none", () => {
  for (const key of ["verbose", "-D, --dev", "-ab", "--", "--a=b", "--a b", "---a"]) {
    refused(withField("flag", key), `a: invalid key ${key}`);
    refused(withField("option", ["-o", key]), `a: invalid key ${key}`);
    refused(() => ({ version: "1", versionKeys: [key] }), `version: invalid key ${key}`);
  }
  for (const keys of [[], "", undefined]) refused(withField("flag", keys), "a: missing key");
  refused(withField("free", undefined), "a: missing name");
});

test("a key or a name that is there twice is named, with the command that has it", () => {
  refused(({ flag, option }) => ({ fields: { a: flag("-x"), b: option("-x") } }), "tool: repeated -x");
  refused(withField("flag", ["-a", "-a"]), "tool: repeated -a");
  refused(({ flag, toggle }) => ({ fields: { a: toggle("--a"), b: flag("--no-a") } }), "tool: repeated --no-a");
  const flagged = withField("flag", "-a");
  refused((entry) => ({ ...flagged(entry), ...withChild(flagged)(entry) }), "child: repeated -a", ["child"]);
  refused(
    (entry) => ({ ...flagged(entry), ...withChild(flagged)(entry), defaultCommand: "child" }),
    "child: repeated -a",
  );
  refused(({ command }) => ({ commands: [command({ name: "b" }), command({ name: "b" })] }), "tool: repeated b");
});

test("free arguments in an order that lite cannot read are refused", () => {
  const forms = {
    "<#>": { required: true },
    "[#]": {},
    "<#>...": { required: true, multiple: true },
    "[#]...": { multiple: true },
  };
  const readable = ["<#> <#>", "<#> [#]", "<#> <#>...", "<#> [#]...", "[#] [#]", "[#] [#]..."];
  for (const first in forms) {
    for (const second in forms) {
      const settingsOn = ({ free }) => ({ fields: { a: free("A", forms[first]), b: free("B", forms[second]) } });
      const [a, b] = [first.replace("#", "A"), second.replace("#", "B")];
      if (readable.includes(`${first} ${second}`)) {
        assert.ok(
          lite
            .command({ name: "tool", ...settingsOn(lite) })
            .help()
            .includes(`${a} ${b}`),
        );
      } else if (first[0] === "[" && second[0] === "<") {
        refused(settingsOn, "b: unexpected required argument after an optional argument");
      } else {
        const isInSpec = `${first} ${second}` === "<#>... <#>";
        refused(settingsOn, `b: unexpected argument after a list${isInSpec ? NEEDS_SPEC : ""}`);
        const onSpec = () => spec.command({ name: "tool", ...settingsOn(spec) });
        if (isInSpec) onSpec();
        else assert.throws(onSpec, TypeError);
      }
    }
  }
});

test("a shape that only spec has is refused", () => {
  const parent = withChild(() => ({}));
  refused(
    (entry) => ({ ...withField("free", "A")(entry), ...parent(entry) }),
    `child: unexpected command after an argument${NEEDS_SPEC}`,
  );
  refused(withChild(parent), `child: unexpected nested command${NEEDS_SPEC}`, ["child"]);
  assert.throws(() => lite.command({ name: "a" }).help({ width: 40 }), {
    message: `a: unknown setting width${NEEDS_SPEC}`,
  });
});

test("a field or a command of spec's is refused", () => {
  refused(() => ({ fields: { a: spec.flag("-a") } }), "a: invalid field");
  refused(() => ({ commands: [spec.command({ name: "a" })] }), "a: invalid command");
  refused(() => ({ commands: [{ name: "a" }] }), "a: invalid command");
  assert.throws(() => spec.command({ name: "tool", fields: { a: lite.flag("-a") } }), /a is not a field/);
});

test("a name that cannot serve is refused", () => {
  const parent = withChild(() => ({}));
  refused(
    (entry) => ({ fields: { command: entry.flag("-c") }, ...parent(entry) }),
    "command: invalid name: the chosen command has it",
  );
  refused(({ command }) => ({ commands: [command({ name: "-a" })] }), "-a: invalid name");
  refused(({ free }) => ({ fields: { a: free("A"), 2: free("B") } }), "2: invalid name: a number changes the order");
  refused((entry) => ({ ...parent(entry), defaultCommand: "nope" }), "tool: unknown command nope");
});

test("a command with no handler is refused, though every object has a member of its name", () => {
  for (const name of ["serve", "toString", "constructor", "__proto__"]) {
    const { dispatch } = lite.command({ name: "tool", commands: [lite.command({ name })] });
    assert.throws(() => dispatch({}, [name]), { name: "TypeError", message: `${name}: missing handler` });
    assert.equal(dispatch({ [name]: () => 1 }, [name]), 1);
  }
});

test.run();
