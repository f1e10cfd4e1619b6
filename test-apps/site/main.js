#!/usr/bin/env node
// A development server, which loads the code of a command only when that command runs.
// Try: node test-apps/site/main.js --help
import { run } from "pico-argv/cli";
import { site } from "./cli.js";

const main = async ({ quiet, showOptions, command }) => {
  if (showOptions) return console.log(JSON.stringify(command));
  const log = quiet ? () => {} : console.log;
  switch (command.name) {
    case "dev":
      return (await import("./dev.js")).dev(command.fields, log);
    case "build":
      return (await import("./build.js")).build(command.fields, log);
  }
};

await run(() => main(site.parse()), { name: "site" });
