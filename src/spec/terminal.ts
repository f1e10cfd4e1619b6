import { helpOf } from "./help.js";
import type { Scope } from "./scope.js";

const bold = (text: string): string => "\x1b[1m" + text + "\x1b[22m";

/** The help page as it suits standard output. */
export const terminalHelpOf = (scope: Scope): string => {
  // A browser has no `process`.
  const { stdout, env } = globalThis.process ?? {};
  const isBold = env?.FORCE_COLOR ? !/^(0|false)$/.test(env.FORCE_COLOR) : stdout?.isTTY && !env.NO_COLOR;
  // Only a terminal has columns, and one that does not know them says 0.
  return helpOf(scope, Math.min(stdout?.columns || 80, 100), isBold ? bold : String);
};
