# Lays the built module out in a folder of its own, as it is packaged and installed.
param([Parameter(Mandatory)] [string] $Destination)

if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
$folder = [IO.Directory]::CreateDirectory($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination))
Get-Item LICENSE, THIRD-PARTY-NOTICES.md, README.md, bin, en-US, docs | Copy-Item -Destination $folder -Recurse

# The manual's commands name docs/examples, and scripts for version 1.0 name examples.
Copy-Item docs/examples -Destination $folder -Recurse

(Get-Content PassivityTools.psd1 -Raw) -replace '(?m)^ *# In a clone only.*\n *RequiredModules.*\n\s*?\n' |
    Set-Content -LiteralPath (Join-Path $folder PassivityTools.psd1) -NoNewline
