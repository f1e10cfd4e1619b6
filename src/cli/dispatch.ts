import { commandList, DASHES_FIRST } from "../common/commands.js";
import { ArgumentsError } from "../common/error.js";
import { withoutValue } from "../common/secret.js";
import { hintsFor } from "../common/typos.js";

/** The part of `Arguments` that `dispatch` uses, so that it may come from every entry. */
export type Source = {
  subcommand(): string | undefined;
  remaining(): string[];
};

type Handler<Args> = (args: Args) => unknown;

export const COMMAND_FIRST = "the command comes first";

/**
 * Calls the function that the first item of `argv` names, with the other items, and returns its result.
 * @param fallback Called with all of `argv` when it is empty or starts with a dash, which is otherwise an error.
 */
export function dispatch<Commands extends Record<string, Handler<string[]>>, Other = never>(
  argv: readonly string[],
  commands: Commands,
  fallback?: (argv: string[]) => Other,
): ReturnType<Commands[keyof Commands]> | NoInfer<Other>;
/**
 * Takes the subcommand from `args`, calls the function of that name and returns its result.
 * @param fallback Called when there is no subcommand, which is otherwise an error.
 */
export function dispatch<Args extends Source, Commands extends Record<string, Handler<Args>>, Other = never>(
  args: Args,
  commands: Commands,
  fallback?: (args: Args) => Other,
): ReturnType<Commands[keyof Commands]> | NoInfer<Other>;
export function dispatch(
  args: Source | readonly string[],
  commands: Record<string, Handler<never>>,
  fallback?: Handler<never>,
): unknown {
  const names = Object.keys(commands);
  const isParser = "subcommand" in args;
  const name = isParser ? args.subcommand() : args[0]?.[0] === "-" ? undefined : args[0];
  if (name === undefined) {
    if (fallback) return fallback((isParser ? args : args.slice()) as never);
    const left = isParser ? args.remaining() : args;
    const [value = "--"] = left;
    if (value === "--") {
      throw new ArgumentsError("missing command", { cause: left.length > 1 ? DASHES_FIRST : commandList(names) });
    }
    throw new ArgumentsError("unexpected argument", {
      value: withoutValue(value),
      cause: left.some((arg) => names.includes(arg)) ? COMMAND_FIRST : undefined,
    });
  }
  if (names.includes(name)) return commands[name]((isParser ? args : args.slice(1)) as never);
  const hints = hintsFor(name, names);
  const error = new ArgumentsError("unknown command", {
    value: withoutValue(name),
    cause: hints ? undefined : commandList(names),
  });
  error.message += hints;
  throw error;
}
