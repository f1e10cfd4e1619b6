import { lineOf } from "../line.js";
import { BEGIN, END, REQUEST, type Shell } from "../protocol.js";
import { escaped, forFish } from "../quoting.js";

/** fish's loosest match: the letters in order. It would look for them in the help text too, and so offer any key. */
const mayMatch = (typed: string, word: string): boolean =>
  !Array.from(word.toLowerCase()).reduce(
    (rest, char) => (rest.startsWith(char) ? rest.slice(char.length) : rest),
    typed.toLowerCase(),
  );

// fish offers file names for a command that it does not know, so the script asks it to complete one.
export const fish: Shell = {
  _script: (program, id) => `function ${id}
  set -l name (string replace -r '^(~|\\$HOME)' ~ (commandline -opc)[1])
  type -q $name || set name ${escaped(program)}
  type -q $name || return
  set -l text ($name ${REQUEST} fish "line=$(commandline -pc)" </dev/null 2>/dev/null | string collect)
  set -l stem (commandline -ct)
  set -l head ""
  for line in (string match -rg '(?s)${BEGIN}(.*)${END}' -- "$text")
    set -l value (string split -m1 -f2 = -- $line)
    switch $line
      case 'word=*'
        printf '%s\\n' $value
      case 'head=*'
        set head $value
      case 'stem=*'
        set stem (string escape -n -- $value)
      case 'files=*'
        printf '%s\\n' $head(complete -C "${id}_files $stem" | string match -- $value)
    end
  end
end
complete -c ${escaped(program)} -e
complete -c ${escaped(program)} -fa '(${id})'`,

  _reply(valuesOf, offerFor) {
    const [line = ""] = valuesOf("line");
    const {
      _typed: typed,
      _head: head,
      _files: files,
      _candidates: candidates,
    } = offerFor(lineOf(line, "fish")._words.slice(1));
    return [
      ...[...candidates].filter(([word]) => mayMatch(typed, word)).map((candidate) => "word=" + forFish(candidate)),
      // With no head, the word goes to fish as it was typed, so that `~` and variables work.
      head && "head=" + head,
      head && "stem=" + typed.slice(head.length),
      files && (files === "file" ? "files=*" : "files=*/"),
    ];
  },
};
