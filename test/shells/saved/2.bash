_my_app_completions() {
  local text=${BASH_ALIASES[$1]-$1} line name stem lead quote
  [[ $text == *[\;\&\|\<\>\(\`$'\n']* ]] && text=
  eval "set -- $text"
  (($# == 1)) || while (($#)) && [[ ${1##*/} != my-app ]]; do shift; done
  (($#)) || set -- my-app
  name=$1
  shift
  text=$("$name" --completions=tab-request-2 bash "${@/#/word=}" "line=${COMP_LINE:0:COMP_POINT}" "breaks=$COMP_WORDBREAKS" </dev/null 2>/dev/null)
  [[ $text =~ begin=tab-reply-2(.*)end=tab-reply-2 ]] || return
  while IFS= read -r line; do
    case $line in
      word=*) COMPREPLY+=("${line#*=}") ;;
      option=*) compopt -o "${line#*=}" ;;
      stem=* | lead=* | quote=*) local "$line" ;;
      files=*) while IFS= read -r name; do
        [[ -e $name && $name == "$stem"* ]] || continue
        text=${name#"$stem"}
        [[ $text == *[^[:alnum:]._-]* ]] && printf -v text %s%q%s "$quote" "$text" "$quote$quote"
        [[ -d $name ]] && text=${text%"$quote"}/
        COMPREPLY+=("$lead$text")
      done < <(compgen -A "${line#*=}" -- "$stem") ;;
    esac
  done <<<"${BASH_REMATCH[1]}"
  [[ ${COMPREPLY-} != *[=/] ]] || compopt -o nospace
}
complete -F _my_app_completions my-app
