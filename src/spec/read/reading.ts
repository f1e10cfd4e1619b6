// What a line says. Nothing in it is converted yet.
import type { ArgumentsError } from "../../common/error.js";
import type { Key } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import type { Place } from "../declare/place.js";

/** One thing that `analyze` found in a line. */
export type Item = {
  /** Its place in `argv`. */
  index: number;
  /** The name of its field, if it has one. */
  field: string | undefined;
  /** Whether its value was in the same argument as its key. */
  attached: boolean;
} & ({ kind: "option"; key: Key; values: string[] } | { kind: "free" | "command"; value: string });

/** One option with its values, one free argument or one command's name. A variable is a use of its field too. */
export interface Use {
  readonly kind?: Item["kind"];
  readonly index?: number;
  /** The command in force where it stands. */
  readonly _place: Place;
  /** Its field, if any takes it. */
  readonly _field?: Field | undefined;
  /** What a fault in it names: the key as typed, or the variable. A free argument goes by its field's name. */
  readonly _label?: string | undefined;
  readonly _texts: readonly string[];
  readonly _isAttached?: boolean;
  /** Whether it is a `--no-name`. */
  readonly _isOff?: boolean | undefined;
  /** Whether it is a word where a command's name could have stood. */
  readonly _mayBeName?: boolean;
  /** What is wrong with an option whose key is known. */
  readonly _problem?: ArgumentsError | undefined;
}

export interface Reading {
  /** The innermost command that the line chose. */
  readonly _place: Place;
  /** All that is in the line, in order. */
  readonly _uses: readonly Use[];
  readonly _problems: readonly ArgumentsError[];
  /** The use of a built-in option, or of `help`. The line then asks for a text, in place of a result. */
  readonly _request: Use | undefined;
}

/** What a request asks for. A built-in option has that as the name of its kind. */
export const askedBy = (request: Use | undefined): string | undefined =>
  request?.kind === "command" ? "help" : request?._field?._kind._name;

export const labelOf = (use: Use): string | undefined => use._label ?? use._field?._label;

/** Gives `problem` its place in the line. */
export const placed = (problem: unknown, index?: number): ArgumentsError =>
  Object.assign(problem as ArgumentsError, { index });
