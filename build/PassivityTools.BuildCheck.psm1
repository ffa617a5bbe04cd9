# A clone's manifest requires this module, because PowerShell runs nothing else before it looks for the built files.
# Copy-Module.ps1 leaves it out of what is packaged and installed.

$root = [IO.Path]::GetDirectoryName($PSScriptRoot)
if (-not [IO.File]::Exists("$root/bin/PassivityTools.Format.ps1xml")) {
    throw "PassivityTools has not been built. In '$root', run: dotnet tool restore && dotnet pwsh build.ps1"
}
