import { buildApplication, buildCommand, buildRouteMap, run } from "@stricli/core";

const wholeNumber = (text) => {
  if (!/^\d+$/.test(text)) throw new Error(`expected a whole number: ${text}`);
  return +text;
};
// It takes `--port=` for a free argument.
const path = (text) => {
  if (text.startsWith("--")) throw new Error(`unexpected argument ${text}`);
  return text;
};
const text = (placeholder, more) => ({ placeholder, brief: "", parse: path, ...more });
const serve = buildCommand({
  docs: { brief: "Serve a folder" },
  parameters: {
    positional: { kind: "tuple", parameters: [text("root", { default: "." })] },
    flags: {
      port: { kind: "parsed", parse: wholeNumber, default: "3000", brief: "Where to listen" },
      open: { kind: "boolean", default: false, brief: "Start a browser" },
    },
    aliases: { o: "open" },
  },
  func: ({ port, open }, root) => console.log(`serve ${root} ${port} ${open}`),
});
const copy = buildCommand({
  docs: { brief: "Copy a folder" },
  parameters: {
    positional: { kind: "tuple", parameters: [text("from"), text("to")] },
    flags: { mode: { kind: "enum", values: ["fast", "safe"], default: "safe", brief: "How to copy" } },
  },
  func: ({ mode }, from, to) => console.log(`copy ${from} ${to} ${mode}`),
});
const routes = buildRouteMap({ routes: { serve, copy }, docs: { brief: "" } });
const app = buildApplication(routes, { name: "app", versionInfo: { currentVersion: "1.0.0" } });
await run(app, process.argv.slice(2), { process });
// With no command it prints the help, and counts that a success.
if (process.argv.length === 2) process.exitCode = 2;
