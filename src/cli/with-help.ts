import type { Arguments } from "../arguments/without-list.js";
import { ArgumentsError } from "../common/error.js";
import { advise } from "./advice.js";
import { dispatch } from "./dispatch.js";
import { answer, answerRequest, type HelpSource } from "./request.js";

type Handler<Args> = (args: Args) => unknown;

/** A handler, which has `pageFor` if `withHelp` made it. */
type Paged = Handler<HelpSource> & { pageFor?(names: string[]): string };

/**
 * Gives a handler that answers `-h` and `--help` with `page`, for `run` to print, and otherwise calls `handler`. Where
 * that word may be another option's value, the exit code is 2. A fault of the handler's gets advice from the page.
 * @param page It tells the flags from the keys that take a value. So it has to show each value, as in `--out <FILE>`.
 */
export function withHelp<Args extends HelpSource = Arguments, Result = unknown>(
  page: string,
  handler: (args: Args) => Result,
): (args: Args) => Result;
/**
 * Gives a handler that dispatches to `commands`, and answers `help COMMAND`. `page` serves it, and each command that is
 * not itself a `withHelp`.
 * @param page It tells the flags from the keys that take a value. So it has to show each value, as in `--out <FILE>`.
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
  const isTable = typeof target === "object";
  const handlerOf = (name: string) => (isTable ? Object.hasOwn(target, name) && target[name] : target);
  /** The page of the command that these words lead to. */
  const pageFor = (names: string[]): string => {
    const next = handlerOf(names[0]);
    if (next) return next.pageFor?.(isTable ? names.slice(1) : names) ?? page;
    // With no command of that name, `dispatch` can only throw for a typo, or fall back.
    return dispatch(names, target as never, () => page) as string;
  };
  const handler = (args: HelpSource) => {
    const names = args.remaining();
    const rethrow = (thrown: unknown): never => {
      // A `using` scope may have wrapped the fault.
      for (let error = thrown; error; error = (error as Partial<SuppressedError>).suppressed) {
        if (error instanceof ArgumentsError) advise(error, page, names, args.remaining());
      }
      throw thrown;
    };
    try {
      const next = handlerOf(names[0]);
      if (!next && names[0] === "help") throw answer(pageFor(names.filter((name) => name !== "help")));
      // A command with a page of its own answers for itself, and an unknown one is a fault.
      if (next ? !next.pageFor : names[0]?.[0] === "-") answerRequest(args, page);
      const result = isTable ? dispatch(args, target, fallback) : target(args);
      // Listening on the side would hide a rejection that nobody awaits.
      return result instanceof Promise ? result.catch(rethrow) : result;
    } catch (thrown) {
      return rethrow(thrown);
    }
  };
  return Object.assign(handler, { pageFor });
}
