#!/usr/bin/env node
// The program that the shells complete. It saves the arguments that arrive, right or wrong, in the file $ARRIVED.
import { renameSync, writeFileSync } from "node:fs";
import { oneOf, uint } from "pico-argv";
import { run } from "pico-argv/cli";
import { command, completions, flag, free, option } from "pico-argv/spec";
import { AWKWARD } from "./awkward.js";

const add = command({ name: "add", fields: { kind: free("KIND", { type: oneOf("mirror", "origin") }) } });

const app = command({
  name: "my-app",
  completions,
  fields: {
    loud: flag("-V"),
    verbose: flag(["-v", "--verbose"], { help: "Say: `touch ran` $(touch ran) a\\b" }),
    secret: flag("--secret", { hidden: true }),
    format: option(["-f", "--format"], { type: oneOf("png", "jpeg"), help: "What to write" }),
    width: option("--width", { type: uint }),
    name: option("--name", { complete: () => AWKWARD }),
    input: option(["-i", "--input"]),
    list: option("--list", { multiple: true, delimiter: "," }),
    colors: option("--colors", { multiple: true, delimiter: ",", type: oneOf("red", "green", "écru", "pale blue") }),
    tag: option("--tag", { complete: () => ["Main", "main"] }),
    open: option("--open", { complete: () => ["key=", "src/"] }),
    folder: option("--folder", { complete: "directory" }),
    broken: option("--broken", { complete: () => null.length }),
  },
  commands: [
    command({ name: "serve", fields: { port: option("--port"), root: free("ROOT") } }),
    command({ name: "remote", about: "Manage the remotes", commands: [add] }),
    command({ name: "db:migrate" }),
    command({ name: "reset", about: "Start again" }),
  ],
  defaultCommand: "serve",
});

// As a banner, or a notice from a library, would.
if (process.env.NOISE && process.argv[2]?.includes("tab-request")) {
  process.stdout.write("word=noise\nno line break: ");
  process.on("exit", () => console.log("word=noise"));
  // As a later release might.
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (text) => write(text.replace("\nend=", "\nwords=noise\nend="));
}

await run(() => {
  try {
    app.parse();
  } catch (error) {
    if (error.kind === "help") throw error;
  }
  // The test must never read half a file.
  writeFileSync(`${process.env.ARRIVED}.new`, JSON.stringify(process.argv.slice(2)));
  renameSync(`${process.env.ARRIVED}.new`, process.env.ARRIVED);
});
