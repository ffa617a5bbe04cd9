# Makes two packages: PassivityTools.<version>.nupkg, the module, for Install-PSResource or a gallery; and
# PassivityTools.Core.<version>.nupkg, the library, for NuGet.
[CmdletBinding()]
param([string] $Destination = 'out')

$staged = 'out/staging/PassivityTools'
& ./build/Copy-Module.ps1 $staged
$folder = [IO.Directory]::CreateDirectory($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)).FullName
Get-ChildItem -LiteralPath $folder -Filter PassivityTools.*.nupkg | Remove-Item

if (Get-Command Compress-PSResource -ErrorAction Ignore) {
    Compress-PSResource -Path $staged -DestinationPath $folder
}
else {
    # PowerShell 7.4.0 to 7.4.9 lack that command. Publishing to a folder makes the same file.
    $repository = "PassivityTools-$(New-Guid)"
    Register-PSResourceRepository $repository -Uri $folder
    try { Publish-PSResource -Path $staged -Repository $repository }
    finally { Unregister-PSResourceRepository $repository }
}

dotnet pack src/PassivityTools.Core --configuration Release --no-build --output $folder --verbosity quiet --nologo
Get-ChildItem -LiteralPath $folder -Filter PassivityTools.*.nupkg | ForEach-Object { "Packaged $($_.FullName)" }
