BeforeAll {
    $filter = New-StateSpaceModel -Numerator 1, 2 -Denominator 1, 0.2, 1 -Continuous
}

Describe 'Measure-DistanceToPassivity -Vary' {
    It 'takes the matrices as a list or as one text' {
        $results = ('C', 'D'), 'd, c' | ForEach-Object { $filter | Measure-DistanceToPassivity -Vary $_ }
        $results | ForEach-Object { "$($_.Vary) $($_.Kept) $($_.Model.A)" | Should -Be "C, D A, B $($filter.A)" }
        $results | Test-Passivity | Should -Be $true, $true
    }

    It 'raises D by half the deepest dip, and shows the ratio of the bounds' {
        $result = $filter | Measure-DistanceToPassivity -Vary D
        $result.Distance | Assert-Near 2.43625 1e-4
        $result | Out-String -Width 80 | Should -Match 'BoundRatio'
    }

    It 'names the cause and the remedy of an impossible choice' {
        $run = Invoke-Failing { Measure-DistanceToPassivity (Get-CasePath unstable) -Vary C, D }
        $run.Messages | Should -BeLike '*A is unstable*-Vary*'
    }
}

Describe 'Measure-DistanceToStability in continuous time' {
    It 'takes the time domain from -Continuous, a file, a hashtable or a model' {
        Set-Content TestDrive:/flow.json '{ "A": [[0.25]], "Ts": 0 }'
        $results = @(
            Measure-DistanceToStability -A 0.25 -Continuous
            'TestDrive:/flow.json', @{ A = 0.25; Ts = 0 }, (New-StateSpaceModel 0.25 1 1 -Continuous) | Measure-DistanceToStability
        )
        $results.Count | Should -Be 4
        $results.Distance | Assert-Near 0.25 1e-6
    }

    It 'does not overrule a model that states its sample time' {
        $run = Invoke-Failing { New-StateSpaceModel 0.25 1 1 -SampleTime 0.1 | Measure-DistanceToStability -Continuous }
        $run.Messages | Should -BeLike '*states that it is discrete*'
    }
}

Describe 'Measure-DistanceToStability -Method Schur' {
    It 'warns of the edge, and keeps its evidence through serialization' {
        $result = Measure-DistanceToStability -A '[2 2; 2 2]' -Method Schur -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*very edge*'
        $result | Export-Clixml TestDrive:/schur.xml
        $copy = Import-Clixml TestDrive:/schur.xml
        $copy.Distance | Assert-Near ([Math]::Sqrt(6)) 1e-7
        $copy.T[0, 0], $copy.T[1, 1] | Assert-Near 1 1e-6
    }
}
