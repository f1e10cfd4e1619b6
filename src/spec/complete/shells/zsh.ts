import { lineOf } from "../line.js";
import { BEGIN, END, REQUEST, type Shell } from "../protocol.js";
import { escaped, forZsh } from "../quoting.js";

// The script's last line answers the Tab that made zsh load it from `fpath`.
export const zsh: Shell = {
  _script: (program, id) => `#compdef ${escaped(program)}
${id}() {
  local name=$words[1] text line head files
  local -a match mbegin mend wholes parts
  [[ $name == *[\\(\\\`]* ]] || eval "name=$name"
  text=$("$name" ${REQUEST} zsh "\${(@Q)words[2,CURRENT-1]/#/word=}" "line=_ $QIPREFIX$PREFIX" </dev/null 2>/dev/null)
  [[ $text == (#b)*${BEGIN}(*)${END}* ]] || return
  for line in \${(f)match}; do
    case $line in
      word=*) wholes+=("\${line#*=}") ;;
      part=*) parts+=("\${line#*=}") ;;
      head=* | files=*) local "$line" ;;
    esac
  done
  _describe completions wholes -- parts -S ""
  if [[ $files ]]; then
    while (($#PREFIX && \${#\${(Q)IPREFIX}} < $#head)); do compset -p 1; done
    _path_files $files
  fi
  ((compstate[nmatches]))
}
compdef ${id} ${escaped(program)}
[[ -z \${CURRENT-} ]] || ${id}`,

  _reply(valuesOf, offerFor) {
    const [line = ""] = valuesOf("line");
    const offer = offerFor([...valuesOf("word"), ...lineOf(line, "posix")._words.slice(1)]);
    return [
      ...[...offer._candidates].map(
        (candidate) => (/[=/]$/.test(candidate[0]) ? "part=" : "word=") + forZsh(candidate),
      ),
      "head=" + offer._head,
      offer._files && (offer._files === "file" ? "files=-f" : "files=-/"),
    ];
  },
};
