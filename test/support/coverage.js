// Runs the tests under c8, and says the result in one line. Only a gap gets c8's table, which names the lines.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const c8 = (...args) =>
  spawnSync(process.execPath, ["node_modules/c8/bin/c8.js", ...args], { stdio: "inherit" }).status;

console.log("Running the tests again, for coverage");
if (c8("--reporter=json-summary", process.execPath, "test/support/run.js", "--coverage") !== 0) process.exit(1);

const { total } = JSON.parse(readFileSync(".build/coverage/coverage-summary.json", "utf8"));
const parts = ["lines", "branches", "functions"].map((name) => ({ name, ...total[name] }));
const isWhole = parts.every(({ covered, total }) => total > 0 && covered === total);
if (!isWhole) c8("report", "--reporter=text");
console.log(`Coverage: ${parts.map(({ name, covered, total }) => `${covered} of ${total} ${name}`).join(", ")}`);
process.exitCode = isWhole ? 0 : 1;
