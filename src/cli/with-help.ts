import type { Arguments } from "../arguments/without-list.js";
import { ArgumentsError } from "../common/error.js";
import { dispatch, type Source } from "./dispatch.js";

/** The part of `Arguments` that `withHelp` uses, so that it may come from every entry. */
type HelpSource = Source & { contains(keys: readonly ("-h" | "--help")[]): boolean };

type Handler<Args> = (args: Args) => unknown;

/** A handler, which has `pageFor` if `withHelp` made it. Other copies of the package look for that name too. */
type Paged = Handler<HelpSource> & { pageFor?(names: string[]): string };

/** An `h` after letters, as in `-vh`. */
const SHORT_HELP = /^-[A-Za-z\x80-\uffff]*h/;

/** Whether a build with clusters would find `-h` in what is no request, such as `-2h` or `- fix the parser`. */
const isDecoy = (arg: string): boolean =>
  // In this order, most starts compile no pattern.
  arg[0] === "-" && arg[1] !== "-" && arg.includes("h") && !SHORT_HELP.test(arg);

/** The keys to ask for help with. Beside a decoy, `-h` is one only if a true request stands ahead of any `--`. */
const helpKeysFor = (line: readonly string[]): ("-h" | "--help")[] =>
  line.some(isDecoy) && (line.find((arg) => arg === "--" || SHORT_HELP.test(arg)) ?? "--") === "--"
    ? ["--help"]
    : ["-h", "--help"];

/**
 * Gives a handler that answers `-h` and `--help` with `page`, and otherwise calls `handler`. `run` prints the page, and
 * uses it to describe a fault of the handler's.
 */
export function withHelp<Args extends HelpSource = Arguments, Result = unknown>(
  page: string,
  handler: (args: Args) => Result,
): (args: Args) => Result;
/**
 * Gives a handler that dispatches to `commands`, and answers `help COMMAND`. `page` serves it, and each command that is
 * not itself a `withHelp`.
 * @param fallback Called when there is no subcommand, which is otherwise an error.
 */
export function withHelp<
  Args extends HelpSource = Arguments,
  Commands extends Record<string, Handler<Args>> = Record<string, Handler<Args>>,
  Other = never,
>(
  page: string,
  commands: Commands & Record<string, (args: Args) => unknown>,
  fallback?: (args: Args) => Other,
): (args: Args) => ReturnType<Commands[keyof Commands]> | NoInfer<Other>;
export function withHelp(page: string, target: Paged | Record<string, Paged>, fallback?: Handler<HelpSource>): Paged {
  /** The page of the command that these words lead to. */
  const pageFor = (names: string[]): string => {
    if (typeof target === "function") return target.pageFor?.(names) ?? page;
    const next = target[names[0]];
    if (next) return next.pageFor?.(names.slice(1)) ?? page;
    // With no command of that name, `dispatch` can only throw for a typo, or fall back.
    return names[0] === "help" ? pageFor(names.slice(1)) : (dispatch(names, target as never, () => page) as string);
  };
  const rethrow = (thrown: unknown): never => {
    // A `using` scope may have wrapped the fault.
    for (let error = thrown; error; error = (error as Partial<SuppressedError>).suppressed) {
      if (error instanceof ArgumentsError) error.page ??= page;
    }
    throw thrown;
  };
  const handler = (args: HelpSource) => {
    try {
      const names = args.remaining();
      const next: Paged | undefined = typeof target === "function" ? target : target[names[0]];
      const isHelpCommand = !next && names[0] === "help";
      // A command with a page of its own answers for itself.
      if (isHelpCommand || (!next?.pageFor && args.contains(helpKeysFor(names)))) {
        throw Object.assign(new ArgumentsError("help"), { message: isHelpCommand ? pageFor(names) : page });
      }
      const result = typeof target === "function" ? target(args) : dispatch(args, target, fallback);
      // Listening on the side would hide a rejection that nobody awaits.
      return result instanceof Promise ? result.catch(rethrow) : result;
    } catch (thrown) {
      return rethrow(thrown);
    }
  };
  return Object.assign(handler, { pageFor });
}
