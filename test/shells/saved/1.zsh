#compdef my-app
_my_app_completions() {
  local -a reply=("${(@f)$("${words[1]/#\~/$HOME}" --completions=tab-request-1 zsh "$words[1,CURRENT-1] $QIPREFIX$PREFIX" </dev/null 2>/dev/null)}")
  local -a lines=($reply[3,-1])
  _describe completions lines
  [[ -z $reply[1] ]] || { compset -p $#reply[2]; _path_files $reply[1] }
  (( compstate[nmatches] ))
}
compdef _my_app_completions my-app
[[ -z ${CURRENT-} ]] || _my_app_completions
