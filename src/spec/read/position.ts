// Where the reader stands, and what a word would be there.
import type { ArgumentsError } from "../../common/error.js";
import { looksLikeOption, spellingOf } from "../../common/syntax.js";
import { type Declaration, namesOf } from "../declare/declaration.js";
import { type Field, isRequired, type Kind } from "../declare/field.js";
import type { KnownKey, Place } from "../declare/place.js";
import type { Use } from "./reading.js";

export interface Position {
  readonly _argv: readonly string[];
  /** The argument that is being read. */
  readonly _index: number;
  /** The innermost command so far. */
  readonly _place: Place;
  /** How many free arguments that command has had. */
  readonly _freeCount: number;
  /** Whether the options have ended. */
  readonly _isEnded: boolean;
  /** Whether a `--` has been read as that, and not as text. */
  readonly _isAfterDashes: boolean;
}

/** What the reader asks of a kind of field. */
export interface Reads extends Kind {
  /** The values of one key: the `attached` text, if any, then following arguments. `undefined` if it takes none. */
  _take?(key: KnownKey, attached: string, at: Position): string[] | undefined;
  /** What is wrong with the values that it took. */
  _refuse?(field: Field, texts: readonly string[], key: string): ArgumentsError | undefined;
  /** As the rest: whether it takes this argument. `options` is what an argument that is an option holds. */
  _claims?(field: Field, at: Position, options?: readonly Use[]): boolean | undefined;
  /** As the rest: what becomes of a `--`, if it is to start there. `uses` is the line so far. */
  _startsAt?(field: Field, at: Position, uses: readonly Use[]): "kept" | "dropped" | undefined;
}

/** Whether `arg` would be a key, had its dashes not been turned into `–` or `—` on the way. */
const isPasted = (arg: string, { _keys: keys }: Place): boolean => {
  if (arg[0] !== "–" && arg[0] !== "—") return false;
  const name = arg.split("=", 1)[0].replace(/[–—]/g, "-").replace(/^-+/, "");
  return keys.has("-" + name) || keys.has("--" + name);
};

/** Declared keys such as `-4` and `-6` win over the numbers `-4` and `-46`. */
const isDeclared = (number: string, { _keys: keys, longOnly }: Place): boolean =>
  keys.has(spellingOf(number, longOnly)) ||
  (!longOnly && number !== "-" && [...number.slice(1)].every((digit) => keys.has("-" + digit)));

export const isOption = (arg: string, place: Place): boolean =>
  arg[0] === "-" ? looksLikeOption(arg) || isDeclared(arg, place) : isPasted(arg, place);

/** Whether the command has all the free arguments that it can take. */
export const isFull = ({ _place: { _frees: frees }, _freeCount: count }: Position): boolean =>
  count >= frees.length && !frees.some((field) => field.multiple);

/** Whether a child's name may come here. The required free arguments of a parent come before it. */
export const mayName = ({ _place: place, _freeCount: count, _isEnded: isEnded }: Position): boolean =>
  place._children.length > 0 && !isEnded && !place._frees.slice(count).some(isRequired);

/** The child that `word` names, if a name may come here. For `help`, which leads nowhere, it is the command itself. */
export const commandNamed = (word: string, at: Position): Declaration | undefined => {
  if (!mayName(at)) return;
  // A shell leaves a `*` that matches no file as it is, so that word is the user's.
  if (word === "*" && at._place.defaultCommand === word) return;
  const child = at._place._children.find((child) => namesOf(child).includes(word));
  return child ?? (word === "help" && !at._place._frees.length ? at._place : undefined);
};

/**
 * Whether `word` would be read as a command's name: a child's, or that of a child of the default. With `orLater`, it
 * is enough that it would be once this command had all its free arguments.
 */
export const isName = (word: string, at: Position, orLater?: boolean): unknown => {
  const next = (orLater || isFull(at)) && at._place._default;
  return commandNamed(word, at) || (next && isName(word, { ...at, _place: next, _freeCount: 0 }, orLater));
};
