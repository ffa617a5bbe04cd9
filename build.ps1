#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, demonstrates, packages, installs or benchmarks PassivityTools, runs a long test campaign, or regenerates the help.
Each task is a script in the build folder, and gets the arguments that follow its name.

.EXAMPLE
dotnet tool restore && dotnet pwsh build.ps1 Test

.EXAMPLE
dotnet pwsh build.ps1 Campaign -Class Verdict -Count 100000
#>
param([string] $Task = 'Build')

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$env:POWERSHELL_UPDATECHECK = 'Off'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') {
    # As a dotnet tool, PowerShell can start jobs and child shells only if they know where .NET is.
    $env:DOTNET_ROOT ??= Split-Path ([Environment]::ProcessPath)
}

# The name as its file spells it, for a file system that tells the cases apart.
$tasks = 'Build', 'Test', 'Demo', 'Package', 'Install', 'Benchmark', 'Campaign', 'Help'
$name = $tasks.Where({ $_ -eq $Task })[0]
if (-not $name) { throw "There is no task '$Task'. The tasks are $($tasks -join ', ')." }
if ($args -and $name -in 'Build', 'Test', 'Demo', 'Install') { throw "The task $name takes no arguments, but was given: $args" }

Push-Location -LiteralPath $PSScriptRoot
try {
    & ./build/Build.ps1

    # The build throws if it fails. An exit code that it left behind is that of an optional step.
    $global:LASTEXITCODE = 0
    if ($name -ne 'Build') { & "./build/$name.ps1" @args }
    exit $LASTEXITCODE
}
finally {
    Pop-Location
}
