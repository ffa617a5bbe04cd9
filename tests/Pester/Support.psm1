# Helpers for the Pester tests.

$Root = (Get-Item -LiteralPath $PSScriptRoot).Parent.Parent.FullName

function Get-ProjectPath([string] $Path) { Join-Path $Root $Path }

function Get-CasePath([string] $Name) { Get-ProjectPath "tests/cases/$Name.json" }

function Get-ExamplePath([string] $Name) { Get-ProjectPath "docs/examples/$Name.json" }

function Get-ExternalModelPath([string] $Name) { Join-Path $env:PASSIVITYTOOLS_TEST_DATA models $Name }

function Get-Expected([string] $Name) { (Get-Content -LiteralPath (Get-CasePath expected) -Raw | ConvertFrom-Json).$Name }

function Assert-Near([double] $Expected, [double] $Within, [Parameter(Mandatory, ValueFromPipeline)] [double] $Actual) {
    process { [Math]::Abs($Actual - $Expected) | Should -BeLessOrEqual $Within -Because "$Actual should be $Expected" }
}

# Runs a block that is meant to fail some items, and returns its Output and its non-terminating Errors, with their Ids and Messages.
function Invoke-Failing([scriptblock] $Block) {
    $errors, $output = @(& { $Block.InvokeWithContext($null, [psvariable]::new('ErrorActionPreference', 'Continue')) } 2>&1).Where(
        { $_ -is [Management.Automation.ErrorRecord] }, 'Split')
    @{
        Output   = @($output)
        Ids      = @($errors.ForEach({ $_.FullyQualifiedErrorId.Split(',')[0] }))
        Messages = @($errors.ForEach({ $_.Exception.Message }))
    }
}

