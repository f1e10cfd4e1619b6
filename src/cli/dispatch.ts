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

/** The command's name, if one comes first, and what is left for its function. */
const takeName = (args: Source | readonly string[]): [string | undefined, Source | string[]] => {
  if ("subcommand" in args) return [args.subcommand(), args];
  return args[0]?.[0] === "-" ? [undefined, args.slice()] : [args[0], args.slice(1)];
};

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
  const [name, rest] = takeName(args);
  if (name === undefined) {
    if (fallback) return fallback(rest as never);
    const left = "remaining" in rest ? rest.remaining() : rest;
    const [value = "--", next] = left;
    if (value === "--") {
      throw new ArgumentsError("missing command", { cause: next === undefined ? commandList(names) : DASHES_FIRST });
    }
    const cause = left.some((arg) => names.includes(arg)) ? COMMAND_FIRST : undefined;
    throw new ArgumentsError("unexpected argument", { value: withoutValue(value), cause });
  }
  if (names.includes(name)) return commands[name](rest as never);
  const hints = hintsFor(name, names);
  const cause = hints ? undefined : commandList(names);
  const error = new ArgumentsError("unknown command", { value: withoutValue(name), cause });
  error.message += hints;
  throw error;
}
