// Prints the milliseconds that a program takes to declare its options and make its help: the first time, with its
// import or after it, or once the code is optimised.
import assert from "node:assert/strict";
import { median } from "../rounds.js";

const [parser, count, state] = process.argv.slice(2);
const NAMES = Array.from({ length: count }, (_, index) => `option-${index}`);
const HELP = "Sets one of the many things that this program lets you set, in a sentence that is long enough to wrap";

const JOBS = {
  async spec() {
    const { command, completions, option } = await import("pico-argv/spec");
    return () => {
      const fields = Object.fromEntries(NAMES.map((name) => [name, option(`--${name}`, { help: HELP })]));
      try {
        command({ name: "tool", completions, fields }).parse(["--help"]);
      } catch (error) {
        return error.message;
      }
    };
  },
  async commander() {
    const { Command } = await import("commander");
    return () =>
      NAMES.reduce((program, name) => program.option(`--${name} <value>`, HELP), new Command()).helpInformation();
  },
};

const start = performance.now();
const job = await JOBS[parser]();
const importTime = performance.now() - start;
// Help looks at standard output, which Node sets up on first use. Any program that prints pays for that.
process.stdout.write("");
const time = () => {
  const start = performance.now();
  const text = job();
  const elapsed = performance.now() - start;
  assert.ok(text.includes(NAMES.at(-1)));
  return elapsed;
};
console.log(
  state === "warm"
    ? median(Array.from({ length: 120 }, time).slice(60))
    : time() + (state === "whole" ? importTime : 0),
);
