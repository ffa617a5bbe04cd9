# Compiles the module into bin, where PassivityTools.psd1 looks for it.

# Windows lets nobody remove an assembly that a shell has loaded. Find that out first, so as not to leave half a module.
foreach ($assembly in (Test-Path bin) ? (Get-ChildItem bin -Filter *.dll -Recurse) : @()) {
    try { $assembly.Open('Open', 'ReadWrite', 'None').Dispose() }
    catch [IO.IOException] {
        throw "'$assembly' is in use, so it cannot be replaced. Close each PowerShell that has imported this module, and build again."
    }
}

dotnet build src/PassivityTools --configuration Release --verbosity quiet --nologo

# Removing the old files, unlike overwriting them, is safe for a shell that has them loaded.
if (Test-Path bin) { Remove-Item bin -Recurse -Force }
$null = New-Item bin/dependencies -ItemType Directory
foreach ($assembly in Get-Item src/PassivityTools/bin/Release/net8.0/*.dll) {
    Copy-Item -LiteralPath $assembly ($assembly.Name -like 'PassivityTools*' ? 'bin' : 'bin/dependencies')
}
$core = Convert-Path bin/PassivityTools.Core.dll
& ./src/PassivityTools/Serialization/New-TypeData.ps1 $core | Set-Content bin/PassivityTools.Types.ps1xml
& ./src/PassivityTools/Views/New-FormatData.ps1 $core | Set-Content bin/PassivityTools.Format.ps1xml

# A copy of the core precompiled for this platform shortens the first answer. The module works without it.
$runtime, $major = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier, [Environment]::Version.Major
try {
    dotnet publish build/Precompile --runtime $runtime "-p:RuntimeMajor=$major" --output out/precompiled --nologo > $null
    $folder = New-Item "bin/precompiled/$runtime-net$major" -ItemType Directory
    Copy-Item out/precompiled/PassivityTools.Core.dll $folder
}
catch {
    Write-Warning "The ReadyToRun compiler for $runtime and .NET $major is not available, so the first answer will take a little longer."
}
