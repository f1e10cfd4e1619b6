function _my_app_completions
  set -l program (string replace -r '^~' ~ (commandline -opc)[1])
  type -q $program || return
  set -l reply ($program --completions=tab-request-1 fish "$(commandline -opc | string escape) $(commandline -ct)" </dev/null 2>/dev/null)
  string join \n -- $reply[3..]
  test -z "$reply[1]" || complete -C "_my_app_completions_files $(commandline -ct)" | string match -- $reply[1]
end
complete -c my-app -e
complete -c my-app -fa '(_my_app_completions)'
