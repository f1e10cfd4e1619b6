// Answers a request for help, before any query has run.
import { ArgumentsError } from "../common/error.js";
import { keysOn } from "../common/page.js";
import { HELP_FLAGS, mayTakeNext, withoutFlags } from "../common/request.js";
import { withoutValue } from "../common/secret.js";
import type { Source } from "./dispatch.js";

/** The part of `Arguments` that `withHelp` uses, so that it may come from every entry. */
export type HelpSource = Source & { contains(keys: readonly ("-h" | "--help")[]): boolean };

export const answer = (page: string): ArgumentsError => Object.assign(new ArgumentsError("help"), { message: page });

/**
 * Throws if `args` may ask for help. Only a request that is certain gets the kind that exits with 0. `contains` has the
 * last word, since the parser alone knows whether it reads clusters, and with a list it knows each value.
 */
export const answerRequest = (args: HelpSource & { _valueKeys?: readonly string[] }, page: string): void => {
  const takesValue = keysOn(page + HELP_FLAGS);
  let doubt: { key: string; cause: string } | undefined;
  /** Whether the page says that this word is a value. */
  let isValue: unknown;
  /** The word ahead of this one, if that may take it. */
  let taker: string | false | undefined;
  for (const typed of args.remaining()) {
    const word = withoutFlags(typed, takesValue);
    const key = withoutValue(typed);
    if (typed === "--" && !(taker && args._valueKeys)) break;
    if (/^(-h|--help)$/.test(word)) {
      if (taker) doubt = { key, cause: "it may be a value for " + taker };
      else if (args.contains(["-h", "--help"])) throw answer(page);
    } else if (!isValue && /^-[^-=]*h/.test(word)) {
      doubt = { key, cause: "it has -h and other letters" };
    }
    const mayTake = args._valueKeys ? !taker && args._valueKeys.includes(word) : mayTakeNext(word, takesValue);
    isValue = mayTake && !taker && takesValue[word];
    taker = mayTake && key;
  }
  if (doubt && args.contains(["-h", "--help"])) {
    console.log(page);
    throw new ArgumentsError("ambiguous option", doubt);
  }
};
