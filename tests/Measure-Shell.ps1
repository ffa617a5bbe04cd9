# Measures what a user of the shell sees, each figure in a new process, and prints a Markdown table.
param(
    [ValidateSet('Startup', 'Pipeline', 'Memory', 'Stop')]
    [string[]] $Measure = ('Startup', 'Pipeline', 'Memory', 'Stop')
)

# The module as it is installed. A clone's manifest also checks that there is a build.
Push-Location -LiteralPath "$PSScriptRoot/.."
try {
    & ./build/Copy-Module.ps1 out/measured/PassivityTools
    $import = "Import-Module '$((Convert-Path out/measured/PassivityTools/PassivityTools.psd1) -replace "'", "''")'"
    $pwsh, $pwshArguments = & ./build/Get-ShellCommand.ps1
}
finally { Pop-Location }

function Invoke-Shell([string] $Script) { & $pwsh $pwshArguments -NoProfile -Command $Script }

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

function Measure-Startup {
    $ratios = foreach ($run in 1..11) {
        $idle = Measure-Command { Invoke-Shell 1 }
        $first = Measure-Command { Invoke-Shell "$import; (New-StateSpaceModel '[0.5 0.1; 0 0.2]' 1, 1 0.1, 0.2 1 | Find-MaxXi).Xi" }
        $first / $idle
    }
    '{0:P0}' -f ((Get-Median $ratios) - 1)
}

function Measure-Pipeline {
    Invoke-Shell "$import; `$models = 1..10000 | New-PassiveModel 10 2
        '{0:N0} a second' -f (10000 / (Measure-Command { `$models | Find-MaxXi }).TotalSeconds)"
}

function Measure-Memory {
    $peak = '[Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64'
    $busy = Invoke-Shell "$import; `$null = New-PassiveModel 1000 4 -Seed 1 | Find-MaxXi; $peak"
    '{0:N0} MB' -f (($busy - (Invoke-Shell $peak)) / 1e6)
}

function Measure-Stop {
    Invoke-Shell ("$import`n" + @'
        $model = New-PassiveModel 1000 4 -Seed 1
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument((Get-Module PassivityTools).ModuleBase + '/PassivityTools.psd1').Invoke()
        $waits = foreach ($delay in 200, 500, 900, 1400, 2000) {
            $shell.Commands.Clear()
            $null = $shell.AddCommand('ConvertTo-NormalizedRealization').AddArgument($model).BeginInvoke()
            Start-Sleep -Milliseconds $delay
            (Measure-Command { $shell.Stop() }).TotalMilliseconds
        }
        '{0:N0} ms' -f ($waits | Measure-Object -Maximum).Maximum
'@)
}

$titles = @{
    Startup  = 'Import and a first small Find-MaxXi, added to `pwsh -NoProfile -Command 1` (median of 11)'
    Pipeline = 'Find-MaxXi on 10,000 piped models, n = 10, m = 2'
    Memory   = 'Peak memory above an idle shell, Find-MaxXi at n = 1000, m = 4'
    Stop     = 'Longest of 5 waits for a stop, at n = 1000'
}
$chosenLapack = $env:PASSIVITYTOOLS_LAPACK
$default = Invoke-Shell "$import; (New-PassiveModel 1 1 | Find-MaxXi).Backend.ToString()"
$backends = @{ Name = $default; Setting = $chosenLapack }, @{ Name = 'Managed'; Setting = 'off' } | Sort-Object Name -Unique
"`n| In the shell | $($backends.Name -join ' | ') |"
'|---' * (1 + @($backends).Count) + '|'
try {
    foreach ($name in $Measure) {
        $figures = foreach ($backend in $backends) {
            $env:PASSIVITYTOOLS_LAPACK = $backend.Setting
            & "Measure-$name"
        }
        "| $($titles[$name]) | $($figures -join ' | ') |"
    }
}
finally {
    $env:PASSIVITYTOOLS_LAPACK = $chosenLapack
}
