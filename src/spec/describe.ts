// Descriptions of a whole command, children and all. Each is an import of its own, since few programs run them.
import type { Command } from "./command.js";
import { placeOf } from "./declare/place.js";
import { type ManSettings, manOf } from "./show/man.js";
import { treeOf } from "./show/outline.js";

/** The manual page of a command and its children, as roff. What is hidden is left out. */
export const manPage = (command: Command, settings?: ManSettings): string =>
  manOf(treeOf(placeOf(command._declaration)), settings);
