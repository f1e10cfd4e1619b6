// A faulty declaration is refused in words that name the fault. So is what lite does not have.
import assert from "node:assert/strict";
import * as spec from "pico-argv/spec";
import * as lite from "pico-argv/spec/lite";
import { test } from "uvu";

const SEE_SPEC = ": see pico-argv/spec";

const specAccepts = (settingsOn) => {
  try {
    spec.command({ name: "tool", ...settingsOn(spec) });
    return true;
  } catch {
    return false;
  }
};

/** `settingsOn` gives the command's settings for an entry. */
const refused = (settingsOn, message, argv = []) => {
  const { parse } = lite.command({ name: "tool", ...settingsOn(lite) });
  for (const line of [argv, [...argv, "--help"]]) assert.throws(() => parse(line), { name: "TypeError", message });
  if (message.includes("spec")) assert.ok(specAccepts(settingsOn), `spec refuses it too: ${message}`);
};

const withField = (kind, keys, settings?) => (entry) => ({ fields: { a: entry[kind](keys, settings) } });
const withChild = (settingsOn) => (entry) => ({ commands: [entry.command({ name: "child", ...settingsOn(entry) })] });

test("a command's setting that only spec has is refused, in a child too", () => {
  const flags = "abbreviations booleanValues camelCase hidden lastWins longOnly stopAtFirstFree".split(" ");
  const lists = { aliases: ["b"], conflicts: [], requires: {}, requiresOne: [], completions: spec.completions };
  for (const [name, value] of [...flags.map((name) => [name, true]), ...Object.entries(lists)]) {
    const settingsOn = () => ({ [name]: value });
    for (const one of [settingsOn, withChild(settingsOn)]) refused(one, `unknown setting ${name}${SEE_SPEC}`);
  }
});

test("a field's setting that only spec has is refused on every kind, and on an option points to spec", () => {
  const flags = { hidden: true, lastWins: true, local: true, variadic: true };
  const texts = { complete: "file", delimiter: ",", env: "A", group: "G", hiddenKeys: ["-b"] };
  for (const [name, value] of Object.entries({ ...flags, ...texts })) {
    refused(withField("option", "--a", { multiple: true, [name]: value }), `unknown setting ${name}${SEE_SPEC}`);
    for (const kind of ["flag", "toggle", "count", "free"]) {
      refused(withField(kind, "--a", { [name]: value }), `unknown setting ${name}`);
    }
  }
});

test("a child's fields are checked by each line that depends on them, and cost the other lines nothing", () => {
  const settingsOn = ({ command, option }) => ({
    commands: [command({ name: "child", fields: { a: option("--a", { env: "A" }) } }), command({ name: "sound" })],
  });
  const message = `unknown setting env${SEE_SPEC}`;
  for (const argv of [["child"], ["help", "child"], ["--a", "sound"]]) refused(settingsOn, message, argv);
  refused((entry) => ({ ...settingsOn(entry), defaultCommand: "child" }), message);
  assert.equal(lite.command({ name: "tool", ...settingsOn(lite) }).parse(["sound"]).command.name, "sound");
});

test("a setting of another kind of field is refused", () => {
  refused(withField("flag", "--a", { required: true }), "unknown setting required");
  refused(withField("toggle", "--a", { default: true }), "unknown setting default");
  refused(withField("count", "--a", { negatable: true }), "unknown setting negatable");
  refused(withField("free", "A", { bare: true }), "unknown setting bare");
  refused(withField("free", "A", { hint: "B" }), "unknown setting hint");
});

test("a setting that needs another says which", () => {
  refused(withField("option", "--a", { greedy: true }), "missing bare for greedy a");
  for (const kind of ["flag", "option"]) {
    refused(withField(kind, "-a", { negatable: true }), "missing long key for negatable a");
  }
  refused(withField("toggle", "-a"), "missing long key for negatable a");
});

