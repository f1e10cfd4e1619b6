// Reads the arguments that are options.
import { ArgumentsError } from "../common/error.js";
import { spellingOf } from "../common/syntax.js";
import { commandNamed, refuse } from "./arguments.js";
import { candidatesFor } from "./keys.js";
import { addUse, type Match, report } from "./match.js";
import type { Meaning } from "./scope.js";

/** Takes the values of the key `typed`, which `text` follows in its argument. Gives the letters that are left. */
const readKey = (match: Match, index: number, typed: string, text: string, meaning?: Meaning): string => {
  const { _scope: scope } = match;
  const key = spellingOf(typed, scope.longOnly);
  // A child's option that comes too early takes its value along, lest that be called an unknown command.
  const isNameNext = !meaning && !text && commandNamed(match, match._argv[match._next]);
  const read = isNameNext ? undefined : (meaning ?? scope._below.get(key))?._read;
  const attached = read ? !!text : text[0] === "=";
  let values = attached ? [text.slice(1)] : [];
  try {
    if (read) values = read(match, text, typed);
    else if (attached) throw new ArgumentsError("unexpected value", { key: typed, value: values[0] });
  } catch (error) {
    if (meaning) report(match, error, index);
  }
  match._items.push({ kind: "option", key, values, index, field: meaning?._slot._name, attached });
  if (meaning)
    addUse(match, meaning._slot, { _label: typed, _texts: read ? values : [], index, _isOff: meaning._isOff });
  return attached ? "" : text;
};

/** Reads one long key, or the letters of a cluster. */
export const readOptions = (match: Match, index: number): void => {
  const { _keys: keys, longOnly } = match._scope;
  const arg = match._argv[index];
  // A huge cluster must not make a fault of every letter.
  const unknown: string[] = [];
  let request: Match["_request"];
  for (let text = arg.slice(1); text; ) {
    // A long name runs up to the `=`. A short one is one code point.
    const [name] = longOnly || arg[1] === "-" ? (/^-?.[^=]*/s.exec(text) as RegExpExecArray) : text;
    const typed = "-" + name;
    const candidates = candidatesFor(spellingOf(typed, longOnly), match._scope);
    const meaning = candidates[1] ? undefined : keys.get(candidates[0]);
    text = readKey(match, index, typed, text.slice(name.length), meaning);
    // The `h` of `-width` asks for nothing, since it may be a part of an unknown letter's value.
    if (!unknown.length) request ??= meaning?._slot._request;
    if (candidates[1]) {
      const cause = "could be " + candidates.join(" or ");
      report(match, new ArgumentsError("ambiguous option", { key: typed, cause }), index);
    } else if (!meaning && !unknown.includes(typed)) {
      unknown.push(typed);
      refuse(match, typed, index);
    }
  }
  // Nor does that of `-host`, if it is a slip for a field's long key.
  if (!unknown.length || !keys.get("-" + arg.split("=", 1)[0])?._slot._name) match._request ??= request;
};
