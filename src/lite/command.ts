// Joins the stages: check the declaration, read the line, make the values and call the handler.
import { envArgs } from "../common/env.js";
import type { ArgumentsError } from "../common/error.js";
import type { ValuesOf } from "../common/results.js";
import { checkSettings } from "./checks.js";
import { placeOf } from "./place.js";
import { read } from "./read.js";
import { refuse } from "./refuse.js";
import type { CommandSettings } from "./settings.js";
import type { Field } from "./slot.js";
import type { Chosen, Command, Leaf } from "./types.js";

type Handler = (fields: object, result: object) => unknown;
type Table = Record<string, Handler | undefined>;

/** Declares a command. If the declaration is faulty, the first line that reaches it throws a `TypeError`. */
export const command = <
  const Name extends string,
  Fields extends Readonly<Record<string, Field>> = Record<never, never>,
  Commands extends readonly Leaf[] = [],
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
  const dispatch = <Result>(handlers: unknown, argv: readonly string[] = envArgs()): Result => {
    const root = placeOf(given);
    const [place, steps] = read(root, argv);
    let own: object;
    let fields: object;
    try {
      for (const step of steps) step();
      [own, fields] = [root, place].map((one) =>
        Object.fromEntries(one._own.map((slot) => [slot._name, slot._value()])),
      );
    } catch (thrown) {
      const error = thrown as ArgumentsError;
      if (error.kind === "help") error.message = place._page();
      else if (error.kind === "version") error.message = place._version as string;
      else error.message += "\n\n" + place._usage;
      (error as { program: string }).program = given.name;
      throw error;
    }
    const handler = typeof handlers === "function" ? handlers : (handlers as Table)[place._name];
    // Every object has a `toString`, which is no handler for a command of that name.
    if (!handler || handler === ({} as Table)[place._name]) refuse(place._name, "missing handler");
    return (handler as Handler).call(
      handlers,
      { ...own, ...fields },
      place === root ? own : { ...own, command: { name: place._name, fields } },
    ) as Result;
  };
  return {
    name: given.name,
    given,
    dispatch,
    parse: (argv) => dispatch((_: object, result: object) => result, argv),
    help: (layout = {}) => {
      checkSettings(given.name, layout, [], ["width"]);
      return placeOf(given)._page();
    },
  };
};
