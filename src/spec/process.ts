// All that spec takes from `process`. A browser has none, so there a program has to pass its own arguments.
import type { Variables } from "./result/result.js";
import type { Style } from "./show/rows.js";

export { envArgs } from "../common/env.js";

export const variables = (): Variables => globalThis.process?.env ?? {};

const bold: Style = (text) => "\x1b[1m" + text + "\x1b[22m";

type Deno = { permissions: { querySync(what: { name: "env"; variable: string }): { state: string } } };

/** Deno stops to ask for a variable that it has no permission to read, and a page's layout is not worth that. */
const mayRead = (variable: string): boolean =>
  ((globalThis as { Deno?: Deno }).Deno?.permissions.querySync({ name: "env", variable }).state ?? "granted") ===
  "granted";

/** The layout that suits standard output. */
export const terminalOf = (env: Variables): [width: number, style: Style] => {
  const { isTTY, columns } = globalThis.process?.stdout ?? {};
  // Any program may read `NO_COLOR` and `FORCE_COLOR`.
  const guarded = (name: string) => (env !== variables() || mayRead(name)) && env[name];
  const wantsNoColor = env.NO_COLOR || guarded("NODE_DISABLE_COLORS") || guarded("TERM") === "dumb";
  // These are the values that Node takes for on.
  const isBold = env.FORCE_COLOR === undefined ? isTTY && !wantsNoColor : /^([123]|true|)$/.test(env.FORCE_COLOR);
  // A terminal that does not know its columns says 0.
  const width = isTTY && (columns || Number(guarded("COLUMNS")));
  return [width && width > 0 ? Math.min(width, 100) : 80, isBold ? bold : String];
};
