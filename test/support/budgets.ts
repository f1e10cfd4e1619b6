import assert from "node:assert/strict";

/** Checks each `[name, size, budget]`, all at once. `file` holds the budgets, and a size may be `noise` bytes off. */
export const assertBudgets = (file, weighed, noise = 0) => {
  const over = weighed
    .filter(([, size, budget]) => !(size <= budget + noise))
    .map(
      ([name, size, budget]) =>
        `${name} is ${size} B, over its ${budget} B; 2% of room would be ${Math.ceil(size * 1.02)} B.`,
    );
  const advice = `Try a simpler design first. If a fix or an agreed feature needs the bytes, raise the budget in ${file}.`;
  assert.ok(over.length === 0, [...over, advice].join("\n    "));
};
