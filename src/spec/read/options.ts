// Reads one argument that is an option: a long key, or the letters of a cluster.
import { ArgumentsError } from "../../common/error.js";
import { spellingOf } from "../../common/syntax.js";
import { homesOf, type KnownKey, listedKeysOf, localAbove, type Place, spelledOut } from "../declare/place.js";
import { isName, isOption, type Position, type Reads } from "./position.js";
import { askedBy, type Use } from "./reading.js";

/** The keys that start with `key`. Two aliases are not ambiguous, so only the first counts. */
const keysStartingWith = (key: string, place: Place): string[] => {
  const prefix = place.longOnly ? key.replace(/^--?/, "--") : key;
  const keys = /^--./.test(prefix) ? listedKeysOf(place).filter((key) => key.startsWith(prefix)) : [];
  const known = keys.map((key) => place._keys.get(key) as KnownKey);
  return keys.filter(
    (_, index) =>
      index ===
      known.findIndex(({ _field, _isOff }) => _field === known[index]._field && _isOff === known[index]._isOff),
  );
};

const valuesOf = (key: KnownKey | undefined, attached: string, at: Position): string[] | undefined =>
  key && !key._isOff ? (key._field._kind as Reads)._take?.(key, attached, at) : undefined;

/** An option that comes too early or too late takes its value along, lest that be blamed too. */
const strayValuesOf = (key: string, attached: string, at: Position): string[] | undefined => {
  const next = at._argv[at._index + 1];
  // It is no key here, so it cannot have what means something here, such as `--help`.
  if (!attached && (next === undefined || isOption(next, at._place) || isName(next, at))) return;
  return valuesOf(localAbove(at._place, key) ?? homesOf(at._place, key)[0]?._keys.get(key), attached, at);
};

/** Reads the key `typed`, which `text` follows in its argument. */
const readKey = (typed: string, text: string, at: Position): Use => {
  const { _place: place } = at;
  const key = spellingOf(typed, place.longOnly);
  const candidates = place.abbreviations && !place._keys.has(key) ? keysStartingWith(key, place) : [key];
  const known = candidates[1] ? undefined : (place._keys.get(candidates[0]) ?? spelledOut(place, key));
  const field = known?._field;
  const taken = known ? valuesOf(known, text, at) : strayValuesOf(key, text, at);
  const isAttached = taken ? !!text : text[0] === "=";
  const texts = taken ?? (isAttached ? [text.slice(1)] : []);
  let problem: ArgumentsError | undefined;
  if (candidates[1]) {
    problem = new ArgumentsError("ambiguous option", { key: typed, cause: "could be " + candidates.join(" or ") });
  } else if (field && taken) {
    problem = (field._kind as Reads)._refuse?.(field, texts, typed);
  } else if (field && isAttached) {
    problem = new ArgumentsError("unexpected value", { key: typed, value: texts[0] });
  }
  return {
    kind: "option",
    index: at._index,
    _place: place,
    _field: field,
    _label: typed,
    _texts: texts,
    _isAttached: isAttached,
    _isOff: known?._isOff,
    _problem: problem,
  };
};

/** A use for each key in the argument. Only the last can have values. */
export const readOptions = (at: Position): Use[] => {
  const arg = at._argv[at._index];
  // A long name runs up to the `=`, and a short one is one code point.
  const isLong = at._place.longOnly || arg[1] === "-";
  const uses: Use[] = [];
  for (let text = arg.slice(1); text && !uses.at(-1)?._isAttached; ) {
    const end = isLong ? text.indexOf("=", arg[1] === "-" ? 2 : 1) : (text.codePointAt(0) as number) > 0xffff ? 2 : 1;
    const name = end < 0 ? text : text.slice(0, end);
    text = text.slice(name.length);
    uses.push(readKey("-" + name, text, at));
  }
  return uses;
};

export const isUnknown = (use: Use): boolean => !use._field && !use._problem;

/** The use of a built-in option among the `uses` of one argument, unless that is faulty or has an unknown letter. */
export const builtInOf = (uses: readonly Use[]): Use | undefined => {
  const builtIns = uses.filter(({ _field: field }) => field && field._name === undefined);
  const builtIn = builtIns.find((use) => askedBy(use) === "help") ?? builtIns[0];
  if (builtIn && !builtIn._problem && !uses.some(isUnknown)) return builtIn;
};
