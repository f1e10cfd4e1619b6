// The type of a declared command, and what is inferred for it.
import type { Seen } from "../common/inference.js";
import type { Declared, Handlers, Returned, Unbound, WithChild } from "../common/results.js";
import type { Given } from "./place.js";

/** A command's `dispatch`. With this name, a program that exports one emits a declaration that is quick to check. */
export interface Dispatch<Values, Child> {
  /**
   * Parses, calls the handler of the command that the line chose, and returns what that returns.
   * @param handlers A function for each child by its name, or one for all. It is given the fields of the chosen command
   * and its parent in one object, then what `parse` gives.
   */
  // biome-ignore lint/style/useShorthandFunctionType: the comment belongs to the signature.
  <Table, Expected extends Handlers<Values, Child, WithChild<Values, Child>>>(
    handlers: NoInfer<Expected> | Seen<Table>,
    argv?: readonly string[],
  ): Returned<Table>;
}

interface Methods<Values, Child> {
  /** Reads `argv`, or this program's arguments. Throws an `ArgumentsError`: for help, the version, or the first fault. */
  parse(argv?: readonly string[]): WithChild<Values, Child>;
  /** Parses, calls the handler of the command that the line chose, and returns what that returns. */
  dispatch: Dispatch<Values, Child>;
  /** The whole help page, wrapped to 80 columns. */
  help(): string;
}

/** A declared command. `Values` is what its own fields parse to, and `Child` the union of its child commands. */
export interface Command<Name extends string = string, Values = unknown, Child = unknown>
  extends Unbound<Methods<Values, Child>>,
    Declared<Values, Child> {
  /** The name that it was declared with. */
  readonly name: Name;
  /** @internal What a parent reads. */
  readonly given: Given;
}

/** A command that may be a child. */
export interface Leaf extends Command {
  /** A method compares both ways, so this admits a `Child` that is `never` or `unknown`, and no real one. */
  "~types"?(values: unknown, child: "needs pico-argv/spec"): void;
  /** This keeps out a command of spec's. */
  readonly analyze?: undefined;
}

export type Chosen<Commands> =
  Commands extends Command<infer Name, infer Values> ? { name: Name; fields: Values } : never;
