import { parse, tokTypes } from "acorn";

const WIDTH = 80;
const { comma, semi, braceL, question, colon, logicalAND, logicalOR, template, _throw } = tokTypes;
/** A line break after one of these never changes what the code means. */
const BREAKS = [comma, semi, braceL, question, colon, logicalAND, logicalOR];

const tokensOf = (code) => {
  const tokens = [];
  parse(code, { ecmaVersion: "latest", sourceType: "module", onToken: tokens });
  return tokens;
};

/** The minifier escapes the line breaks of a template, which would put a whole shell script on one line. */
const withRawBreaks = (code) =>
  tokensOf(code)
    .filter(({ type }) => type === template)
    .reduceRight((code, { start, end }) => {
      const text = code.slice(start, end).replace(/\\./g, (pair) => (pair === "\\n" ? "\n" : pair));
      return code.slice(0, start) + text + code.slice(end);
    }, code);

/**
 * Breaks minified code into short lines, and starts one at each `throw`, since Node prints the line that threw an
 * uncaught error. A bundler drops the breaks again. Terser's own limit leaves a long expression whole, and esbuild's
 * cuts strings in two.
 */
export const inShortLines = (minified) => {
  const code = withRawBreaks(minified);
  const tokens = tokensOf(code);
  const starts = [0];
  tokens.forEach(({ type, start }, index) => {
    const isFull = start - starts.at(-1) > WIDTH && BREAKS.includes(tokens[index - 1].type);
    if (isFull || type === _throw) starts.push(start);
  });
  return starts.map((start, index) => code.slice(start, starts[index + 1])).join("\n");
};
