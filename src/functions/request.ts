import type { Key } from "../common/syntax.js";
import type { Line } from "./line.js";

/**
 * Whether `-h` or `--help` is left in `args`, as a word of its own or as the only option. Call it in your `catch`, when
 * the queries have taken the options that they know.
 */
export const wantsHelp = <Listed extends Key>(args: Line<Listed>): boolean =>
  args._options.some(
    // Beside other letters that are left, the `h` is a part of a slip such as `-width`.
    ([key, value, , arg]) => value === undefined && ["-h", "--help"].includes(args._options.length > 1 ? arg : key),
  );
