# Runs the scripts that docs/ci.md and docs/parallel.md show.

BeforeAll {
    $installed = New-ModulePath "$TestDrive/modules"

    function New-Project([string[]] $Files) {
        $models = New-Item "$TestDrive/$(New-Guid)/models" -ItemType Directory
        Copy-Item $Files $models
        $models.Parent.FullName
    }

    function Invoke-File([string] $Script, [string] $Folder, [hashtable] $Variables = $installed) {
        Set-Content "$Folder/script.ps1" $Script
        Invoke-Shell '-NoProfile', '-File', 'script.ps1' $Folder $Variables
    }
}

Describe 'docs/ci.md' {
    It 'has a script under "<_>" that passes good models and fails a bad one' -ForEach 'The gate', 'The time domain', 'Margins' {
        $script, $project = (Get-DocBlock docs/ci.md $_), (New-Project (Get-ExamplePath rlc-ladder), (Get-ExamplePath mass-spring-damper))
        $run = Invoke-File $script $project
        $run.ExitCode | Should -Be 0 -Because $run.Output

        Set-Content "$project/models/active.json" '{ "A": [[-1]], "B": [[1]], "C": [[-1]], "sampleTime": 0 }'
        (Invoke-File $script $project).ExitCode | Should -Be 1
        $suite = ([xml] (Get-Content "$project/passivity.xml" -Raw)).testsuites
        $suite.tests, $suite.failures | Should -Be 3, 1
    }

    It 'has a step for <_> that installs the package and gates' -ForEach 'GitHub Actions', 'Azure Pipelines' -Skip:$IsWindows {
        (Get-DocBlock docs/ci.md $_ yaml) -match '(?m)(?:run|pwsh): \|\n(( +)\S.*\n(?:\2.*\n)*)' | Should -BeTrue
        $script, $project = $Matches[1], (New-Project (Get-CasePath real), (Get-CasePath violating))
        $null = Invoke-Script "& ./build/Package.ps1 '$project/tools'"

        $run = Invoke-File "`$ErrorActionPreference = 'Stop'`n$script" $project (New-Home "$project/home")
        $run.ExitCode | Should -Be 1
        $run.Output | Should -BeLike '*1 of 2 passivity checks failed*'
        "$project/passivity.xml" | Should -Exist
    }

    It 'has a Pester file that fails for each bad model' {
        $project = New-Project (Get-CasePath real), (Get-CasePath violating), (Get-CasePath expected)
        Set-Content "$project/Models.Tests.ps1" (Get-DocBlock docs/ci.md Pester)

        $pester = Join-Path (Get-Module Pester).ModuleBase Pester.psd1
        $run = Invoke-File "Import-Module '$pester'; Invoke-Pester Models.Tests.ps1 -CI; exit `$LASTEXITCODE" $project
        $run.ExitCode | Should -Be 2
        $run.Output | Should -BeLike '*violating.json is passive*generates energy*'
    }
}

Describe 'docs/parallel.md' {
    BeforeAll { $project = New-Project (Get-CasePath real), (Get-CasePath violating), (Get-CasePath lossless) }

    It 'has a recipe for <Heading>' -ForEach @(
        @{ Heading = 'Threads'; Expected = 'XiResult violating', 'XiResult lossless', 'XiResult real' }
        @{ Heading = 'Jobs'; Expected = 'NormalizedRealization real' }
        @{ Heading = 'Other machines'; Expected = 'XiResult violating', 'XiResult lossless' }
    ) {
        if ($Heading -eq 'Jobs' -and -not (Test-JobSupport)) { Set-ItResult -Skipped -Because 'this PowerShell cannot start jobs' }
        $script = "& { $(Get-DocBlock docs/parallel.md $Heading) } | ForEach-Object { `$_.GetType().Name + ' ' + `$_.Name }"
        Invoke-Script $script $project $installed | Should -Be $Expected
    }
}
