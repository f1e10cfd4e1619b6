// All that spec takes from `process`. A browser has none, so there a program has to pass its own arguments.
import type { Variables } from "./result/result.js";
import type { Style } from "./show/rows.js";

export { envArgs } from "../common/env.js";

export const variables = (): Variables => globalThis.process?.env ?? {};

const bold: Style = (text) => "\x1b[1m" + text + "\x1b[22m";

/** The layout that suits standard output. */
export const terminalOf = (env: Variables): [width: number, style: Style] => {
  const { isTTY, columns } = globalThis.process?.stdout ?? {};
  const isBold = env.FORCE_COLOR ? !/^(0|false)$/.test(env.FORCE_COLOR) : isTTY && !env.NO_COLOR;
  // Only a terminal has columns, and one that does not know them says 0.
  return [Math.min(columns || 80, 100), isBold ? bold : String];
};
