// The built-in `--completions`: it prints a script, and answers that script's requests.
import { convert } from "../../common/convert.js";
import { ArgumentsError } from "../../common/error.js";
import { oneOf } from "../../common/values.js";
import type { Place } from "../declare/place.js";
import type { Reads } from "../read/position.js";
import type { Shows } from "../show/outline.js";
import { FIRST_REQUEST, firstReplyTo } from "./first-protocol.js";
import { offerFor } from "./offer.js";
import { BEGIN, END, REQUEST, type Shell } from "./protocol.js";
import { bash } from "./shells/bash.js";
import { fish } from "./shells/fish.js";
import { powershell } from "./shells/powershell.js";
import { zsh } from "./shells/zsh.js";

const SHELLS: Record<string, Shell> = { bash, zsh, fish, powershell };

const type = /* @__PURE__ */ oneOf("bash", "zsh", "fish", "powershell");

const replyTo = (root: Place, [shell, ...pairs]: readonly string[]): string | undefined => {
  if (!Object.hasOwn(SHELLS, shell)) return;
  const valuesOf = (name: string) =>
    pairs.flatMap((pair) => (pair.startsWith(name + "=") ? pair.slice(name.length + 1) : []));
  const lines = SHELLS[shell]._reply(valuesOf, (words) => offerFor(root, words)).filter(Boolean);
  // A line break in the typed word would start a line of its own.
  return [BEGIN, ...(`${lines}`.includes("\n") ? [] : lines), END].join("\n");
};

/** What `completions` is at run time, beside being a built-in option. */
export interface Completions {
  _script(root: Place, shell: string): string;
  /** The reply to a script's request, if `argv` is one. */
  _reply(root: Place, argv: readonly string[]): string | undefined;
}

const kind: Reads & Shows = {
  _name: "completions",
  _take: (_, attached, { _argv: argv, _index: index }) =>
    attached ? [attached.slice(1)] : argv.slice(index + 1, index + 2),
  _refuse(_, [text], key) {
    if (text === undefined) return new ArgumentsError("missing value", { key });
    try {
      convert(text, type, key);
    } catch (error) {
      return error as ArgumentsError;
    }
  },
  _placeholder: () => " <SHELL>",
};

const builtIn: Completions & Record<string, unknown> = {
  _kind: kind,
  keys: ["--completions"],
  help: "Print a script for tab completion",
  type,
  _isOutermost: true,
  _script: ({ name }, shell) => SHELLS[shell]._script(name, `_${name.replace(/\W/g, "_")}_completions`),
  _reply(root, argv) {
    if (argv[0] === REQUEST) return replyTo(root, argv.slice(1));
    if (argv[0] === FIRST_REQUEST) return firstReplyTo(root, argv.slice(1));
  },
};

/** For the `completions` setting of `command`. It adds `--completions <SHELL>`, for bash, zsh, fish and PowerShell. */
export const completions = builtIn as unknown as { readonly "~completions": true };
