BeforeAll {
    $real, $lossless, $violating = 'real', 'lossless', 'violating' | ForEach-Object { Get-CasePath $_ }
    $report = "$TestDrive/results/passivity.xml"
    function Get-Report { ([xml] (Get-Content -LiteralPath $report -Raw)).testsuites.testsuite }
}

Describe 'Test-Passivity' {
    It 'gives a Boolean for each model' {
        $real, $lossless, $violating | Test-Passivity | Should -Be $true, $true, $false
        $real, $lossless, $violating | Test-Passivity -Strict | Should -Be $true, $false, $false
    }

    It 'applies -<Threshold> on both sides of the true value' -ForEach @(
        @{ Threshold = 'MinimumXi'; Key = 'xi' }, @{ Threshold = 'MinimumRadius'; Key = 'radius' }
    ) {
        $below, $above = 0.999, 1.001 | ForEach-Object { @{ $Threshold = $_ * (Get-Expected real).$Key } }
        (Test-Passivity $real @below), (Test-Passivity $real @above) | Should -Be $true, $false
    }

    It 'forgives as much rounding as it is told to' {
        $nearly = New-StateSpaceModel -A 0 -B 1 -C 1 -D (1 - 1e-9)
        (Test-Passivity $nearly), (Test-Passivity $nearly -RoundingThreshold 1e-7), (Test-Passivity $nearly -Tolerance 1e-7) |
            Should -Be $false, $true, $true
    }

    It 'gives the band in which z^-1 + 0.5 has a negative real part' {
        $result = New-StateSpaceModel -A 0 -B 1 -C 1 -D 0.5 | Test-Passivity -Detailed
        $result.Passed, $result.Status, $result.IsStable, $result.Violations.Count | Should -Be $false, NotPassive, $true, 1
        $result.Violations[0].From | Assert-Near (2 * [Math]::PI / 3) 1e-9
        $result.Violations[0].WorstValue | Assert-Near -1 1e-9
    }
}

