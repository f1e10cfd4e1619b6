// The one error that `parse` throws for all the faults in a line.
import { ArgumentsError } from "../common/error.js";
import { clip, hintsFor } from "../common/hints.js";
import { spellingOf } from "../common/syntax.js";
import { usageOf } from "./help.js";
import { listed, listedKeysOf, namesOf } from "./keys.js";
import type { Match } from "./match.js";
import type { Scope } from "./scope.js";

/** More faults than this are only counted, so that the message stays short. */
const MOST_SHOWN = 20;

const describe = (problem: ArgumentsError, match: Match): string => {
  const { kind, message, value = "", index } = problem;
  const scope = match._scopeAt.get(index) as Scope;
  if (kind !== "unexpected argument") {
    return clip(message) + hintsFor(value, kind === "unknown command" ? listed(scope._children).flatMap(namesOf) : []);
  }
  const arg = match._argv[index as number];
  const hints = hintsFor(arg, /^[-–—]/.test(arg) ? listedKeysOf(scope) : []);
  // `-verbose` is one slip for `--verbose`, though each of its unknown letters is a fault.
  if (hints && arg !== value && arg[1] !== "-") return clip(new ArgumentsError(kind, { value: arg }).message) + hints;
  const key = spellingOf(value.split("=", 1)[0], scope.longOnly);
  if (scope._keys.has(key)) return clip(message) + "; options go before the free arguments and --";
  const below = scope._below.get(key);
  // Several children may have the key. The one that the line names is the one meant.
  return (
    clip(message) +
    (below && !below._slot.hidden
      ? "; it belongs after " + (match._scope._keys.get(key) ?? below)._slot._scope.name
      : hints)
  );
};

export const errorFor = (match: Match): ArgumentsError => {
  const { _problems: problems } = match;
  const shown = problems.slice(0, MOST_SHOWN).map((problem) => describe(problem, match));
  const lines = shown.filter((line, at) => line !== shown[at - 1] || problems[at].index !== problems[at - 1].index);
  const more = problems.length - shown.length;
  if (lines.length + more > 1) lines.unshift(`${lines.length + more} problems:`);
  if (more) lines.push(`and ${more} more`);
  const message = `${lines.join("\n  ")}\n\n${usageOf(match._scope)}`;
  return Object.assign(new ArgumentsError(problems[0].kind, problems[0]), { message, problems });
};
