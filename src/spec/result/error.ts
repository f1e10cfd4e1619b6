// The one error that `parse` throws for all the faults in a line.
import { ArgumentsError } from "../../common/error.js";
import { clip, hintsFor } from "../../common/hints.js";
import { spellingOf } from "../../common/syntax.js";
import { namesOf } from "../declare/declaration.js";
import { listed } from "../declare/field.js";
import { homesOf, listedKeysOf } from "../declare/place.js";
import type { Reading } from "../read/reading.js";

/** More faults than this are only counted, so that the message stays short. */
const MOST_SHOWN = 20;

const describe = (problem: ArgumentsError, reading: Reading, argv: readonly string[]): string => {
  const { kind, message, value = "", index } = problem;
  const { _place: place } = reading._uses.find((use) => use.index === index) ?? reading;
  if (kind !== "unexpected argument") {
    return clip(message) + hintsFor(value, kind === "unknown command" ? listed(place._children).flatMap(namesOf) : []);
  }
  const arg = argv[index as number];
  const hints = hintsFor(arg, /^[-–—]/.test(arg) ? listedKeysOf(place) : []);
  // `-verbose` is one slip for `--verbose`, though each of its unknown letters is a fault.
  if (hints && arg !== value && arg[1] !== "-") return clip(new ArgumentsError(kind, { value: arg }).message) + hints;
  const key = spellingOf(value.split("=", 1)[0], place.longOnly);
  if (place._keys.has(key)) return clip(message) + "; options go before the free arguments and --";
  const below = homesOf(place, key).at(-1)?._keys.get(key);
  // Several children may have the key. The one that the line names is the one meant.
  return (
    clip(message) +
    (below && !below._field.hidden
      ? "; it belongs after " + (reading._place._keys.get(key) ?? below)._owner.name
      : hints)
  );
};

/** `ending` follows the faults in the message. */
export const errorFor = (
  problems: readonly ArgumentsError[],
  reading: Reading,
  argv: readonly string[],
  ending: string,
): ArgumentsError => {
  const shown = problems.slice(0, MOST_SHOWN).map((problem) => describe(problem, reading, argv));
  const lines = shown.filter((line, at) => line !== shown[at - 1] || problems[at].index !== problems[at - 1].index);
  const more = problems.length - shown.length;
  if (lines.length + more > 1) lines.unshift(`${lines.length + more} problems:`);
  if (more) lines.push(`and ${more} more`);
  const message = `${lines.join("\n  ")}\n\n${ending}`;
  return Object.assign(new ArgumentsError(problems[0].kind, problems[0]), { message, problems });
};
