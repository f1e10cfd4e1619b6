import ts from "typescript";

const WIDTH = 80;
/** A line break after one of these never changes what the code means. */
const BREAKS = [",", ";", "{", "?", ":", "&&", "||"];

const tokensOf = (code) => {
  const file = ts.createSourceFile("code.js", code, ts.ScriptTarget.Latest);
  const leavesOf = (node) => (ts.isToken(node) ? [node] : node.getChildren(file).flatMap(leavesOf));
  return leavesOf(file).map((node) => ({ node, text: node.getText(file), start: node.getStart(file), end: node.end }));
};

/** The minifier escapes the line breaks of a template, which would put a whole shell script on one line. */
const withRawBreaks = (code) =>
  tokensOf(code)
    .filter(({ node }) => ts.isTemplateLiteralToken(node))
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
  tokens.forEach(({ text, start }, index) => {
    const isFull = start - starts.at(-1) > WIDTH && BREAKS.includes(tokens[index - 1].text);
    if (isFull || text === "throw") starts.push(start);
  });
  return starts.map((start, index) => code.slice(start, starts[index + 1])).join("\n");
};
