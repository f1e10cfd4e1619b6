import { show, showTypes } from "./show.js";

/** What lite and spec both have. */
export const showDeclared = (entry) => {
  const { command, count, flag, free, oneOf, option, run, toggle, uint } = entry;
  const serve = command({
    name: "serve",
    about: "Serve a folder",
    fields: {
      root: free("ROOT", { required: true, help: "Where it is" }),
      more: free("MORE", { multiple: true, default: ["a"] }),
      port: option(["-p", "--port"], { type: uint, default: 80 }),
      name: option("--name"),
      color: option("--color", { type: oneOf("on", "off"), bare: "on", hint: "WHEN", negatable: true }),
      host: option("--host", { bare: true, greedy: true }),
      crab: flag("-🦀"),
      tidy: toggle("--tidy"),
    },
  });
  const commands = [serve, command({ name: "clean" })];
  const site = command({ name: "site", version: "1", fields: { verbose: count("-v") }, commands, footer: "The end" });
  const lines = ["serve . -vv🦀p1 --color --no-tidy --host h", "clean", "", "srve", "serve", "serve . -px --prot"];
  show([...lines, "-h", "help serve", "--version"], (argv) => site.dispatch((...given) => given, argv));
  show([""], () => command({ name: "a", fields: { b: flag("b") } }).parse([]));
  show([""], () => command({ name: "a", fields: { b: flag("-b", { required: true }) } }).parse([]));
  showTypes(entry);
  run(() => site.parse(["--version"])).then(() => run(() => site.parse(["srve"])));
};