# PowerShell starts a job with $PSHOME/pwsh, which in the dotnet tool runs only on Windows and on x64 Linux.
function Test-JobSupport {
    $isTool = @(& "$Root/build/Get-ShellCommand.ps1").Count -gt 1
    -not $isTool -or $IsWindows -or ($IsLinux -and [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -eq 'X64')
}

# Runs a new shell, and returns its ExitCode and its Output, errors included. The variables apply to that shell alone.
function Invoke-Shell([string[]] $Arguments, [string] $Folder = $Root, [hashtable] $Variables = @{}) {
    $program, $Arguments = @(& "$Root/build/Get-ShellCommand.ps1") + $Arguments
    $start = [Diagnostics.ProcessStartInfo] @{ FileName = $program; WorkingDirectory = $Folder }
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $Arguments.ForEach({ $start.ArgumentList.Add($_) })
    $all = @{ NO_COLOR = '1'; POWERSHELL_UPDATECHECK = 'Off'; POWERSHELL_TELEMETRY_OPTOUT = '1' } + $Variables
    $all.Keys.ForEach({ $start.Environment[$_] = $all[$_] })
    $process = [Diagnostics.Process]::Start($start)
    $process.StandardInput.Close()
    $streams = $process.StandardOutput.ReadToEndAsync(), $process.StandardError.ReadToEndAsync()
    if (-not $process.WaitForExit([timespan]::FromMinutes(10))) {
        $process.Kill($true)
        throw "$program $Arguments did not end."
    }
    @{ ExitCode = $process.ExitCode; Output = (-join $streams.Result).Trim() }
}

# Runs a script in a new shell, and returns its lines. It must succeed.
function Invoke-Script([string] $Script, [string] $Folder = $Root, [hashtable] $Variables = @{}) {
    $run = Invoke-Shell '-NoProfile', '-Command', "`$ErrorActionPreference = 'Stop'; $Script" $Folder $Variables
    $run.ExitCode | Should -Be 0 -Because $run.Output
    $run.Output -split '\r?\n'
}

# The variables that give a shell a new home folder, with no modules in it. Windows finds its folders in another way.
function New-Home([string] $Folder) {
    $null = New-Item "$Folder/.local/share" -ItemType Directory
    @{ HOME = $Folder; XDG_DATA_HOME = "$Folder/.local/share"; XDG_CACHE_HOME = $Folder; XDG_CONFIG_HOME = $Folder; PSModulePath = '' }
}

# The variables that let a shell find the built module by its name, and no installed copy.
function New-ModulePath([string] $Folder) {
    $null = Invoke-Script "& ./build/Copy-Module.ps1 '$Folder/PassivityTools'"
    $variables = New-Home "$Folder-home"
    $variables.PSModulePath = $Folder
    $variables
}

# The first fenced block of the language after a heading in a page of the manual.
function Get-DocBlock([string] $Page, [string] $Heading, [string] $Language = 'powershell') {
    $text = Get-Content -LiteralPath (Get-ProjectPath $Page) -Raw
    $pattern = '(?ms)^#+ {0}$.*?^```{1}\n(.*?)^```' -f [regex]::Escape($Heading), $Language
    if ($text -notmatch $pattern) { throw "$Page has no block under $Heading." }
    $Matches[1]
}

# A text that differs whenever two of the module's objects differ in a type or in a single bit.
function Get-Fingerprint($Value) {
    if ($null -eq $Value) { return 'null' }
    if ($Value -is [double]) { return [BitConverter]::DoubleToInt64Bits($Value) }
    if ($Value -is [Numerics.Complex]) { return "$(Get-Fingerprint $Value.Real),$(Get-Fingerprint $Value.Imaginary)" }
    if ($Value -is [Collections.IList]) { return "[$($Value.ForEach({ Get-Fingerprint $_ }) -join ' ')]" }
    $type = $Value.GetType()
    if ($type.Namespace -ne 'PassivityTools' -or $type.IsEnum) { return "$($type.Name):$Value" }
    $properties = $type.GetProperties().Where({ -not $_.GetIndexParameters() })
    "$($type.Name){$($properties.ForEach({ "$($_.Name)=$(Get-Fingerprint $_.GetValue($Value))" }) -join ' ')}"
}

# One object of each type that the cmdlets write.
function Get-EveryOutput {
    $passive, $violating = (Import-StateSpaceModel (Get-CasePath complex)), (Import-StateSpaceModel (Get-CasePath violating))
    $passive
    New-StateSpaceModel (-1 / 3) 1e-300 ([Math]::PI) -E 2 -Continuous -Scattering -Name "a <long> & 'odd' name that fits in no column"
    $passive | Find-MaxXi
    $passive | ConvertTo-NormalizedRealization
    $passive | Get-PassivityRadius
    $passive | ConvertTo-NormalizedRealization | Get-PassivityRadius -X 1
    $passive | Get-PassivityIndex
    $passive, $violating, @{ A = '[0.5 1; -1 0.5]'; B = 1, 1; C = 1, 1; SampleTime = 1 } | Test-Passivity -Detailed
    ($violating | Test-Passivity -Detailed).Violations
    $violating | Repair-Passivity
    $violating | Measure-DistanceToPassivity -Method FixedX
    Measure-DistanceToStability -A '[1.1 1; 0 0.5]'

    $confirmation = $passive | Find-MaxXi | Confirm-PassivityResult
    $confirmation
    $confirmation.Checks[0]

    $ladder = Import-StateSpaceModel (Get-ExamplePath rlc-ladder)
    $ladder | ConvertTo-PortHamiltonian
    $ladder | ConvertTo-ReducedModel -StateCount 4
    $ladder | Get-FrequencyResponse -Hertz 100
    $ladder | Get-StateSpacePole | Select-Object -First 1

    # S = 1/(1 + if), with f in GHz.
    $file = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).s1p"
    Set-Content -LiteralPath $file (, '# GHz S RI R 50' + (1..20).ForEach({ "$_ $(1 / (1 + $_ * $_)) $(-$_ / (1 + $_ * $_))" }))
    try { $data = Import-Touchstone $file }
    finally { Remove-Item -LiteralPath $file }
    $verdict = $data | Test-Passivity -MaximumGain 0.4 -Detailed
    $data
    $verdict
    $verdict.Violations
    $data | ConvertTo-StateSpaceModel -PoleCount 1
}