Describe 'Assert-Passivity' {
    BeforeEach { Remove-Item $report -ErrorAction Ignore }

    It 'is silent when all pass' {
        $real, $lossless | Assert-Passivity -ReportPath $report | Should -BeNullOrEmpty
        (Get-Report).tests, (Get-Report).failures, (Get-Report).errors | Should -Be 2, 0, 0
    }

    It 'checks every input, even when errors stop, and then throws once' {
        $ErrorActionPreference = 'Stop'
        { $violating, 'gone.json', $null, $real | Assert-Passivity -ReportPath $report } |
            Should -Throw '3 of 4*violating*gone.json*' -ErrorId 'PassivityAssertionFailed,*'

        (Get-Report).testcase.name | Should -Be violating, gone.json, input, real
        (Get-Report).failures, (Get-Report).errors | Should -Be 1, 2
    }

    It 'fails on <Cause>' -ForEach @(
        @{ Cause = 'an empty pipeline'; Gate = { @() | Assert-Passivity -ReportPath $report } }
        @{ Cause = 'an empty list'; Gate = { Assert-Passivity @() -ReportPath $report } }
        @{ Cause = 'a wildcard with no match'; Gate = { Assert-Passivity $real, *.none -ReportPath $report } }
        @{ Cause = 'a threshold'; Gate = { Assert-Passivity $lossless -Strict -ReportPath $report } }
        @{ Cause = 'an undefined margin'; Gate = { Assert-Passivity (Get-ExamplePath pi-filter) -MinimumXi 1e-3 -ReportPath $report } }
        @{ Cause = 'a failure with errors silenced'; Gate = { Assert-Passivity $violating -ErrorAction Ignore -ReportPath $report } }
        @{
            Cause = 'an assumed time domain'
            Gate  = { Assert-Passivity @{ A = 0; B = 1; C = 1; D = 2 } -RequireTimeDomain -ReportPath $report }
        }
    ) {
        $Gate | Should -Throw -ErrorId 'PassivityAssertionFailed,*'
        [int] (Get-Report).failures + (Get-Report).errors | Should -Be 1
    }

    It 'passes on only what passed' {
        $passed = [Collections.Generic.List[object]]::new()
        { $violating, $real | Assert-Passivity -PassThru | ForEach-Object { $passed.Add($_) } } | Should -Throw
        $passed.Name | Should -Be real
    }

    It 'writes a failing report when the pipeline breaks off' {
        { Import-StateSpaceModel $real, gone.json, $lossless -ErrorAction Stop | Assert-Passivity -ReportPath $report } |
            Should -Throw '*gone.json*'
        (Get-Report).testcase[0].name | Should -Be real
        (Get-Report).testcase[-1].error.message | Should -BeLike '*stopped*'
    }

    It 'fails when the report cannot be written' {
        { Assert-Passivity $real -ReportPath $TestDrive } | Should -Throw -ErrorId 'UnwritableFile,*'
    }

    It 'passes with -SecondOpinion only what is confirmed' {
        $real, $lossless | Assert-Passivity -SecondOpinion -ReportPath $report
        (Get-Report).testcase.'system-out' | Should -BeLike '*second opinion confirms*'

        $xml = [Management.Automation.PSSerializer]::Serialize((Find-MaxXi $real))
        $overstated = [Management.Automation.PSSerializer]::Deserialize(($xml -replace '(?<=<Db N="(Xi|\w+Bound)">)[^<]+', '0.5'))
        $overstated | Assert-Passivity -MinimumXi 0.4
        { $overstated | Assert-Passivity -MinimumXi 0.4 -SecondOpinion } | Should -Throw '1 of 1*does not confirm*'
    }

    It 'gives advice for a missing margin that works on a model with an undamped pole' {
        $capacitor = New-StateSpaceModel -A 0 -B 1 -C 1 -Continuous
        { $capacitor | Assert-Passivity -MinimumXi 0.1 } | Should -Throw '*Measure-DistanceToPassivity -Margin*'
        $capacitor | Measure-DistanceToPassivity -Margin 0.1 | Test-Passivity -Strict -MinimumXi 0.1 | Should -BeTrue
    }

    It 'writes no report with -WhatIf, and still judges' {
        { Assert-Passivity $violating -ReportPath $report -WhatIf } | Should -Throw -ErrorId 'PassivityAssertionFailed,*'
        $report | Should -Not -Exist
    }

    It 'tells namesakes apart by their relative paths' {
        'a', 'b' | ForEach-Object { Copy-Item $real (New-Item TestDrive:/twins/$_ -ItemType Directory) }
        Push-Location TestDrive:/twins
        try { { 'a/real.json', 'b/real.json', 'gone.json' | Assert-Passivity -ReportPath $report } | Should -Throw }
        finally { Pop-Location }

        (Get-Report).testcase.name | Should -Be 'real (a/real.json)', 'real (b/real.json)', gone.json
        (Get-Report).testcase.file | Should -Be a/real.json, b/real.json, gone.json
        (Get-Report).OuterXml | Should -Not -Match ([regex]::Escape($TestDrive))
    }

    It 'says when discrete time was assumed, and warns when the pass depends on it' {
        $plain, $doubtful = @{ Name = 'plain'; A = 0.5; B = 1; C = 0.1; D = 1 }, @{ Name = 'doubtful'; A = -0.5; B = 1; C = -0.6; D = 1 }
        $real, $plain, $doubtful |
            Assert-Passivity -ReportPath $report -WarningVariable warnings -InformationVariable notes 3> $null 6> $null

        $notes | Should -BeLike '*assumed for plain, doubtful.*'
        $warnings | Should -BeLike 'doubtful*continuous*not passive*-Continuous*'
        (Get-Report).testcase.ForEach({ $_.'system-out' -like '*assumed*' }) | Should -Be $false, $true, $true
        (Get-Report).testcase[1].properties.property.value | Should -Be 'discrete (assumed)'
    }

    It 'keeps a name as text in the report' {
        $name = '<a href="x">&''</a>'
        New-StateSpaceModel 0.5 1 0.1 1 -SampleTime 1 -Name $name | Assert-Passivity -ReportPath $report
        (Get-Report).testcase.name | Should -BeExactly $name
    }

    It 'ends a shell started with <Mode> with code <Code> for <Case>' -ForEach @(
        foreach ($mode in '-File', '-Command') {
            @{ Mode = $mode; Case = 'real'; Code = 0 }
            @{ Mode = $mode; Case = 'violating'; Code = 1 }
        }
    ) {
        $script = "Import-Module ./PassivityTools.psd1; Assert-Passivity tests/cases/$Case.json; 'went' + ' on'"
        Set-Content $TestDrive/gate.ps1 $script
        $run = Invoke-Shell '-NoProfile', $Mode, ($Mode -eq '-File' ? "$TestDrive/gate.ps1" : $script)

        $run.ExitCode | Should -Be $Code
        $run.Output -like '*went on*' | Should -Be ($Code -eq 0)
        $run.Output -match '(?m)^tests/cases/violating.json\r?\n +The model generates.*\n +Repair-Passivity' | Should -Be ($Code -ne 0)
    }
}

Describe 'Sampled data beside models' {
    BeforeAll {
        $parts = New-Item TestDrive:/parts -ItemType Directory
        Set-Content $parts/noisy.s1p '# GHz S MA R 50', '1 0.900000 0', '2 1.000500 10', '3 0.800000 20'
        Set-Content $parts/pad.txt '! An attenuator', '# MHz S MA R 50', '1 0.500000 0', '2 0.500000 -10'
        Copy-Item $real $parts
    }

    It 'get verdicts in one table, with bands in hertz' {
        $results = Get-ChildItem $parts | Test-Passivity -Detailed
        $results.Passed | Should -Be $false, $true, $true
        $results[0].Violations.WorstHertz | Should -Be 2e9
        $results[0].Reason | Should -BeLike '*Only the 3 sampled frequencies*'
        ($results | Out-String -Stream -Width 80) -match '^\w+ +(True|False) ' | Should -HaveCount 3
    }

    It 'pass the gate under -MaximumGain, and go on as they are' {
        { Get-ChildItem $parts | Assert-Passivity } | Should -Throw '1 of 3*noisy.s1p*2 GHz*-MaximumGain*'
        (Get-ChildItem $parts | Assert-Passivity -MaximumGain 1.001 -SecondOpinion -PassThru).ForEach({ $_.GetType().Name }) |
            Should -Be NetworkData, NetworkData, StateSpaceModel
    }

    It 'are judged as objects too, and are refused where a model is needed' {
        $data = Import-Touchstone $parts/noisy.s1p
        $data, ($data | Test-Passivity -Detailed) | Test-Passivity -MaximumGain 1.001 | Should -Be $true, $true
        (Invoke-Failing { $data | Find-MaxXi }).Messages | Should -BeLike 'noisy*ConvertTo-StateSpaceModel*'
    }
}
