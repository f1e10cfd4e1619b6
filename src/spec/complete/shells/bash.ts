import { lineOf } from "../line.js";
import { fitting } from "../offer.js";
import { BEGIN, END, REQUEST, type Shell } from "../protocol.js";
import { escaped, forBash, within } from "../quoting.js";

// The script's first lines expand the program's name or alias, unless that could run something. Of an alias such as
// `sudo app -v`, only the program itself is run. Where bash cannot add file names alone, `files=` adds them here:
// `-o filenames` would let a candidate's `$(…)` through.
export const bash: Shell = {
  _script: (program, id) => `${id}() {
  local text=\${BASH_ALIASES[$1]-$1} line name stem lead quote
  [[ $text == *[\\;\\&\\|\\<\\>\\(\\\`$'\\n']* ]] && text=
  eval "set -- $text"
  (($# == 1)) || while (($#)) && [[ \${1##*/} != ${escaped(program)} ]]; do shift; done
  (($#)) || set -- ${escaped(program)}
  name=$1
  shift
  text=$("$name" ${REQUEST} bash "\${@/#/word=}" "line=\${COMP_LINE:0:COMP_POINT}" "breaks=$COMP_WORDBREAKS" </dev/null 2>/dev/null)
  [[ $text =~ ${BEGIN}(.*)${END} ]] || return
  while IFS= read -r line; do
    case $line in
      word=*) COMPREPLY+=("\${line#*=}") ;;
      option=*) compopt -o "\${line#*=}" ;;
      stem=* | lead=* | quote=*) local "$line" ;;
      files=*) while IFS= read -r name; do
        [[ -e $name && $name == "$stem"* ]] || continue
        text=\${name#"$stem"}
        [[ $text == *[^[:alnum:]._-]* ]] && printf -v text %s%q%s "$quote" "$text" "$quote$quote"
        [[ -d $name ]] && text=\${text%"$quote"}/
        COMPREPLY+=("$lead$text")
      done < <(compgen -A "\${line#*=}" -- "$stem") ;;
    esac
  done <<<"\${BASH_REMATCH[1]}"
  [[ \${COMPREPLY-} != *[=/] ]] || compopt -o nospace
}
complete -F ${id} ${escaped(program)}`,

  _reply(valuesOf, offerFor) {
    const [line = ""] = valuesOf("line");
    const {
      _words: words,
      _quote: quote,
      _kept: kept,
      _isShells: isShells,
    } = lineOf(line, "posix", ...valuesOf("breaks"));
    const own = ["option=bashdefault", "option=default"];
    if (isShells) return own;
    const offer = offerFor([...valuesOf("word"), ...words.slice(1)]);
    const { _typed: typed, _head: head, _files: files } = offer;
    const lines = fitting(offer).map(([word]) => "word=" + forBash(word.slice(kept.length), quote));
    if (!files) return lines;
    if (!lines.length && kept === head) return files === "file" ? own : ["option=dirnames"];
    const lead = within(quote, typed.slice(kept.length));
    return [...lines, "stem=" + typed.slice(head.length), "lead=" + lead, "quote=" + quote, "files=" + files];
  },
};
