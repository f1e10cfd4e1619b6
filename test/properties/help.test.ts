// The promise, for help: a program exits with 0 only if it has done what getopt reads in the line.
import assert from "node:assert/strict";
import { test } from "uvu";
import { getopt, withGetopt } from "../support/getopt.ts";
import { programOf } from "../support/in-process.ts";
import { everyLine, sampleOf } from "../support/lines.ts";
import { words } from "../support/process.ts";
import { read, valuesIn } from "../support/reference.js";
import { STEPS } from "../support/steps.ts";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

const HELP = ["-h", "--help"];
const DECLARED = { flags: ["-v", "--verbose", ...HELP], valueKeys: ["-I", "--include", "--number"] };
const WORDS = words(
  "-h --help -v -I --number --number=1 1 -- -x -5 -vh -hv -vI -hI -Ih -Ihome -width --help=1 --include=-h -I=a",
);

/** getopt reads on after a fault, so `--bogus --help` is a request too. */
const asksForHelp = (reading) => valuesIn(reading, HELP).length > 0;
const isRequest = (line) => asksForHelp(read(line, { ...DECLARED, goesOn: true }));

withGetopt("the judge finds a request just where util-linux getopt does", () => {
  const lines = [...everyLine(2, WORDS), ...sampleOf(everyLine(3, WORDS), 500)];
  const answers = getopt(lines, { ...DECLARED, goesOn: true }).map(asksForHelp);
  for (const [index, line] of lines.entries()) assert.equal(isRequest(line), answers[index], line.join(" "));
});

const lines = [...everyLine(2, WORDS), ...sampleOf(everyLine(4, WORDS), 6000)];

const programs = {
  ...STEPS,
  "The class from full, with no list": STEPS["The class alone"].replace('"pico-argv"', '"pico-argv/full"'),
  "Full with cli, with no list": STEPS["The class with cli"].replace('"pico-argv"', '"pico-argv/full"'),
  "Full with cli": STEPS["The class with cli"]
    .replace('"pico-argv"', '"pico-argv/full"')
    .replace("fromEnv()", `fromEnv(${JSON.stringify(DECLARED.valueKeys)})`),
};

for (const [name, code] of Object.entries(programs)) {
  test(`${name}: help with 0 only on a request, and work only on a line with none`, async () => {
    const app = await programOf(code);
    const seen = { help: 0, work: 0 };
    for (const line of lines) {
      const {
        status,
        output: [output],
      } = await app(line);
      const isPlain = HELP.includes(line[0]);
      if (status !== 0 && !isPlain) continue;
      const isHelp = status === 0 && typeof output === "string" && output.startsWith("Usage: ");
      assert.equal(isHelp, isRequest(line), line.join(" "));
      if (!isHelp) assert.deepEqual(output.include, valuesIn(read(line, DECLARED), ["-I", "--include"]));
      seen[isHelp ? "help" : "work"]++;
    }
    assert.ok(seen.help > 500 && seen.work > 20, JSON.stringify(seen));
  });
}

test.run();
