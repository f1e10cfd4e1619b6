Register-ArgumentCompleter -Native -CommandName 'my-app' -ScriptBlock {
  param($text, $line, $cursor)
  $words = @()
  $end = -1
  foreach ($at in $line.CommandElements.Extent) {
    if ($at.StartOffset -ge $cursor) { break }
    if ($at.StartOffset -ne $end -or $words[-1] -notlike 'word=-*') { $words += 'word=' }
    $end = [Math]::Min($at.EndOffset, $cursor)
    $words[-1] += [Web.HttpUtility]::UrlEncode($at.Text.Substring(0, $end - $at.StartOffset))
  }
  if ($end -lt $cursor) { $words += 'word=' }
  $text = (& $line.GetCommandName() --completions=tab-request-2 powershell @words 2>$null) -join '&'
  if ($text -notmatch 'begin=tab-reply-2(.*)end=tab-reply-2') { return '' }
  $reply = [Web.HttpUtility]::ParseQueryString($Matches[1])
  if ($reply['own']) { return }
  $words = @($reply.GetValues('word'))
  if ($reply['files']) {
    $words += Get-ChildItem -LiteralPath ($reply['folder'] + '.') -Force -Directory:($reply['files'] -eq 'directory') -ErrorAction Ignore |
      ForEach-Object { $reply['head'] + $reply['folder'] + $_.Name + ($_.PSIsContainer ? [IO.Path]::DirectorySeparatorChar : '') }
  }
  $found = foreach ($word in $words) {
    $word, $help = $word -split '\0'
    if ($word -eq $reply['kept'] -or !$word.StartsWith($reply['typed'], 'OrdinalIgnoreCase')) { continue }
    $text = $word.Substring($reply['kept'].Length)
    if ($word -match '[^\w./\\:=+,-]|^-[^-].*[.:]|^,|,,|,$') {
      if ($reply['kept'] -like '*,') { continue }
      $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
    }
    [Management.Automation.CompletionResult]::new($text, $word, $word -match '[/\\]$' ? 'ProviderContainer' : 'ParameterValue', $help ? $help : $word)
  }
  $found ?? ''
}
