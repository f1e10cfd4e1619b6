import type { Style } from "./rows.js";

const bold: Style = (text) => `\x1b[1m${text}\x1b[22m`;

/** The width and the style that suit standard output. Either may be left to its default. */
export const terminalLayout = (): [width: number | undefined, style: Style | undefined] => {
  // A browser has no `process`.
  const { stdout, env } = globalThis.process ?? {};
  const forced = env?.FORCE_COLOR;
  const isBold = forced ? !/^(0|false)$/.test(forced) : stdout?.isTTY && !env.NO_COLOR;
  // Only a terminal has columns, and one that does not know them says 0.
  return [Math.min(stdout?.columns, 100) || undefined, isBold ? bold : undefined];
};
