# Runs the numeric tests on both back ends, then the Pester scenarios on the built module.

$pwsh, $pwshArguments = & ./build/Get-ShellCommand.ps1
$results = Join-Path $PWD out/test-results
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
dotnet build PassivityTools.sln --configuration Release --verbosity quiet --nologo
dotnet restore build/TestTools --verbosity quiet

# A runner's exit code counts too, because one that crashes may still have written a report with no failure in it.
function Invoke-Runner([string] $Name, [scriptblock] $Run) {
    Write-Host "== $Name"
    $PSNativeCommandUseErrorActionPreference = $false
    & $Run | Out-Host
    if ($LASTEXITCODE -ne 0) { $problems.Add("$Name exited with $LASTEXITCODE.") }
}

function Add-Count([string] $Name, [int] $All, [int] $Failed, [int] $Skipped) {
    if ($All -eq $Skipped) { $problems.Add("$Name ran no test.") }
    $total.Passed += $All - $Failed - $Skipped
    $total.Failed += $Failed
    $total.Skipped += $Skipped
}

$problems = [Collections.Generic.List[string]]::new()
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
& ./build/Invoke-OnEachBackend.ps1 {
    param($backend)
    Invoke-Runner "xunit on $backend" {
        dotnet test tests/PassivityTools.Core.Tests --configuration Release --no-build `
            --results-directory $results --logger "trx;LogFileName=$backend.trx"
    }
    $counts = ([xml] (Get-Content -LiteralPath "$results/$backend.trx" -Raw)).TestRun.ResultSummary.Counters
    Add-Count "xunit on $backend" $counts.total ($counts.executed - $counts.passed) ($counts.total - $counts.executed)
}

Invoke-Runner Pester {
    & $pwsh $pwshArguments -NoProfile -NonInteractive -File tests/Pester/Invoke-Tests.ps1 -ResultPath "$results/Pester.xml"
}
$counts = ([xml] (Get-Content -LiteralPath "$results/Pester.xml" -Raw)).testsuites
Add-Count Pester $counts.tests ([int] $counts.failures + $counts.errors) $counts.disabled

$problems
"$($total.Passed) passed, $($total.Failed) failed, $($total.Skipped) skipped"
if ($problems.Count -or $total.Failed) { exit 1 }
