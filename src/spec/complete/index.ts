// The built-in `--completions`: it prints a script, and answers that script's requests.
import { convert } from "../../common/convert.js";
import { ArgumentsError } from "../../common/error.js";
import { oneOf } from "../../common/values.js";
import type { Place } from "../declare/place.js";
import type { Reads } from "../read/position.js";
import type { Shows } from "../show/outline.js";
import { lineOf } from "./line.js";
import { offerFor } from "./offer.js";
import { REQUEST, SHELLS, type Shell, scriptFor } from "./shells.js";

const type = /* @__PURE__ */ oneOf("bash", "zsh", "fish");

/** The first line says which files to add, the second what stands ahead of the value, and each other is a candidate. */
const replyTo = (root: Place, shell: Shell, text = "", replaced = ""): string => {
  const [words, quote] = lineOf(text);
  // bash replaces only the end of a word, from a quote, `=` or `:` on.
  const kept = lineOf(text.slice(0, text.length - replaced.length))[0]
    .at(-1)
    ?.slice(0, -1) as string;
  const { _head: head, _files: files, _candidates: candidates } = offerFor(root, words.slice(1));
  return [
    files && (shell !== SHELLS.bash || kept === head) ? shell[files] : "",
    head,
    ...[...candidates].map(([word, help]) => shell._format(word, help, kept, quote)),
  ].join("\n");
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
  _script: (root, shell) => scriptFor(SHELLS[shell as keyof typeof SHELLS], root.name),
  _reply: (root, [request, shell, text, replaced]) =>
    request === REQUEST && Object.hasOwn(SHELLS, shell)
      ? replyTo(root, SHELLS[shell as keyof typeof SHELLS], text, replaced)
      : undefined,
};

/** For the `completions` setting of `command`. It adds `--completions <SHELL>`, for bash, zsh and fish. */
export const completions = builtIn as unknown as { readonly "~completions": true };
