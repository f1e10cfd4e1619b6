#compdef my-app
_my_app_completions() {
  local name=$words[1] text line head files
  local -a match mbegin mend wholes parts
  [[ $name == *[\(\`]* ]] || eval "name=$name"
  text=$("$name" --completions=tab-request-2 zsh "${(@Q)words[2,CURRENT-1]/#/word=}" "line=_ $QIPREFIX$PREFIX" </dev/null 2>/dev/null)
  [[ $text == (#b)*begin=tab-reply-2(*)end=tab-reply-2* ]] || return
  for line in ${(f)match}; do
    case $line in
      word=*) wholes+=("${line#*=}") ;;
      part=*) parts+=("${line#*=}") ;;
      head=* | files=*) local "$line" ;;
    esac
  done
  _describe completions wholes -- parts -S ""
  if [[ $files ]]; then
    while (($#PREFIX && ${#${(Q)IPREFIX}} < $#head)); do compset -p 1; done
    _path_files $files
  fi
  ((compstate[nmatches]))
}
compdef _my_app_completions my-app
[[ -z ${CURRENT-} ]] || _my_app_completions