test("a text in place of the settings is refused as that", () => {
  for (const kind of ["flag", "toggle", "count", "option", "free"]) {
    refused(withField(kind, "--a", "Enable it"), "expected an object of settings");
  }
});

test("a malformed key is named, and so is a field with none", () => {
  for (const key of ["verbose", "-D, --dev", "-ab", "--", "--a=b", "--a b", "---a"]) {
    refused(withField("flag", key), `invalid key ${key}`);
    refused(withField("option", ["-o", key]), `invalid key ${key}`);
    refused(() => ({ version: "1", versionKeys: [key] }), `invalid key ${key}`);
  }
  for (const keys of [[], "", undefined]) refused(withField("flag", keys), "missing key for a");
  refused(withField("free", undefined), "missing key for a");
});

test("a key or a name that is there twice is named, with the child that has it", () => {
  refused(({ flag, option }) => ({ fields: { a: flag("-x"), b: option("-x") } }), "repeated -x");
  refused(withField("flag", ["-a", "-a"]), "repeated -a");
  refused(({ flag, toggle }) => ({ fields: { a: toggle("--a"), b: flag("--no-a") } }), "repeated --no-a");
  const flagged = withField("flag", "-a");
  refused((entry) => ({ ...flagged(entry), ...withChild(flagged)(entry) }), "repeated -a in child", ["child"]);
  refused(
    (entry) => ({ ...flagged(entry), ...withChild(flagged)(entry), defaultCommand: "child" }),
    "repeated -a in child",
  );
  refused(({ command }) => ({ commands: [command({ name: "b" }), command({ name: "b" })] }), "repeated b");
});

test("free arguments in an order that lite cannot read are refused, with a pointer to spec just where it can", () => {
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
      } else {
        refused(settingsOn, `invalid argument ${b} after ${a}${specAccepts(settingsOn) ? SEE_SPEC : ""}`);
      }
    }
  }
});

test("a shape that only spec has is refused", () => {
  const parent = withChild(() => ({}));
  refused(
    (entry) => ({ ...withField("free", "A")(entry), ...parent(entry) }),
    `invalid command child after [A]${SEE_SPEC}`,
  );
  refused(withChild(parent), `nested command child${SEE_SPEC}`, ["child"]);
  assert.throws(() => lite.command({ name: "a" }).help({ width: 40 }), { message: `unknown setting width${SEE_SPEC}` });
});

test("a field or a command of spec's is refused", () => {
  refused(() => ({ fields: { a: spec.flag("-a") } }), "invalid field a");
  refused(() => ({ commands: [spec.command({ name: "a" })] }), `nested command a${SEE_SPEC}`);
  assert.throws(() => spec.command({ name: "tool", fields: { a: lite.flag("-a") } }), /a is not a field/);
});

test("a child that JavaScript gives as bare settings, without `command`, is read and checked like any other", () => {
  const { parse } = lite.command({ name: "tool", commands: [{ name: "a", fields: { all: lite.flag("-a") } }] });
  assert.deepEqual(parse(["a", "-a"]), { command: { name: "a", fields: { all: true } } });
  refused(() => ({ commands: [{ name: "-a" }] }), "invalid command -a");
});

test("a name that cannot serve is refused", () => {
  const parent = withChild(() => ({}));
  refused((entry) => ({ fields: { command: entry.flag("-c") }, ...parent(entry) }), "invalid field command");
  refused(({ command }) => ({ commands: [command({ name: "-a" })] }), "invalid command -a");
  refused((entry) => ({ ...parent(entry), defaultCommand: "nope" }), "unknown command nope");
});

test("a command with no handler is refused, though every object has a member of its name", () => {
  for (const name of ["serve", "toString", "constructor", "__proto__"]) {
    const { dispatch } = lite.command({ name: "tool", commands: [lite.command({ name })] });
    assert.throws(() => dispatch({}, [name]), { name: "TypeError", message: `missing handler for ${name}` });
    assert.equal(dispatch({ [name]: () => 1 }, [name]), 1);
  }
});

test.run();
