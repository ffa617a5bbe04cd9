# Runs a copy of the build scripts, without the sources. Install.Tests.ps1 builds a real clone.

BeforeAll {
    $clone = New-Item "$TestDrive/clone" -ItemType Directory
    $null = New-Item "$clone/build" -ItemType Directory
    Copy-Item (Get-ProjectPath build.ps1), (Get-ProjectPath PassivityTools.psd1) $clone
    Copy-Item (Get-ProjectPath build/*.ps*1) "$clone/build"

    function Invoke-Build([string[]] $Arguments) { Invoke-Shell ('-NoProfile', '-File', 'build.ps1' + $Arguments) $clone }
}

Describe 'A clone that has not been built' {
    It 'says on import which command to run' {
        $run = Invoke-Shell '-NoProfile', '-Command', 'try { Import-Module ./PassivityTools.psd1 -ErrorAction Stop } catch { "$_" }' $clone
        $run.Output | Should -BeLike '*not been built*dotnet pwsh build.ps1'
    }
}

Describe 'build.ps1' {
    It 'refuses <Arguments>' -ForEach @(
        @{ Arguments = 'Build', 'Test'; Message = '*takes no arguments*' }
        @{ Arguments = 'Tset'; Message = '*no task*' }
    ) {
        $run = Invoke-Build $Arguments
        $run.ExitCode | Should -Be 1
        $run.Output | Should -BeLike $Message
    }

    It 'says so when an assembly is in use, and removes nothing' {
        $assembly = New-Item "$clone/bin/PassivityTools.dll" -Force
        $held = $assembly.Open('Open', 'Read', 'None')
        try { $run = Invoke-Build Build }
        finally { $held.Dispose() }

        $run.ExitCode | Should -Be 1
        $run.Output -replace '\s+(\|\s+)?', ' ' | Should -BeLike '*is in use*Close each PowerShell*'
        $assembly.FullName | Should -Exist
    }

    It 'finds a task in lower case, hands it named arguments, and succeeds after an optional step has failed' {
        Set-Content "$clone/build/Build.ps1" '$global:LASTEXITCODE = 1'
        Set-Content "$clone/build/Campaign.ps1" 'param($Class, $Count) "$Class/$Count"'
        $run = Invoke-Build 'campaign', '-Count', '7', '-Class', 'Verdict'
        $run.ExitCode, $run.Output | Should -Be 0, 'Verdict/7'
    }
}
