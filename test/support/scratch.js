// Folders that are removed on exit.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const folders = [];
process.on("exit", () => {
  // Windows cannot remove a folder while a process that has just been ended still stands in it.
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
});

const make = (prefix) => {
  folders.push(mkdtempSync(prefix));
  return folders.at(-1);
};

/** A new folder outside the project. Its name has a space, as a user's temporary folder on Windows may. */
export const scratch = () => make(join(tmpdir(), "pico argv-"));

/** The same with no space, at which bash would split `$HOME`. */
export const plainScratch = () => make(join(tmpdir(), "pico-argv-"));

/** A new folder that finds the project's node_modules above it. A link would need a privilege on Windows. */
export const innerScratch = () => make(resolve(".scratch-"));
