import { defineCommand, runMain } from "citty";

const wholeNumber = (text) => {
  if (!/^\d+$/.test(text)) throw new Error(`expected a whole number: ${text}`);
  return +text;
};
const refuseSurplus = (args, count, known) => {
  for (const name in args) if (name !== "_" && !known.includes(name)) throw new Error(`unknown option ${name}`);
  if (args._.length > count) throw new Error(`unexpected argument ${args._[count]}`);
};
const serve = defineCommand({
  meta: { name: "serve", description: "Serve a folder" },
  args: {
    root: { type: "positional", default: "." },
    port: { type: "string", default: "3000", description: "Where to listen" },
    open: { type: "boolean", alias: "o", default: false, description: "Start a browser" },
  },
  setup: ({ args }) => refuseSurplus(args, 1, ["root", "port", "open", "o"]),
  run: ({ args }) => console.log(`serve ${args.root} ${wholeNumber(args.port)} ${args.open}`),
});
const copy = defineCommand({
  meta: { name: "copy", description: "Copy a folder" },
  args: {
    from: { type: "positional" },
    to: { type: "positional" },
    mode: { type: "enum", options: ["fast", "safe"], default: "safe", description: "How to copy" },
  },
  setup: ({ args }) => refuseSurplus(args, 2, ["from", "to", "mode"]),
  run: ({ args }) => console.log(`copy ${args.from} ${args.to} ${args.mode}`),
});
await runMain(defineCommand({ meta: { name: "app", version: "1.0.0" }, subCommands: { serve, copy } }));
