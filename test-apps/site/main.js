#!/usr/bin/env node
// A development server, which loads the code of a command only when that command runs.
// Try: node test-apps/site/main.js --help
import { run } from "pico-argv/cli";
import { site } from "./cli.js";

/** A handler that loads the function `name` from the file of that name. */
const load = (name) => async (fields, result) =>
  fields.showOptions ? console.log(JSON.stringify(result.command)) : (await import(`./${name}.js`))[name](fields);

await run(() => site.dispatch({ dev: load("dev"), build: load("build") }), { name: "site" });
