import { ArgumentsError } from "../common/error.js";
import { dispatch, type Source } from "./dispatch.js";

/** The part of `Arguments` that `withHelp` uses, so that it may come from every entry. */
interface Asked extends Source {
  contains(keys: readonly ("-h" | "--help")[]): boolean;
}

type Handler<Args, Result = unknown> = (args: Args) => Result;

/** What `withHelp` has made. Each answers for itself, so the page above it has to wait. */
const withPages = /* @__PURE__ */ new WeakSet<object>();

/**
 * Gives a handler that answers `-h` and `--help` with `page`, and otherwise calls `handler`. `run` prints the page, and
 * uses it to describe a fault of the handler's.
 */
export function withHelp<Args extends Asked, Result>(
  page: string,
  handler: (args: Args) => Result,
): (args: Args) => Result;
/**
 * Gives a handler that dispatches to `commands`. `page` serves it, and each command that is not itself a `withHelp`.
 * @param fallback Called when there is no subcommand, which is otherwise an error.
 */
export function withHelp<Args extends Asked, Commands extends Record<string, Handler<Args>>, Other = never>(
  page: string,
  commands: Commands & Record<string, (args: Args) => unknown>,
  fallback?: (args: Args) => Other,
): (args: Args) => ReturnType<Commands[keyof Commands]> | NoInfer<Other>;
export function withHelp(
  page: string,
  target: Handler<Asked> | Record<string, Handler<Asked>>,
  fallback?: Handler<Asked>,
): Handler<Asked> {
  const rethrow = (thrown: unknown): never => {
    // A `using` scope may have wrapped the fault.
    for (let error = thrown; error; error = (error as Partial<SuppressedError>).suppressed) {
      if (error instanceof ArgumentsError) error.page ??= page;
    }
    throw thrown;
  };
  const handler = (args: Asked) => {
    const next = typeof target === "function" ? target : target[args.remaining()[0]];
    if (!withPages.has(next) && args.contains(["-h", "--help"])) {
      throw Object.assign(new ArgumentsError("help"), { message: page });
    }
    try {
      const result = typeof target === "function" ? target(args) : dispatch(args, target, fallback);
      // Listening on the side would hide a rejection that nobody awaits.
      return result instanceof Promise ? result.catch(rethrow) : result;
    } catch (thrown) {
      return rethrow(thrown);
    }
  };
  withPages.add(handler);
  return handler;
}
