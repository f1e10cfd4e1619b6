import { CURSOR } from "../line.js";
import { BEGIN, END, REQUEST, type Shell } from "../protocol.js";

/** A word's text without its quotes, the last of which may be open. The typographic ones count too. */
const unquoted = (word: string): string =>
  word.replace(
    /`(.?)|['‘-‛]((?:['‘-‛]{2}|[^'‘-‛])*).?|["“-„]((?:`.|[^"“-„])*).?/gs,
    (_, escaped, single, double) => escaped ?? single?.replace(/['‘-‛](.)/g, "$1") ?? double.replace(/`(.)/gs, "$1"),
  );

// Values go both ways URL-encoded, so neither the console's code page nor cmd.exe, under npm's shim, can get at them.
// PowerShell takes `-I./a` for two words, which the script joins again. After a bare comma it passes quotes on as text,
// so a candidate that needs them is left out there. An empty string is how a completer says "nothing, not even files".
export const powershell: Shell = {
  _script: (program) => `Register-ArgumentCompleter -Native -CommandName '${program.replace(/'/g, "''")}' -ScriptBlock {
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
  $text = (& $line.GetCommandName() ${REQUEST} powershell @words 2>$null) -join '&'
  if ($text -notmatch '${BEGIN}(.*)${END}') { return '' }
  $reply = [Web.HttpUtility]::ParseQueryString($Matches[1])
  if ($reply['own']) { return }
  $words = @($reply.GetValues('word'))
  if ($reply['files']) {
    $words += Get-ChildItem -LiteralPath ($reply['folder'] + '.') -Force -Directory:($reply['files'] -eq 'directory') -ErrorAction Ignore |
      ForEach-Object { $reply['head'] + $reply['folder'] + $_.Name + ($_.PSIsContainer ? [IO.Path]::DirectorySeparatorChar : '') }
  }
  $found = foreach ($word in $words) {
    $word, $help = $word -split '\\0'
    if ($word -eq $reply['kept'] -or !$word.StartsWith($reply['typed'], 'OrdinalIgnoreCase')) { continue }
    $text = $word.Substring($reply['kept'].Length)
    if ($word -match '[^\\w./\\\\:=+,-]|^-[^-].*[.:]|^,|,,|,$') {
      if ($reply['kept'] -like '*,') { continue }
      $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
    }
    [Management.Automation.CompletionResult]::new($text, $word, $word -match '[/\\\\]$' ? 'ProviderContainer' : 'ParameterValue', $help ? $help : $word)
  }
  $found ?? ''
}`,

  _reply(valuesOf, offerFor) {
    const texts = valuesOf("word").map((text) => new URLSearchParams("w=" + text).get("w") as string);
    const last = texts.pop() ?? "";
    const {
      _typed: typed,
      _head: head,
      _files: files,
      _candidates: candidates,
    } = offerFor([...texts.slice(1).map(unquoted), unquoted(last) + CURSOR]);
    if (files && /^(~|"?\$)/.test(last)) return ["own=1"];
    const pairs = [
      ...[...candidates].map((candidate) => ["word", candidate.join("\0")]),
      ["typed", typed],
      // It replaces only what follows a comma or the colon of `-l:x`, or the end of `-I./a` from the dot on.
      ["kept", /^[^'"`]*,|^-\w[\w=/\\-]*(:|(?=\.))/.exec(last)?.[0] ?? ""],
      ["head", head],
      ["folder", typed.slice(head.length).replace(/[^/\\]*$/, "")],
      ["files", files ?? ""],
    ];
    return `${new URLSearchParams(pairs as [string, string][])}`.split("&");
  },
};
