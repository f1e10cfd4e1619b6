// A note holds no text, so an argument that an error does not quote has to come from the program's own line.
import { envArgs } from "../common/env.js";
import { looksLikeOption } from "../common/syntax.js";
import { type Asked, cut } from "./asked.js";
import { isTypable } from "./rewrite.js";

/** The query for an unknown key may be yet to come. */
const mayTakeNext = (arg: string, asked: Asked): boolean | undefined => {
  const [, last, value] = cut(arg, asked);
  return asked.has(last) ? asked.get(last)?.value && value === undefined : looksLikeOption(arg) && !arg.includes("=");
};

/** The arguments ahead of any `--`, with `""` for each that may be a value, or that is not fit to print. */
export const typedOptions = (asked: Asked): string[] => {
  const line = [...envArgs(), "--"];
  return line
    .slice(0, line.indexOf("--"))
    .map((arg, index) => (!isTypable(arg) || mayTakeNext(line[index - 1] ?? "", asked) ? "" : arg));
};
