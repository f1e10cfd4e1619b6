import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./scratch.js";

/** A user's project with these files, and the last build as its pico-argv. */
export const projectOf = (files) => {
  const folder = scratch();
  for (const name of ["package.json", "dist"]) {
    cpSync(name, join(folder, "node_modules/pico-argv", name), { recursive: true });
  }
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
};
