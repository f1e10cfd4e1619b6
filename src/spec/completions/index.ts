// The built-in `--completions`: it prints a script, and answers that script's requests.
import { ArgumentsError } from "../../common/error.js";
import { oneOf } from "../../common/values.js";
import { answer, type BuiltIn } from "../built-ins.js";
import { convertFor } from "../kinds/values.js";
import type { Scope } from "../scope.js";
import { lineOf } from "./line.js";
import { offerFor } from "./offer.js";
import { REQUEST, SHELLS, type Shell, scriptFor } from "./shells.js";

const type = /* @__PURE__ */ oneOf("bash", "zsh", "fish");

/** The first line says which files to add, the second what stands ahead of the value, and each other is a candidate. */
const replyTo = (root: Scope, shell: Shell, text = "", replaced = ""): string => {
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

const builtIn: BuiltIn = {
  keys: ["--completions"],
  help: "Print a script for tab completion",
  type,
  _placeholder: " <SHELL>",
  _read(match, attached, key) {
    const { _argv: argv, _scope: scope } = match;
    const index = match._next - 1;
    const isRequest = argv[0] === REQUEST && !index;
    const text = attached && !isRequest ? attached.slice(1) : argv[match._next++];
    if (text === undefined) throw new ArgumentsError("missing value", { key });
    if (convertFor({ _label: key, _texts: [], index }, text, type, match)) {
      const shell = SHELLS[text as keyof typeof SHELLS];
      match._request ??= () =>
        answer("help", isRequest ? replyTo(scope, shell, argv[2], argv[3]) : scriptFor(shell, scope._path[0].name));
    }
    return [text];
  },
};

/** For the `completions` setting of `command`. It adds `--completions <SHELL>`, for bash, zsh and fish. */
export const completions = builtIn as unknown as { readonly "~completions": true };
