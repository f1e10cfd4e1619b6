// What is known of one line, while it is read and afterwards.
import type { ArgumentsError } from "../common/error.js";
import type { Key } from "../common/syntax.js";
import type { Scope, Slot } from "./scope.js";

/** One thing that `analyze` found in a line. */
export type Item = {
  /** Its place in `argv`. */
  index: number;
  /** The name of its field, if it has one. */
  field: string | undefined;
  /** Whether its value was in the same argument as its key. */
  attached: boolean;
} & ({ kind: "option"; key: Key; values: string[] } | { kind: "free" | "command"; value: string });

export type FreeItem = Item & { value: string };

/** One use of a field, in the line or the environment. */
export interface Use {
  /** What a fault in it names: the key as typed, the free argument's name, or the variable. */
  readonly _label: string | undefined;
  readonly _texts: readonly string[];
  readonly index?: number;
  /** Whether it turns its field off, as `--no-color` does. */
  _isOff?: boolean;
}

/** Makes the error that carries the text of a built-in option. */
export type Request = (match: Match) => ArgumentsError;

export interface Match {
  readonly _argv: readonly string[];
  /** The index of the first unread argument. */
  _next: number;
  /** Whether the options have ended. */
  _isEnded?: boolean;
  /** After an unknown command, nobody can tell which arguments are wrong. */
  _isLost?: boolean;
  /** The innermost command so far. */
  _scope: Scope;
  /** Its free arguments so far. Their fields depend on how many there are. */
  readonly _frees: FreeItem[];
  _request?: Request | undefined;
  readonly _items: Item[];
  readonly _uses: Map<Slot, Use[]>;
  readonly _problems: ArgumentsError[];
  /** The command in force at each argument that is at fault, whose names are the ones to suggest. */
  readonly _scopeAt: Map<number | undefined, Scope>;
}

export const report = (match: Match, error: unknown, index?: number): void => {
  match._problems.push(Object.assign(error as ArgumentsError, { index }));
  match._scopeAt.set(index, match._scope);
};

export const addUse = ({ _uses }: Match, slot: Slot, use: Use): void => {
  if (!_uses.get(slot)?.push(use)) _uses.set(slot, [use]);
};

/** Sorts into line order. What has no place in the line comes last. */
export const byPlace = (a: { index?: number }, b: { index?: number }): number => (a.index ?? 1e9) - (b.index ?? 1e9);
