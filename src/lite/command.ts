// Joins the stages: check the declaration, read the line, make the values and call the handler.
import { envArgs } from "../common/env.js";
import { fault } from "../common/fault.js";
import type { Seen } from "../common/inference.js";
import type { Handlers, Paths, Returned, ValuesAt, WithChild } from "../common/results.js";
import { childOf } from "./place.js";
import { read } from "./read.js";
import { refuse } from "./refuse.js";
import type { CommandSettings } from "./settings.js";
import type { Field } from "./slot.js";

declare const CHILD: unique symbol;

/** A declared command. `Values` is what its own fields parse to, and `Child` the union of its child commands. */
export interface Command<Name extends string = string, Values = unknown, Child = unknown> {
  /** The name that it was declared with. */
  readonly name: Name;
  /** This only carries the type. */
  readonly [CHILD]: Child;
  /** Reads `argv`, or this program's arguments. Throws an `ArgumentsError`: for help, the version, or the first fault. */
  parse(argv?: readonly string[]): WithChild<Values, Child>;
  /**
   * Parses, calls the handler of the command that the line chose, and returns what that returns.
   * @param handlers A function for each child by its name, or one for all. It is given the fields of the chosen command
   * and its parent in one object, then what `parse` gives.
   */
  dispatch<Table, Expected extends Handlers<Values, Child, WithChild<Values, Child>>>(
    handlers: NoInfer<Expected> | Seen<Table>,
    argv?: readonly string[],
  ): Returned<Table>;
  /** The whole help page, wrapped to 80 columns. */
  help(): string;
}

type ValuesOf<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never;
} & {};

type Chosen<Commands> = Commands extends Command<infer Name, infer Values> ? { name: Name; fields: Values } : never;

/** What the handler of the child called `Path` is given. With no path, `App`'s own fields. */
export type FieldsOf<App extends Command, Path extends Paths<App[typeof CHILD]> | "" = ""> =
  App extends Command<string, infer Values, infer Child>
    ? Path extends ""
      ? Values
      : ValuesAt<Values, Child, Path>
    : never;

type Handler = (fields: object, result: object) => unknown;

/** Declares a command. If the declaration is faulty, the first line that reaches it throws a `TypeError`. */
export const command = <
  const Name extends string,
  Fields extends Readonly<Record<string, Field>> = Record<never, never>,
  Commands extends readonly Command<string, unknown, never>[] = [],
>(
  given: CommandSettings<NoInfer<Commands[number]["name"]>> & {
    /** What the usage line calls it, and what selects a child command. */
    readonly name: Name;
    /** The options and free arguments, by the names that the result gives them. A parent has no free arguments. */
    readonly fields?: Fields;
    /** The child commands, which have none of their own. The result has the chosen one as `command`. */
    readonly commands?: Commands;
  },
): Command<NoInfer<Name>, ValuesOf<Fields>, Chosen<Commands[number]>> => {
  const dispatch = (handlers: Handler | Record<string, Handler>, argv: readonly string[] = envArgs()) => {
    const root = childOf(given)._enter();
    const [place, steps] = read(root, argv);
    let own: object;
    let fields: object;
    try {
      for (const step of steps) step();
      if (place._children[0]) {
        throw fault(
          "missing command",
          undefined,
          undefined,
          "expected one of " + place._children.map((child) => child._label).join(", "),
        );
      }
      [own, fields] = [root, place].map((one) =>
        Object.fromEntries(one._own.map((slot) => [slot._name, slot._value()])),
      );
    } catch (error) {
      throw Object.assign(error as Error, {
        message: (error as Error).message + "\n\n" + place._usage,
        program: given.name,
      });
    }
    const handler = typeof handlers === "function" ? handlers : (handlers[place._name] ?? refuse(place._name));
    return handler.call(
      handlers,
      { ...own, ...fields },
      place === root ? own : { ...own, command: { name: place._name, fields } },
    );
  };
  return {
    name: given.name,
    given,
    dispatch,
    parse: (argv?: readonly string[]) => dispatch((_, result) => result, argv),
    help: (layout?: unknown) => (layout ? refuse("width") : childOf(given)._enter()._help()),
  } as never;
};
