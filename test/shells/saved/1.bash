_my_app_completions() {
  local files line
  {
    read -r files
    read -r line
    while IFS= read -r line; do COMPREPLY+=("$line"); done
  } < <("${1/#\~/$HOME}" --completions=tab-request-1 bash "${COMP_LINE:0:COMP_POINT}" "$2" </dev/null 2>/dev/null)
  [[ -z $files ]] || compopt -o "$files" 2>/dev/null
}
complete -F _my_app_completions my-app
