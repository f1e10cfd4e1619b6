// Descriptions of a whole command, children and all. Each is an import of its own, since few programs run them.

import { placeOf } from "./declare/place.js";
import { type ManSettings, manOf } from "./show/man.js";
import { type Outline, treeOf } from "./show/outline.js";
import type { Command } from "./types.js";

/** The manual page of a command and its children, as roff. What is hidden is left out. */
export const manPage = (command: Command, settings?: ManSettings): string =>
  manOf(treeOf(placeOf(command._declaration)), settings);

/** The declaration as plain data, for a help page of your own, Markdown or another tool. */
export const outline = (command: Command): Outline =>
  // The list names the members of `Outline`. JSON keeps only those, and drops the ones that are `undefined`.
  JSON.parse(
    JSON.stringify(treeOf(placeOf(command._declaration)), [
      ...["name", "usage", "aliases", "kind", "keys", "required", "multiple", "hidden", "about", "footer", "version"],
      ...["defaultCommand", "hint", "help", "group", "env", "choices", "default", "fields", "commands"],
    ]),
  );
