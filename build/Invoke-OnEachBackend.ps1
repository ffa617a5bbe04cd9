# Runs a block with PASSIVITYTOOLS_LAPACK set for each back end in turn, and gives it the back end's name.
# A missing LAPACK is left out with a warning, unless PASSIVITYTOOLS_TEST_LAPACK=required makes that an error.
param([Parameter(Mandatory)] [scriptblock] $Run)

$shell, $shellArguments = & "$PSScriptRoot/Get-ShellCommand.ps1"
$probe = 'Import-Module ./PassivityTools.psd1; (New-PassiveModel 2 1 | Find-MaxXi).Backend.ToString()'
$chosenLapack = $env:PASSIVITYTOOLS_LAPACK
try {
    foreach ($backend in 'Managed', 'LAPACK') {
        $env:PASSIVITYTOOLS_LAPACK = $backend -eq 'Managed' ? 'off' : $chosenLapack
        if ((& $shell $shellArguments -NoProfile -Command $probe) -eq $backend) { & $Run $backend }
        elseif ($env:PASSIVITYTOOLS_TEST_LAPACK -eq 'required') { throw "The $backend back end is not available." }
        else { Write-Warning "The $backend back end is not available, so the numeric tests do not run on it." }
    }
}
finally {
    $env:PASSIVITYTOOLS_LAPACK = $chosenLapack
}
