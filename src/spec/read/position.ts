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
}

/** Whether `arg` would be a key, had its dashes not been turned into `–` or `—` on the way. */
const isPasted = (arg: string, { _keys: keys }: Place): boolean => {
  if (arg[0] !== "–" && arg[0] !== "—") return false;
  const name = arg.split("=", 1)[0].replace(/[–—]/g, "-").replace(/^-+/, "");
  return keys.has("-" + name) || keys.has("--" + name);
};

/** A declared key such as `-1` wins over the number. */
export const isOption = (arg: string, place: Place): boolean =>
  arg[0] === "-" ? place._keys.has(spellingOf(arg, place.longOnly)) || looksLikeOption(arg) : isPasted(arg, place);

/** Whether the command has all the free arguments that it can take. */
export const isFull = ({ _place: { _frees: frees }, _freeCount: count }: Position): boolean =>
  count >= frees.length && !frees.some((field) => field.multiple);

/** The child that `word` names, if a name may come here. For `help`, which leads nowhere, it is the command itself. */
export const commandNamed = (word: string, at: Position): Declaration | undefined => {
  const { _children: children, _frees: frees } = at._place;
  const due = frees[at._freeCount];
  // The required free arguments of a parent come before the command's name.
  if (!children.length || at._isEnded || (due && isRequired(due))) return;
  const child = children.find((child) => namesOf(child).includes(word));
  return child ?? (word === "help" && !frees.length ? at._place : undefined);
};

/** Whether `word` names a command that may come here: a child, or a child of the default. */
export const isName = (word: string, at: Position): unknown => {
  const { _default: next } = at._place;
  return commandNamed(word, at) || (next && isName(word, { ...at, _place: next, _freeCount: 0 }));
};
