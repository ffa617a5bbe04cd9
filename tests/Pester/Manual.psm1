# Runs the examples of a page of the manual, and compares what they print with what the page shows.
#
# - The powershell blocks of a page run in order, in one session.
# - What a block prints at 80 columns stands in a text block straight after it. Without one, it must print nothing.
# - Spacing is not compared, a number may differ in its last digit or by 1e-6 of itself, and ... stands for any text.
# - <!-- setup: code --> runs unseen. <!-- not run: why --> straight before a block skips it.

$Number = '-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?'

# Shows each stream as a console does.
$Print = {
    ForEach-Object {
        if ($_ -is [Management.Automation.WarningRecord]) { "WARNING: $_" }
        elseif ($_ -is [Management.Automation.InformationRecord]) { "$_" }
        else { , $_ }
    } | Out-String -Width 80
}

function Get-Example([string] $Text) {
    $pattern = '(?msx) <!--\ setup:(?<setup>.*?)--> | (?<skip><!--\ not\ run:[^\n]*-->\s*)? ^```powershell\n(?<code>.*?)^```\n' +
        '(?:\s*^```text\n(?<shown>.*?)^```)?'
    foreach ($match in [regex]::Matches($Text, $pattern).Where({ -not $_.Groups['skip'].Success })) {
        @{
            Line    = $Text.Substring(0, $match.Index).Split("`n").Count
            Code    = $match.Groups['setup'].Value + $match.Groups['code'].Value
            Shown   = $match.Groups['shown'].Value
            IsSetup = $match.Groups['setup'].Success
        }
    }
}

function Test-Number([string] $Shown, [double] $Printed) {
    $null = $Shown -match '^-?\d+(?:\.(\d+))?(?:e(.+))?$'
    $lastDigit = $Matches[1] ? [Math]::Pow(10, [int] $Matches[2] - $Matches[1].Length) : 0
    [Math]::Abs($Printed - $Shown) -le [Math]::Max(1.001 * $lastDigit, 1e-6 * [Math]::Abs($Printed))
}

function Test-Output([string] $Shown, [string] $Printed) {
    $numbers = [Collections.Generic.List[string]]::new()
    $parts = switch -Regex ($Shown.Trim() -split "(\s*\.\.\.\s*|$Number|\s+)") {
        '^\s*\.\.\.\s*$' { '.*?'; continue }
        "^$Number$" { $numbers.Add($_); "((?>$Number))"; continue }
        '^\s+$' { '\s*'; continue }
        default { [regex]::Escape($_) }
    }
    $match = [regex]::Match($Printed.Trim(), "^$(-join $parts)$", 'Singleline', [timespan]::FromSeconds(10))
    for ($k = 0; $match.Success -and $k -lt $numbers.Count; $k++) {
        if (-not (Test-Number $numbers[$k] $match.Groups[$k + 1].Value)) { return $false }
    }
    $match.Success
}

# Each statement prints by itself, as it does when it is typed.
function Invoke-AtPrompt([powershell] $Shell, [string] $Code) {
    foreach ($statement in [scriptblock]::Create($Code).Ast.EndBlock.Statements) {
        $Shell.Commands.Clear()
        $Shell.AddScript("[cultureinfo]::CurrentCulture = ''; . { $statement } 3>&1 6>&1 | $Print").Invoke()
    }
}

# Returns a description of each example that prints something else than the page shows. An error ends the page.
function Get-Mismatch([string] $Text, [string] $Folder, [string] $Manifest) {
    $shell = [powershell]::Create()
    try {
        $null = $shell.AddScript({
                $ErrorActionPreference, $ProgressPreference = 'Stop', 'SilentlyContinue'
                Set-Location -LiteralPath $args[0]
                Import-Module $args[1]
            }).AddArgument($Folder).AddArgument($Manifest).Invoke()
        foreach ($example in Get-Example $Text) {
            try { $printed = -join (Invoke-AtPrompt $shell $example.Code) -replace '\e\[[\d;]*m' }
            catch { return "The example at line $($example.Line) fails: $($_.Exception.InnerException.Message)" }
            if (-not $example.IsSetup -and -not (Test-Output $example.Shown $printed)) {
                "The example at line $($example.Line) prints:`n$($printed.Trim("`r", "`n"))"
            }
        }
    }
    finally { $shell.Dispose() }
}
