// The one error that `parse` throws.
import { ArgumentsError } from "../common/error.js";
import { clip, hintsFor } from "../common/hints.js";
import { helpOf, usageOf } from "./help.js";
import type { Match } from "./match.js";
import { namesOf, type Scope } from "./scope.js";

/** More faults than this are only counted, so that the message stays short. */
const MOST_SHOWN = 20;

const namesFor = (kind: string, arg: string, scope: Scope): string[] => {
  if (kind === "unknown command") return scope._children.flatMap(namesOf);
  return kind === "unexpected argument" && /^[-–—]/.test(arg) ? [...scope._keys.keys()] : [];
};

const describe = (problem: ArgumentsError, match: Match, argv: readonly string[]): string => {
  const { kind, value = "", index } = problem;
  const arg = kind === "unexpected argument" ? argv[index as number] : value;
  const hints = hintsFor(arg, namesFor(kind, arg, match._scopeAt.get(index) as Scope));
  // `-verbose` is one slip for `--verbose`, though each of its unknown letters is a fault.
  const { message } = hints && arg !== value && arg[1] !== "-" ? new ArgumentsError(kind, { value: arg }) : problem;
  return clip(message) + hints;
};

/** The error for a request for help or the version, else for all the faults, if there is either. */
export const errorFor = (match: Match, argv: readonly string[]): ArgumentsError | undefined => {
  const { _request: request, _scope: scope, _problems: problems } = match;
  if (request) {
    const owner = scope._path.findLast((scope) => scope.version);
    const message = request === "help" ? helpOf(scope) : `${owner?.name} ${owner?.version}`;
    return Object.assign(new ArgumentsError(request), { message });
  }
  if (!problems.length) return;
  const shown = problems.slice(0, MOST_SHOWN).map((problem) => describe(problem, match, argv));
  const lines = shown.filter((line, at) => line !== shown[at - 1] || problems[at].index !== problems[at - 1].index);
  const more = problems.length - shown.length;
  if (lines.length + more > 1) lines.unshift(`${lines.length + more} problems:`);
  if (more) lines.push(`and ${more} more`);
  const message = `${lines.join("\n  ")}\n\n${usageOf(scope)}`;
  return Object.assign(new ArgumentsError(problems[0].kind, problems[0]), { message, problems });
};
