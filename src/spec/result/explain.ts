// Words one fault, with what the line and the declaration add to it.

import { commandList } from "../../common/commands.js";
import { ArgumentsError } from "../../common/error.js";
import { withoutValue } from "../../common/secret.js";
import { spellingOf } from "../../common/syntax.js";
import { hintsFor } from "../../common/typos.js";
import { visible } from "../../common/visible.js";
import { namesOf } from "../declare/declaration.js";
import { listed } from "../declare/field.js";
import { nameOf } from "../declare/keys.js";
import { homesOf, listedKeysOf, localAbove, type Place, withDefaults } from "../declare/place.js";
import { labelOf, type Reading, type Use } from "../read/reading.js";

const childrenFor = (use: Use | undefined) =>
  use?._mayBeName ? listed(withDefaults(use._place).flatMap((place) => place._children)) : [];

const namesFor = (use: Use | undefined): string[] => childrenFor(use).flatMap(namesOf);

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

/** Whether more letters follow this unknown one, as in `-file.txt`. Such an argument may not be meant as options at all. */
const startsText = ({ index, value }: ArgumentsError, { _uses: uses }: Reading): boolean => {
  const first = uses.findIndex((use) => use.index === index && use._label === value);
  return first >= 0 && uses[first + 1]?.index === index;
};

/** How to give such an argument to a free field, if one would get it from after `--`. */
const freeHintFor = (place: Place): string => {
  const { _frees: frees, _rest: rest, _children: children } = withDefaults(place).at(-1) as Place;
  if (!frees.length || rest || children.length) return "";
  return `; to give it as ${frees.map(nameOf).join(" or ")}, put it after --, and all options before`;
};

export const describe = (problem: ArgumentsError, reading: Reading, argv: readonly string[]): string => {
  const { kind, message, value = "", index } = problem;
  const use = reading._uses.find((use) => use.index === index);
  const arg = argv[index as number];
  if (kind === "unknown command" && !hintsFor(value, namesFor(use))) {
    return new ArgumentsError(kind, { value, cause: commandList(childrenFor(use).map(({ name }) => name)) }).message;
  }
  if (kind !== "unexpected argument" || !/^[-–—]/.test(arg)) return message + hintsFor(value, namesFor(use));
  const { _place: place } = use as Use;
  // With `longOnly` there are no clusters, so `-nme` is as near to `--name` as `--nme` is.
  const keyIn = (text: string) => spellingOf(text.split("=", 1)[0], place.longOnly);
  const hints = hintsFor(keyIn(arg), listedKeysOf(place));
  // `-verbose` is one slip for `--verbose`, though each of its unknown letters is a fault.
  if (hints && arg !== value && arg[1] !== "-")
    return new ArgumentsError(kind, { value: arg.split("=", 1)[0] }).message + hints;
  const key = keyIn(value);
  // A known key that was read as an option, such as the `h` of `-host`, has its reason already.
  if (place._keys.has(key))
    return message + (use?.kind === "free" ? "; options go before the free arguments and --" : "");
  const hint = homeHintFor(key, place, reading._place) || hints;
  if (hint || !startsText(problem, reading)) return message + hint;
  return (
    new ArgumentsError(kind, { value: withoutValue(arg), cause: "there is no option " + value }).message +
    freeHintFor(place)
  );
};

/** A mistyped command that a free field took is no fault in itself, but is likely the cause of the others. */
export const slipsIn = (problems: readonly ArgumentsError[], { _uses: uses }: Reading): string[] => {
  const use = uses.find((use) => use._field && use._mayBeName && hintsFor(use._texts[0], namesFor(use)));
  if (!use || problems.some(({ index }) => index === use.index)) return [];
  const [text] = use._texts;
  return [`${visible(JSON.stringify(withoutValue(text)))} was read as ${labelOf(use)}${hintsFor(text, namesFor(use))}`];
};
