// The test also adds this to spec's.
import type { Command, Converter, Field, FromStr, Keys } from "pico-argv/spec/lite";
import { command, count, flag, free, oneOf, option, toggle, uint } from "pico-argv/spec/lite";

export const types = [oneOf("a"), uint];
export const fields = {
  all: flag("-a"),
  color: toggle("--color"),
  level: count("-l"),
  jobs: option("-j", { type: uint, default: null }),
  root: free("ROOT"),
};
export const dev = command({ name: "dev", fields });
export const serve = { ...command({ name: "serve", fields: { port: option("-p", { type: uint }) } }), run: () => 1 };
export const tool = command({ name: "tool", commands: [dev, serve], defaultCommand: "dev" });
export const spread = { ...tool };
export const result = tool.parse();
export const { parse, help } = tool;
export const go = tool.dispatch;
export const chosen = tool.dispatch({ dev: (fields, result) => ({ fields, result }), serve: serve.run });
export const listed = option("--a", { type: uint, bare: "all", multiple: true });

export const typed = <T>(type: (text: string) => T) => option("--a", { type, bare: true, negatable: true });
export const needed = <T>(keys: Keys, type: Converter<T> | FromStr<T>) => option(keys, { type, required: true });
export const described = <Own extends { help?: string }>(own: Own) => option("-a", own);
export const wrapped = <Fields extends Record<string, Field>>(fields: Fields) => command({ name: "a", fields }).parse();
export const dispatchOf = <Values, Child>(app: Command<string, Values, Child>) => app.dispatch;
// Not on 5.4, which emits an invalid mapped type for it.
export const parentOf = <Child extends Command>(child: Child) => ({ ...command({ name: "a", commands: [child] }) });
export const via = <Table extends { dev(): unknown; serve(): unknown }>(table: Table) => tool.dispatch(table);
export const bared = <T, const Bare>(type: (text: string) => T, bare: Bare) => option("--a", { type, bare });
