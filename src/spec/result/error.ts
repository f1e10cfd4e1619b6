// The one error that `parse` throws for all the faults in a line.
import { ArgumentsError } from "../../common/error.js";
import { clip, hintsFor } from "../../common/hints.js";
import { spellingOf } from "../../common/syntax.js";
import { namesOf } from "../declare/declaration.js";
import { listed } from "../declare/field.js";
import { homesOf, listedKeysOf, localAbove, type Place, withDefaults } from "../declare/place.js";
import { labelOf, type Reading, type Use } from "../read/reading.js";

/** More faults than this are only counted, so that the message stays short. */
const MOST_SHOWN = 20;

const namesFor = (use: Use | undefined): string[] =>
  use?._mayBeName ? listed(withDefaults(use._place).flatMap((place) => place._children)).flatMap(namesOf) : [];

/** Where `key`, which is not known at `place`, would be. Of several commands, the one that the line names is meant. */
const homeHintFor = (key: string, place: Place, chosen: Place): string => {
  const local = localAbove(place, key);
  if (local?._isListed) {
    const next = place._path.slice(local._owner._path.length).find((step) => step._shownName);
    return "; it belongs before " + (next?.name ?? "the command");
  }
  const homes = homesOf(place, key).filter((home) => home._keys.get(key)?._isListed);
  const named = homes.filter((home) => chosen._path.includes(home));
  const paths = (named.length ? named : homes).map((home) =>
    home._path.slice(place._path.length).map((step) => step.name),
  );
  return paths.length ? "; it belongs after " + paths.map((path) => path.join(" ")).join(" or ") : "";
};

const describe = (problem: ArgumentsError, reading: Reading, argv: readonly string[]): string => {
  const { kind, message, value = "", index } = problem;
  const use = reading._uses.find((use) => use.index === index);
  const arg = argv[index as number];
  if (kind !== "unexpected argument" || !/^[-–—]/.test(arg)) return message + hintsFor(value, namesFor(use));
  const { _place: place } = use as Use;
  const hints = hintsFor(arg, listedKeysOf(place));
  // `-verbose` is one slip for `--verbose`, though each of its unknown letters is a fault.
  if (hints && arg !== value && arg[1] !== "-") return new ArgumentsError(kind, { value: arg }).message + hints;
  const key = spellingOf(value.split("=", 1)[0], place.longOnly);
  if (place._keys.has(key)) return message + "; options go before the free arguments and --";
  return message + (homeHintFor(key, place, reading._place) || hints);
};

/** A mistyped command that a free field took is no fault in itself, but is likely the cause of the others. */
const slipsIn = (problems: readonly ArgumentsError[], { _uses: uses }: Reading): string[] => {
  const use = uses.find((use) => use._field && use._mayBeName && hintsFor(use._texts[0], namesFor(use)));
  if (!use || problems.some(({ index }) => index === use.index)) return [];
  return [`${JSON.stringify(use._texts[0])} was read as ${labelOf(use)}${hintsFor(use._texts[0], namesFor(use))}`];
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
  const message = `${[...lines, ...slipsIn(problems, reading)].map(clip).join("\n  ")}\n\n${ending}`;
  return Object.assign(new ArgumentsError(problems[0].kind, problems[0]), {
    message,
    problems,
    program: reading._place._path[0].name,
  });
};
