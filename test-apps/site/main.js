#!/usr/bin/env node
// A development server, which loads the code of a command only when that command runs.
// Try: node test-apps/site/main.js --help
import { run } from "pico-argv/spec";
import { site } from "./cli.js";

const lazy = (load) => async (fields, result) =>
  fields.showOptions ? console.log(JSON.stringify(result.command)) : (await load())[result.command.name](fields);

const handlers = { dev: lazy(() => import("./dev.js")), build: lazy(() => import("./build.js")) };

await run(() => site.dispatch(handlers));
