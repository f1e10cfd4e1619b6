// Joins the stages: declare, read, then either the result or something to show.
import { ArgumentsError } from "../common/error.js";
import type { Seen } from "../common/inference.js";
import type { Handlers, Paths, Returned, Unbound, ValuesAt, WithChild } from "../common/results.js";
import type { Completions } from "./complete/index.js";
import type { Declaration, Settings } from "./declare/declaration.js";
import { declare } from "./declare/declare.js";
import type { Field } from "./declare/field.js";
import { type Place, placeOf } from "./declare/place.js";
import { envArgs, terminalOf, variables } from "./process.js";
import { itemOf } from "./read/items.js";
import { read } from "./read/read.js";
import type { Item, Use } from "./read/reading.js";
import { dispatch } from "./result/dispatch.js";
import { errorFor } from "./result/error.js";
import { nested, resultOf, type Variables } from "./result/result.js";
import { adviceOf, helpOf, optionsOf, usageOf } from "./show/help.js";
import { outlineOf } from "./show/outline.js";

type ValuesOf<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never;
} & {};

type Chosen<Commands> =
  Commands extends Command<infer Name, infer Values, infer Child>
    ? WithChild<{ name: Name; fields: Values }, Child>
    : never;

type Source = {
  /** The variables to read, in place of the process's. */
  readonly env?: Variables | undefined;
};

/** A command's `dispatch`. With this name, a program that exports one emits a declaration that is quick to check. */
export interface Dispatch<Values, Child> {
  // As a constraint, the handlers' type does not keep one `Command` from standing in for a wider one.
  /**
   * Parses, calls the handler of the command that the line chose, and returns what that returns.
   * @param handlers For each child by its name, a function, or a table like this one if it has children. A function is
   * given the fields of the chosen command and its parents in one object, then what `parse` gives.
   */
  // biome-ignore lint/style/useShorthandFunctionType: the comment belongs to the signature.
  <Table, Expected extends Handlers<Values, Child, WithChild<Values, Child>>>(
    handlers: NoInfer<Expected> | Seen<Table>,
    argv?: readonly string[],
    source?: Source,
  ): Returned<Table>;
}

interface Methods<Values, Child> {
  /** Reads `argv`, or this program's arguments, with the variables in `env`. */
  parse(argv: readonly string[] | undefined, source: Source | undefined): WithChild<Values, Child>;
  /** Reads `argv`, or this program's arguments. Throws one `ArgumentsError`: for help, the version, or all faults. */
  parse(argv?: readonly string[]): WithChild<Values, Child>;
  /** Parses, calls the handler of the command that the line chose, and returns what that returns. */
  dispatch: Dispatch<Values, Child>;
  /** Lists everything in `argv`, in order, and every fault, with the variables in `env`. */
  analyze(argv: readonly string[], source: Source | undefined): { items: Item[]; problems: ArgumentsError[] };
  /** Lists everything in `argv`, in order, and every fault. It never throws. */
  analyze(argv: readonly string[]): { items: Item[]; problems: ArgumentsError[] };
  /** The one-line synopsis. */
  usage(): string;
  /** The table of arguments and options alone, wrapped to `width` columns, 80 by default. */
  options(layout?: { readonly width?: number | undefined }): string;
  /** The whole help page, wrapped to `width` columns, 80 by default. */
  help(layout?: { readonly width?: number | undefined }): string;
}

/** A declared command. `Values` is what its own fields parse to, and `Child` the union of its child commands. */
export interface Command<Name extends string = string, Values = unknown, Child = unknown>
  extends Unbound<Methods<Values, Child>> {
  /** The name that it was declared with. */
  readonly name: Name;
  /** @internal */
  readonly _declaration: Declaration;
}

type ChildOf<App> = App extends Command<string, unknown, infer Child> ? Child : never;

/** What the handler of the command at `Path`, such as `"remote add"`, is given. With no path, `App`'s own fields. */
export type FieldsOf<App extends Command, Path extends Paths<ChildOf<App>> | "" = ""> =
  App extends Command<string, infer Values, infer Child>
    ? Path extends ""
      ? Values
      : ValuesAt<Values, Child, Path>
    : never;

/** The error that carries text for `run` to print. */
const answer = (message: string, kind: "help" | "version" = "help"): ArgumentsError =>
  // The constructor would word a message of its own, and compile a pattern for it, which slows `--help` and each Tab.
  Object.assign(Reflect.construct(Error, [message], ArgumentsError) as ArgumentsError, {
    name: "ArgumentsError",
    kind,
  });

const completionsOf = (root: Place) => root.completions as Completions | undefined;

const answerTo = ({ _field: field, _texts: [shell] }: Use, place: Place, env: Variables): ArgumentsError => {
  const [root] = place._path;
  const asked = field?._kind._name;
  if (asked === "version") return answer(place._version as string, asked);
  if (asked === "completions") return answer(completionsOf(root)?._script(root, shell) as string);
  return answer(helpOf(outlineOf(place), ...terminalOf(env)));
};

/** The commands that `argv` chooses, with their values. Throws for a request, or for all faults. */
const commandsIn = (root: Place, argv: readonly string[] = envArgs(), source?: Source) => {
  const env = source?.env ?? variables();
  const reply = completionsOf(root)?._reply(root, argv);
  if (reply !== undefined) throw answer(reply);
  const reading = read(root, argv);
  // Help comes first, so no converter runs for it.
  if (reading._request) throw answerTo(reading._request, reading._place, env);
  const { _commands: commands, _problems: problems } = resultOf(reading, env);
  if (problems.length) throw errorFor(problems, reading, argv, adviceOf(outlineOf(reading._place)));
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
    parse: (argv?: readonly string[], source?: Source) => nested(commandsIn(root(), argv, source)) as never,
    dispatch: (handlers, argv, source) => dispatch(handlers, commandsIn(root(), argv, source)) as never,
    analyze(argv: readonly string[], source?: Source) {
      const reading = read(root(), argv);
      return { items: reading._uses.map(itemOf), problems: resultOf(reading, source?.env ?? variables())._problems };
    },
    usage: () => usageOf(outlineOf(root())),
    options: ({ width } = {}) => optionsOf(outlineOf(root()), width),
    help: ({ width } = {}) => helpOf(outlineOf(root()), width),
  };
};
