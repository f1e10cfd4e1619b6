import { command } from "pico-argv/spec";
import { errorOf } from "./errors.ts";
import { words } from "./process.ts";

/** Parses `line` with a command of these fields. */
export const parse = (fields, line, settings = {}) => command({ name: "tool", fields, ...settings }).parse(words(line));

/** The message of each problem in `line`. */
export const faultsOf = (fields, line, settings = {}) =>
  errorOf(() => parse(fields, line, settings)).problems.map((problem) => problem.message);
