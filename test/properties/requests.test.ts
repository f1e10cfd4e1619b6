// `wantsHelp` and `withHelp`, judged both ways: each plain request gets the page, and nothing but a request does.
// help.test.ts checks the judge against getopt.
import assert from "node:assert/strict";
import { withHelp } from "pico-argv/cli";
import { test } from "uvu";
import { entries } from "../support/entries.ts";
import { PAGES } from "../support/help-pages.ts";
import { everyLine, permutations, sampleOf } from "../support/lines.ts";
import { words } from "../support/process.ts";
import { read, valuesIn } from "../support/reference.js";

// Most of the time would go into stack traces.
Error.stackTraceLimit = 0;

const HELP = ["-h", "--help"];
const DECLARED = { flags: ["-v", "--verbose", "-f", ...HELP], valueKeys: ["-I", "--include", "--name"] };

const ORDERS = permutations([
  (args) => args.contains(["-v", "--verbose"]),
  (args) => args.contains("-f"),
  (args) => args.valuesFromStr(["-I", "--include"]),
  (args) => args.valueFromStr("--name"),
]);

/** What people have written when they add a request. */
const PARTS = [
  ...["-v", "--verbose", "-f", "a", "-5", "-I a", "--include -2h", "--name -1", "--name=-h"],
  ...["-vf", "-Ihome", "-Iv", "-fI a"],
].map(words);

const plainRequests = everyLine(3, PARTS)
  .flatMap((parts) => [...HELP, "-vh", "-hf"].map((request) => [...parts.flat(), request]))
  .map((line) => ({ line, needs: [...read(line, DECLARED).syntax] }));

const AWKWARD = words("-h --help -v -I --name a -- -x -5 -vh -vI -Iv -Ih -host");
const awkward = everyLine(4, AWKWARD).map((line) => ({
  line,
  isValid: !!read(line, DECLARED),
  // getopt reads on after a fault, so `-x --help` is a request too.
  isRequest: valuesIn(read(line, { ...DECLARED, goesOn: true }), HELP).length > 0,
}));

/** The other builds share the code of one of these. */
const BUILDS = entries
  .filter(({ syntax, name }) => name === "full" || (syntax.includes("eq") && syntax.length < 3))
  .flatMap((entry) =>
    entry.takesList ? [entry, { ...entry, name: `${entry.name} with its list`, list: DECLARED.valueKeys }] : [entry],
  );

const WHOLE_PAGES = Object.values(PAGES);

/** A page that leaves keys out may cost a request its answer, but must not make one up. */
const ALL_PAGES = [...WHOLE_PAGES, "Usage: app [OPTIONS]", "[-v] [-I <DIR>]", "[-f] --name <NAME>"];

/** Each line meets the pages in turn, and the next order of the queries starts one page further on. */
const inTurn = (pages, turn) => pages[turn % pages.length];

for (const { name, syntax, list, Arguments, wantsHelp } of BUILDS) {
  /** What the program on the class alone does with `line`. */
  const alone = (line, order, page) => {
    const args = Arguments.fromVec(line, list);
    try {
      for (const query of order) query(args);
      args.free();
      return "work";
    } catch {
      return wantsHelp(args, page) ? "help" : "fault";
    }
  };

  /** The same for `withHelp`, which decides before any query. */
  const helped = (line, page) => {
    const { log } = console;
    console.log = () => {};
    try {
      return withHelp(page, () => "work")(Arguments.fromVec(line, list));
    } catch (error) {
      return error.kind;
    } finally {
      console.log = log;
    }
  };

  test(`${name}: each plain request gets the page, in every order of the queries and in every style`, () => {
    const readable = plainRequests.filter(({ needs }) => needs.every((need) => syntax.includes(need)));
    sampleOf(readable, 300).forEach(({ line }, index) => {
      ORDERS.forEach((order, turn) => {
        const page = inTurn(WHOLE_PAGES, index + turn);
        if (alone(line, order, page) !== "help") assert.fail(`${line.join(" ")}, in order ${turn}, with\n${page}`);
      });
      assert.equal(helped(line, inTurn(WHOLE_PAGES, index)), "help", line.join(" "));
    });
  });

  test(`${name}: no other line gets it, and no request gets work`, () => {
    const seen = { help: 0, work: 0, fault: 0 };
    const withHelpKey = awkward.filter(({ line }) => line.some((word) => /^-.*h/.test(word)));
    sampleOf(withHelpKey, 1000).forEach(({ line, isValid, isRequest }, index) => {
      const check = (outcome, page) => {
        if (outcome === (isRequest ? "work" : "help")) assert.fail(`${outcome} for ${line.join(" ")}, with\n${page}`);
      };
      const page = inTurn(ALL_PAGES, index);
      const isWhole = WHOLE_PAGES.includes(page);
      for (const order of ORDERS) {
        const outcome = alone(line, order, page);
        seen[outcome]++;
        check(outcome, page);
        // The list leaves no doubt, even where a value looks like a key.
        if (list && isValid && isRequest && isWhole) assert.equal(outcome, "help", `${line}`);
      }
      // A handler may be called on a line that its build cannot read, and then refuses it.
      const isReadable = isValid && syntax.length === 3 && ((list && isWhole) || !line.includes("--"));
      if (!isRequest || isReadable) check(helped(line, page), page);
    });
    for (const [outcome, count] of Object.entries(seen)) assert.ok(count > 50, `${outcome}: ${count}`);
  });
}

test.run();
