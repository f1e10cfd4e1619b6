import { ArgumentsError } from "../common/error.js";
import { commandList, expectedCommand, hintsFor } from "../common/hints.js";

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

/** Whether `args` is an `Arguments`, from any entry. A stand-in has promised only the methods of `Source`. */
const isArguments = (args: object): args is { finish?(): void } => "fromVec" in Object(args.constructor);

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
      throw new ArgumentsError("missing command", { cause: expectedCommand(names, next !== undefined) });
    }
    try {
      // It throws the same error as below, with the note from which `run` finds a reason.
      if (isArguments(rest)) rest.finish?.();
    } catch (error) {
      const isBeforeCommand = left.some((arg) => names.includes(arg));
      throw error instanceof ArgumentsError
        ? Object.defineProperty(error, "isBeforeCommand", { value: isBeforeCommand })
        : error;
    }
    throw new ArgumentsError("unexpected argument", { value });
  }
  if (names.includes(name)) return commands[name](rest as never);
  const hints = hintsFor(name, names);
  const error = new ArgumentsError("unknown command", { value: name, cause: hints ? undefined : commandList(names) });
  error.message += hints;
  throw error;
}
