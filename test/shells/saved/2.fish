function _my_app_completions
  set -l name (string replace -r '^(~|\$HOME)' ~ (commandline -opc)[1])
  type -q $name || set name my-app
  type -q $name || return
  set -l text ($name --completions=tab-request-2 fish "line=$(commandline -pc)" </dev/null 2>/dev/null | string collect)
  set -l stem (commandline -ct)
  set -l head ""
  for line in (string match -rg '(?s)begin=tab-reply-2(.*)end=tab-reply-2' -- "$text")
    set -l value (string split -m1 -f2 = -- $line)
    switch $line
      case 'word=*'
        printf '%s\n' $value
      case 'head=*'
        set head $value
      case 'stem=*'
        set stem (string escape -n -- $value)
      case 'files=*'
        printf '%s\n' $head(complete -C "_my_app_completions_files $stem" | string match -- $value)
    end
  end
end
complete -c my-app -e
complete -c my-app -fa '(_my_app_completions)'
