import { fail } from "../declare/checks.js";
import { nested, type Result } from "./result.js";

interface Table {
  readonly [name: string]: unknown;
}

/** Calls the handler of the innermost of `commands`, and gives what that returns. */
export const dispatch = (handlers: unknown, commands: Result["_commands"]): unknown => {
  let table: Table | undefined;
  let handler = handlers;
  for (const { name } of commands.slice(1)) {
    if (typeof handler === "function") break;
    table = handler as Table | undefined;
    // Every object has a `toString`, which is no handler for a command of that name.
    handler = table?.[name] === ({} as Table)[name] ? undefined : table?.[name];
  }
  if (typeof handler !== "function") return fail(commands.map(({ name }) => name).join(" "), "no handler");
  const fields = Object.fromEntries(commands.flatMap(({ fields }) => Object.entries(fields)));
  return handler.call(table, fields, nested(commands));
};
