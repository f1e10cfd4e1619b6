// Prints the milliseconds that a program with 50 options takes, after its import, to declare them and make a text.
// With no job named, it prints their names.
import assert from "node:assert/strict";

const NAMES = Array.from({ length: 50 }, (_, index) => `option-${index}`);
const HELP = "Sets one of the many things that this program lets you set, in a sentence that is long enough to wrap";

const spec = async (...argv) => {
  const { command, completions, option } = await import("pico-argv/spec");
  return () => {
    const fields = Object.fromEntries(NAMES.map((name) => [name, option(`--${name}`, { help: HELP })]));
    try {
      command({ name: "tool", completions, fields }).parse(argv);
    } catch (error) {
      return error.message;
    }
  };
};

const commander = async () => {
  const { Command } = await import("commander");
  return () =>
    NAMES.reduce((program, name) => program.option(`--${name} <value>`, HELP), new Command()).helpInformation();
};

const JOBS = {
  "commander's help": commander,
  "spec's `--help`": () => spec("--help"),
  "spec's Tab, after `--`": () => spec("--completions=tab-request-1", "zsh", "tool --"),
};

const [name] = process.argv.slice(2);
if (name) {
  const job = await JOBS[name]();
  // Help looks at standard output, which Node sets up on first use. Any program that prints pays for that.
  process.stdout.write("");
  const start = performance.now();
  const text = job();
  console.log(performance.now() - start);
  assert.ok(text.includes("--option-49"));
} else {
  console.log(JSON.stringify(Object.keys(JOBS)));
}
