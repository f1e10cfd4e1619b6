import { envArgs } from "../common/env.js";
import type { ArgumentsError } from "../common/error.js";
import type { Declaration, Settings } from "./declaration.js";
import { errorFor } from "./errors.js";
import { helpOf, tableOf, usageOf } from "./help.js";
import type { Field } from "./kinds/settings.js";
import type { Item } from "./match.js";
import { read } from "./read.js";
import { resultOf } from "./result.js";
import { fieldRowsOf } from "./rows.js";
import { scopeOf } from "./scope.js";

/** The same members in one plain object type, which reads better in a tooltip. */
type Plain<T> = { [Name in keyof T]: T[Name] } & {};

type WithChild<T, Child> = Plain<
  T & ([Child] extends [never] ? unknown : unknown extends Child ? unknown : { command: Child })
>;

type ValuesOf<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never } & {};

type Chosen<Commands> =
  Commands extends Command<infer Name, infer Values, infer Child>
    ? WithChild<{ name: Name; fields: Values }, Child>
    : never;

/** A declared command. `Values` is what its own fields parse to, and `Child` the union of its child commands. */
export interface Command<Name extends string = string, Values = unknown, Child = unknown> {
  /** The name that it was declared with. */
  readonly name: Name;
  /** @internal */
  readonly _declaration: Declaration;
  /** Reads `argv`, or this program's arguments. Throws one `ArgumentsError`: for help, the version, or all faults. */
  parse(argv?: readonly string[]): WithChild<Values, Child>;
  /** Lists everything in `argv`, in order, and every fault. It never throws. */
  analyze(argv: readonly string[]): { items: Item[]; problems: ArgumentsError[] };
  /** The one-line synopsis. */
  usage(): string;
  /** The table of arguments and options alone, wrapped to `width` columns, 80 by default. */
  options(layout?: { readonly width?: number | undefined }): string;
  /** The whole help page, wrapped to `width` columns, 80 by default. */
  help(layout?: { readonly width?: number | undefined }): string;
}

/** Declares a command. Throws a `TypeError` if the declaration is faulty. */
export const command = <
  const Name extends string,
  Fields extends Readonly<Record<string, Field>> = Record<never, never>,
  Commands extends readonly Command[] = [],
>(
  declaration: Settings<NoInfer<keyof Fields & string>, NoInfer<Commands[number]["name"]>> & {
    /** What the usage line calls it, and what selects a child command. */
    readonly name: Name;
    /** The options and free arguments, by the names that the result gives them. */
    readonly fields?: Fields;
    /** The child commands. The line names one, or means the default, and the result has it as `command`. */
    readonly commands?: Commands;
  },
): Command<NoInfer<Name>, ValuesOf<Fields>, Chosen<Commands[number]>> => {
  const scope = scopeOf(declaration);
  return {
    name: declaration.name,
    _declaration: declaration,
    parse(argv = envArgs()) {
      const match = read(scope, argv);
      // Help comes first, so no converter runs for it.
      if (match._request) throw match._request(match);
      const result = resultOf(match);
      if (match._problems.length) throw errorFor(match);
      return result as never;
    },
    analyze(argv) {
      const match = read(scope, argv);
      resultOf(match);
      return { items: match._items, problems: match._problems };
    },
    usage: () => usageOf(scope),
    options: ({ width } = {}) => tableOf(fieldRowsOf(scope), width),
    help: ({ width } = {}) => helpOf(scope, width),
  };
};
