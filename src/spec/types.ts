// The type of a declared command, and what is inferred for it.
import type { ArgumentsError } from "../common/error.js";
import type { Seen } from "../common/inference.js";
import type { Declared, Handlers, Returned, Unbound, WithChild } from "../common/results.js";
import type { Declaration } from "./declare/declaration.js";
import type { Item } from "./read/reading.js";
import type { Variables } from "./result/result.js";

export type Chosen<Commands> =
  Commands extends Command<infer Name, infer Values, infer Child>
    ? WithChild<{ name: Name; fields: Values }, Child>
    : never;

export type Source = {
  /** The variables to read, in place of the process's. */
  readonly env?: Variables | undefined;
};

/** A command's `dispatch`. With this name, a program that exports one emits a declaration that is quick to check. */
export interface Dispatch<Values, Child> {
  // As a constraint, the handlers' type does not keep one `Command` from standing in for a wider one.
  /**
   * Parses, calls the handler of the command that the line chose, and returns what that returns.
   * @param handlers For each child by its name, a function, or a table like this one if it has children. A function is
   * given the fields of the chosen command and its parents in one object, then what `parse` gives.
   */
  // biome-ignore lint/style/useShorthandFunctionType: the comment belongs to the signature.
  <Table, Expected extends Handlers<Values, Child, WithChild<Values, Child>>>(
    handlers: NoInfer<Expected> | Seen<Table>,
    argv?: readonly string[],
    source?: Source,
  ): Returned<Table>;
}

interface Methods<Values, Child> {
  /** Reads `argv`, or this program's arguments. Throws one `ArgumentsError`: for help, the version, or all faults. */
  parse(argv?: readonly string[], source?: Source): WithChild<Values, Child>;
  /** Parses, calls the handler of the command that the line chose, and returns what that returns. */
  dispatch: Dispatch<Values, Child>;
  /** Lists everything in `argv`, in order, and every fault. It never throws. */
  analyze(argv: readonly string[], source?: Source): { items: Item[]; problems: ArgumentsError[] };
  /** The one-line synopsis. */
  usage(): string;
  /** The table of arguments and options alone, wrapped to `width` columns, 80 by default. */
  options(layout?: { readonly width?: number | undefined }): string;
  /** The whole help page, wrapped to `width` columns, 80 by default. */
  help(layout?: { readonly width?: number | undefined }): string;
}

/** A declared command. `Values` is what its own fields parse to, and `Child` the union of its child commands. */
export interface Command<Name extends string = string, Values = unknown, Child = unknown>
  extends Unbound<Methods<Values, Child>>,
    Declared<Values, Child> {
  /** The name that it was declared with. */
  readonly name: Name;
  /** @internal */
  readonly _declaration: Declaration;
}
