// The script for each shell, and the form that it wants its reply in. Users save these scripts, so the reply to this
// version of the request must never change its form.

/** A script runs `PROGRAM REQUEST SHELL LINE [REPLACED]`. It only counts as the very first argument. */
export const REQUEST = "--completions=tab-request-1";

export interface Shell {
  /** `name` is quoted, and `id` names the script's function. */
  _script(name: string, id: string): string;
  /** The first line of a reply that asks for file names, and of one that asks for folder names. */
  readonly file: string;
  readonly directory: string;
  /** The line for one candidate. `kept` is the start of the word that bash will not replace, and `quote` is open. */
  _format(word: string, help: string, kept: string, quote: string): string;
}

const escaped = (text: string): string => text.replace(/[^\w\x80-\uffff./:=,+-]/g, "\\$&");

/** bash inserts a candidate as it is, so it has to be quoted here. */
const quotedForBash = (text: string, quote: string): string => {
  if (!quote) return escaped(text);
  const inner = quote === "'" ? text.replace(/'/g, "'\\''") : text.replace(/["$`\\]/g, "\\$&").replace(/!/g, '"\\!"');
  // bash would take a quote at either end for the one that opens or closes the word.
  return inner.replace(RegExp(`^${quote}|${quote}$`, "g"), "$&$&");
};

export const SHELLS: Record<"bash" | "zsh" | "fish", Shell> = {
  bash: {
    _script: (name, id) => `${id}() {
  local files line
  {
    read -r files
    read -r line
    while IFS= read -r line; do COMPREPLY+=("$line"); done
  } < <("\${1/#\\~/$HOME}" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "$2" </dev/null 2>/dev/null)
  [[ -z $files ]] || compopt -o "$files" 2>/dev/null
}
complete -F ${id} ${name}`,
    file: "default",
    directory: "dirnames",
    _format: (word, _, kept, quote) => quotedForBash(word.slice(kept.length), quote),
  },
  zsh: {
    _script: (name, id) => `#compdef ${name}
${id}() {
  local -a reply=("\${(@f)$("\${words[1]/#\\~/$HOME}" ${REQUEST} zsh "$words[1,CURRENT-1] $QIPREFIX$PREFIX" </dev/null 2>/dev/null)}")
  local -a lines=($reply[3,-1])
  _describe completions lines
  [[ -z $reply[1] ]] || { compset -p $#reply[2]; _path_files $reply[1] }
  (( compstate[nmatches] ))
}
compdef ${id} ${name}
[[ -z \${CURRENT-} ]] || ${id}`,
    file: "-f",
    directory: "-/",
    _format: (word, help) => escaped(word).replace(/:/g, "\\:") + (help && ":" + escaped(help)),
  },
  fish: {
    _script: (name, id) => `function ${id}
  set -l program (string replace -r '^~' ~ (commandline -opc)[1])
  type -q $program || return
  set -l reply ($program ${REQUEST} fish "$(commandline -opc | string escape) $(commandline -ct)" </dev/null 2>/dev/null)
  string join \\n -- $reply[3..]
  test -z "$reply[1]" || complete -C "${id}_files $(commandline -ct)" | string match -- $reply[1]
end
complete -c ${name} -e
complete -c ${name} -fa '(${id})'`,
    file: "*",
    directory: "*/",
    _format: (word, help) => word + "\t" + help,
  },
};

export const scriptFor = (shell: Shell, name: string): string =>
  shell._script(escaped(name), `_${name.replace(/\W/g, "_")}_completions`);
