# Reads a JSON list of lines. At each tab in one it applies the first completion, as a Tab would; then it runs the line.
param($load)
Set-StrictMode -Version Latest
Invoke-Expression $load | Out-String | Invoke-Expression

$results = foreach ($keys in [Console]::In.ReadToEnd() | ConvertFrom-Json) {
  $line = ''
  $offered = @()
  $parts = $keys -split "`t"
  for ($index = 0; $index -lt $parts.Count - 1; $index++) {
    $line += $parts[$index]
    $right = $parts[$index + 1] -match '^\|(.*)' ? $Matches[1] : ''
    try {
      $completion = TabExpansion2 ($line + $right) $line.Length
      $offered = @($completion.CompletionMatches)
    } catch {
      # Before 7.7, this is what becomes of the empty string with which a saved script says "nothing".
      if ("$_" -notmatch 'completionText') { throw }
      $offered = @()
    }
    if ($offered) { $line = $line.Substring(0, $completion.ReplacementIndex) + $offered[0].CompletionText }
  }
  Remove-Item $env:ARRIVED -ErrorAction Ignore
  Invoke-Expression ($line + $parts[-1].TrimStart('|'))
  @{
    args = @(Get-Content -Raw $env:ARRIVED | ConvertFrom-Json)
    offered = @($offered | ForEach-Object { "$($_.ListItemText): $($_.ToolTip)" })
  }
}
ConvertTo-Json @($results) -Depth 3
