import { ArgumentsError } from "../common/error.js";
import { hintsFor } from "../common/hints.js";

/** The part of `Arguments` that `dispatch` uses, so that it may come from every entry. */
interface Source {
  subcommand(): string | undefined;
  remaining(): string[];
}

/**
 * Takes the subcommand from `args`, calls the function of that name and returns its result.
 * @param fallback Called when there is no subcommand, which is otherwise an error.
 */
export const dispatch = <Args extends Source, Commands extends Record<string, (args: Args) => unknown>, Other = never>(
  args: Args,
  commands: Commands,
  fallback?: (args: Args) => Other,
): ReturnType<Commands[keyof Commands]> | NoInfer<Other> => {
  const names = Object.keys(commands);
  const name = args.subcommand();
  if (name === undefined) {
    if (fallback) return fallback(args);
    const [value = "--"] = args.remaining();
    throw value === "--"
      ? new ArgumentsError("missing command", { cause: "expected one of " + names.join(", ") })
      : new ArgumentsError("unexpected argument", { value });
  }
  if (names.includes(name)) return commands[name](args) as ReturnType<Commands[keyof Commands]>;
  const error = new ArgumentsError("unknown command", { value: name });
  error.message += hintsFor(name, names);
  throw error;
};
