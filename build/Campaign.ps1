# Runs the seeded campaigns at length, on both back ends. Test runs only the first few cases of each.
# A campaign is an xunit class whose name ends in Campaign, and which reads its count from PASSIVITYTOOLS_CAMPAIGN.
[CmdletBinding()]
param(
    # The end of the class's name, with or without Campaign. By default, all of them.
    [ValidatePattern('^\w*$')]
    [string] $Class,

    # The cases for each campaign.
    [ValidateRange(1, [int]::MaxValue)]
    [int] $Count = 1000
)

dotnet build tests/PassivityTools.Core.Tests --configuration Release --verbosity quiet --nologo
$filter = "FullyQualifiedName~$($Class -replace 'Campaign$')Campaign."
$failed = [Collections.Generic.List[string]]::new()
& ./build/Invoke-OnEachBackend.ps1 {
    Write-Host "== $Count cases on $args"
    $PSNativeCommandUseErrorActionPreference = $false
    # Listing the cases of the other campaigns, only to filter them out, would take longer than the run.
    dotnet test tests/PassivityTools.Core.Tests --configuration Release --no-build --filter $filter `
        --environment "PASSIVITYTOOLS_CAMPAIGN=$Count" --logger 'console;verbosity=detailed' `
        '--' RunConfiguration.TreatNoTestsAsError=true xUnit.PreEnumerateTheories=false
    if ($LASTEXITCODE -ne 0) { $failed.Add($args[0]) }
}
if ($failed) { throw "The campaign failed on $($failed -join ' and ')." }
