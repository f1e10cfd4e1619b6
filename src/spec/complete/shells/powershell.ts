import { CURSOR } from "../line.js";
import { fitting } from "../offer.js";
import { BEGIN, END, REQUEST, type Shell } from "../protocol.js";

/** A word's text without its quotes, the last of which may be open. The typographic ones count too. */
const unquoted = (word: string): string =>
  word.replace(
    /`(.?)|['‘-‛]((?:['‘-‛]{2}|[^'‘-‛])*).?|["“-„]((?:`.|[^"“-„])*).?/gs,
    (_, escaped, single, double) => escaped ?? single?.replace(/['‘-‛](.)/g, "$1") ?? double.replace(/`(.)/gs, "$1"),
  );

/** What a word needs quotes for, as a pattern that PowerShell and JavaScript read alike. */
const NEEDS_QUOTES = "[^\\p{L}\\p{Mn}\\w./\\\\:=+,-]|^-[^-].*[.:]|^,|,,|,$";

// Values go both ways URL-encoded, so neither the console's code page nor cmd.exe, under npm's shim, can get at them.
// PowerShell takes `-I./a` for two words, which the script joins again. After a bare comma it passes quotes on as text,
// so a candidate that needs them is left out there. The line editor may insert the common start of the listed texts,
// so they hold only what is replaced. With no result it would offer files, so the typed word, or a space, stands in.
export const powershell: Shell = {
  _script: (program) => `Register-ArgumentCompleter -Native -CommandName '${program.replace(/'/g, "''")}' -ScriptBlock {
  param($typed, $line, $cursor)
  Set-StrictMode -Off
  $words = @()
  $end = -1
  foreach ($at in $line.CommandElements.Extent) {
    if ($at.StartOffset -ge $cursor) { break }
    if ($at.StartOffset -ne $end -or $words[-1] -notlike 'word=-*') { $words += 'word=' }
    $end = [Math]::Min($at.EndOffset, $cursor)
    $words[-1] += [Web.HttpUtility]::UrlEncode($at.Text.Substring(0, $end - $at.StartOffset))
  }
  if ($end -lt $cursor) { $words += 'word='; $typed = ' ' }
  $code = $global:LASTEXITCODE
  $text = (& $line.GetCommandName() ${REQUEST} powershell @words 2>$null) -join '&'
  $global:LASTEXITCODE = $code
  if ($text -notmatch '${BEGIN}(.*)${END}') { return $typed }
  $reply = [Web.HttpUtility]::ParseQueryString($Matches[1])
  if ($reply['own']) { return }
  $words = @($reply.GetValues('word'))
  if ($reply['files']) {
    $words += Get-ChildItem -LiteralPath ($reply['folder'] + '.') -Force -Directory:($reply['files'] -eq 'directory') -ErrorAction Ignore |
      ForEach-Object { $reply['head'] + $reply['folder'] + $_.Name + ($_.PSIsContainer ? [IO.Path]::DirectorySeparatorChar : '') }
  }
  $found = $words | Where-Object { $_ -and $_.StartsWith($reply['typed'], 'Ordinal') }
  $found = foreach ($word in $found ?? $words) {
    $word, $help = $word -split '\\0'
    if ($word -eq $reply['kept'] -or !$word.StartsWith($reply['typed'], 'OrdinalIgnoreCase')) { continue }
    $text = $part = $word.Substring($reply['kept'].Length)
    if ($word -match '${NEEDS_QUOTES}') {
      if ($reply['kept'] -like '*,') { continue }
      $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
    }
    [Management.Automation.CompletionResult]::new($text, $part, $word -match '[/\\\\]$' ? 'ProviderContainer' : 'ParameterValue', $help ? $help : $word)
  }
  $found ?? $typed
}`,

  _reply(valuesOf, offerFor) {
    const texts = valuesOf("word").map((text) => new URLSearchParams("w=" + text).get("w") as string);
    const last = texts.pop() ?? "";
    const offer = offerFor([...texts.slice(1).map(unquoted), unquoted(last) + CURSOR]);
    const { _typed: typed, _head: head, _files: files } = offer;
    if (files && /^(~|"?\$)/.test(last)) return ["own=1"];
    // It replaces only what follows a comma or the colon of `-l:x`, or the end of `-I./a` from the dot on.
    const kept = /^[^'"`]*,|^-\w[\w=/\\-]*(:|(?=\.))/.exec(last)?.[0] ?? "";
    // Some saved scripts match in any letter case, and list whole words. So those in the typed case go alone, and the
    // items of a list go without its start.
    const start = !files && kept.endsWith(",") ? kept.length : 0;
    const exact = fitting(offer);
    const candidates = exact.length ? exact : [...offer._candidates];
    const pairs = [
      ...candidates
        .filter(([word]) => !start || (word.startsWith(kept) && !RegExp(NEEDS_QUOTES, "u").test(word)))
        .map((candidate) => ["word", candidate.join("\0").slice(start)]),
      ["typed", typed.slice(start)],
      ["kept", kept.slice(start)],
      ["head", head],
      ["folder", typed.slice(head.length).replace(/[^/\\]*$/, "")],
      ["files", files ?? ""],
    ];
    return `${new URLSearchParams(pairs as [string, string][])}`.split("&");
  },
};
