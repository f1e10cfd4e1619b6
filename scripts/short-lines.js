import { parse, tokTypes } from "acorn";

const WIDTH = 80;
const { comma, semi, braceL, question, colon, logicalAND, logicalOR, _throw } = tokTypes;
/** A line break after one of these never changes what the code means. */
const BREAKS = [comma, semi, braceL, question, colon, logicalAND, logicalOR];

/**
 * Breaks minified code into short lines, and starts one at each `throw`, since Node prints the line that threw an
 * uncaught error. A bundler drops the breaks again. Terser's own limit leaves a long expression whole, and esbuild's
 * cuts strings in two.
 */
export const inShortLines = (code) => {
  const tokens = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
  const starts = [0];
  tokens.forEach(({ type, start }, index) => {
    const isFull = start - starts.at(-1) > WIDTH && BREAKS.includes(tokens[index - 1].type);
    if (isFull || type === _throw) starts.push(start);
  });
  return starts.map((start, index) => code.slice(start, starts[index + 1])).join("\n");
};
