// Joins the stages: declare, read, then either the result or something to show.
import { ArgumentsError } from "../common/error.js";
import type { ValuesOf } from "../common/results.js";
import type { Completions } from "./complete/index.js";
import type { Settings } from "./declare/declaration.js";
import { declare } from "./declare/declare.js";
import type { Field } from "./declare/field.js";
import { type Place, placeOf } from "./declare/place.js";
import { envArgs, terminalOf, variables } from "./process.js";
import { itemOf } from "./read/items.js";
import { read } from "./read/read.js";
import { askedBy, type Use } from "./read/reading.js";
import { dispatch } from "./result/dispatch.js";
import { errorFor } from "./result/error.js";
import { nested, resultOf, type Variables } from "./result/result.js";
import { adviceOf, helpOf, optionsOf, usageOf } from "./show/help.js";
import { outlineOf } from "./show/outline.js";
import type { Chosen, Command, Source } from "./types.js";

/** The error that carries text for `run` to print. */
const answer = (message: string, kind: "help" | "version" = "help"): ArgumentsError =>
  // The constructor would word a message of its own, and compile a pattern for it, which slows `--help` and each Tab.
  Object.assign(Reflect.construct(Error, [message], ArgumentsError) as ArgumentsError, {
    name: "ArgumentsError",
    kind,
  });

const completionsOf = (root: Place) => root.completions as Completions | undefined;

const answerTo = (request: Use, place: Place, env: Variables): ArgumentsError => {
  const [root] = place._path;
  const asked = askedBy(request);
  if (asked === "version") return answer(place._version as string, asked);
  if (asked === "completions") return answer(completionsOf(root)?._script(root, request._texts[0]) as string);
  return answer(helpOf(outlineOf(place), ...terminalOf(env)));
};

/** The commands that `argv` chooses, with their values. Throws for a request, or for all faults. */
const commandsIn = (root: Place, argv: readonly string[] = envArgs(), source?: Source) => {
  const env = source?.env ?? variables();
  const reply = completionsOf(root)?._reply(root, argv);
  if (reply !== undefined) throw answer(reply);
  const reading = read(root, argv);
  const { _request: request, _place: place } = reading;
  // Help comes first, so no converter runs for it.
  if (request && askedBy(request) !== "version") throw answerTo(request, place, env);
  const { _commands: commands, _problems: problems } = resultOf(reading, env);
  // What is missing has no place in the line, nor has a variable.
  if (request && problems.every(({ index }) => index === undefined)) throw answerTo(request, place, env);
  if (problems.length) throw errorFor(problems, reading, argv, adviceOf(outlineOf(place)));
  return commands;
};

/** Declares a command. Throws a `TypeError` if the declaration is faulty. */
export const command = <
  const Name extends string,
  Fields extends Readonly<Record<string, Field>> = Record<never, never>,
  Commands extends readonly Command[] = [],
>(
  given: Settings<NoInfer<keyof Fields & string>, NoInfer<Commands[number]["name"]>> & {
    /** What the usage line calls it, and what selects a child command. */
    readonly name: Name;
    /** The options and free arguments, by the names that the result gives them. */
    readonly fields?: Fields;
    /** The child commands. The line names one, or means the default, and the result has it as `command`. */
    readonly commands?: Commands;
  },
): Command<NoInfer<Name>, ValuesOf<Fields>, Chosen<Commands[number]>> => {
  const declaration = declare(given);
  let place: Place | undefined;
  // Most commands are only ever read as children.
  const root = () => (place ??= placeOf(declaration));
  return {
    name: given.name,
    _declaration: declaration,
    parse: (argv, source) => nested(commandsIn(root(), argv, source)) as never,
    dispatch: (handlers, argv, source) => dispatch(handlers, commandsIn(root(), argv, source)) as never,
    analyze(argv, source) {
      const reading = read(root(), argv);
      return { items: reading._uses.map(itemOf), problems: resultOf(reading, source?.env ?? variables())._problems };
    },
    usage: () => usageOf(outlineOf(root())),
    options: ({ width } = {}) => optionsOf(outlineOf(root()), width),
    help: ({ width } = {}) => helpOf(outlineOf(root()), width),
  };
};
