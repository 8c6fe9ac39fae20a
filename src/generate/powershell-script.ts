// PowerShell's side of the protocol in docs/reference/completion.md. It keeps to what Windows PowerShell 5.1 has.
import {CALLBACK} from '../model/completion';

// PowerShell replaces one piece of the syntax tree, which after a bare comma, or the dot of `-oa.b`, is less than the word.
// It inserts a candidate as it is, and it ends a word that starts with a quote where that quote closes. So a word that
// the user will go on with keeps its start outside the quotes.
export const powershell = (name: string): string => String.raw`# Tab completion for ${name} in PowerShell.
Register-ArgumentCompleter -Native -CommandName '${name.replace(/[‘-‛]/g, '$&$&')}' -ScriptBlock {
  param($word, $command, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $start = $command.Extent.StartOffset
  $text = $command.Extent.Text.PadRight($cursor - $start).Substring(0, $cursor - $start)
  $line = $text.Substring($command.CommandElements[0].Extent.StartOffset - $start)
  $piece = @($command.CommandElements | Where-Object { $_.Extent.StartOffset -le $cursor })[-1]
  if ($piece.Argument) { $piece = $piece.Argument }
  if ($piece.Elements) { $piece = @($piece.Elements | Where-Object { $_.Extent.StartOffset -le $cursor })[-1] }
  $tail = if ($word) { $text.Substring($piece.Extent.StartOffset - $start) } else { '' }
  $request = $line, $tail | ForEach-Object { [Uri]::EscapeDataString($_) }
  $encoding, $status = [Console]::OutputEncoding, $global:LASTEXITCODE
  try {
    [Console]::OutputEncoding = New-Object Text.UTF8Encoding
    $paths, $stem, $lead, $kept, $offers = & $command.GetCommandName() '${CALLBACK}' powershell @request 2>$null
  } catch {
    $paths = $offers = $null
  } finally {
    [Console]::OutputEncoding, $global:LASTEXITCODE = $encoding, $status
  }
  $offers = @($offers | Where-Object { $_ })
  if ($paths -in 'files', 'directories') {
    # With no result, PowerShell completes the path itself, and it knows the variables.
    if ($tail -match '^"?\$') { return }
    $folder, $prefix = [regex]::Match($stem, '^(.*[\\/]|\w:|)(.*)').Groups[1, 2].Value
    $comma = if ($lead -match '[[{(][^]})]*$') { ',' }
    $slash = if ($folder.EndsWith('\')) { '\' } else { '/' }
    $offers += @(Get-ChildItem -LiteralPath "$folder." -Force | Sort-Object Name | ForEach-Object {
      if (!$_.Name.StartsWith($prefix, 'OrdinalIgnoreCase') -or $_.Name -match '\p{Cc}') { return }
      if (!$prefix -and $_.Name.StartsWith('.')) { return }
      $path = $lead + $folder + $_.Name
      if ($_.PSIsContainer) { $path + $slash } elseif ($paths -eq 'files') { $path + $comma }
    })
  }
  # Here no result would bring files, and an empty one an error.
  if (!$offers) { return $(if ($word) { $piece.Extent.Text } else { ' ' }) }
  foreach ($offer in $offers) {
    $value, $description = $offer -split '\t', 2
    $value = $value.Substring($kept)
    if (!$value) { continue }
    $bare = [regex]::Match($value, '^(-(?!-)[\w=-]*|(--)?[\w./~][\w./\\:=+~-]*)').Value
    $inserted = $value
    if ($bare.Length -lt $value.Length) {
      if ($value -notmatch '[\\/:=,]$') { $bare = '' }
      $rest = $value.Substring($bare.Length) -replace '[''\u2018-\u201b]', '$0$0'
      if ($PSNativeCommandArgumentPassing -notin 'Standard', 'Windows') { $rest = $rest -replace '(\\*)"', '$1$1\"' }
      $inserted = "$bare'$rest'"
    }
    if (!$description) { $description = $value }
    [Management.Automation.CompletionResult]::new($inserted, $value, 'ParameterValue', $description)
  }
}
`;
