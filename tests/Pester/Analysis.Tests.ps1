BeforeAll {
    $real, $violating = (Import-StateSpaceModel (Get-CasePath real)), (Import-StateSpaceModel (Get-CasePath violating))
}

Describe '-Model' {
    It 'takes <Form>' -ForEach @(
        @{ Form = 'a model'; Make = { $real } }
        @{ Form = 'a result'; Make = { $real | Test-Passivity -Detailed } }
        @{ Form = 'a path'; Make = { Get-CasePath real } }
        @{ Form = 'a file'; Make = { Get-Item (Get-CasePath real) } }
        @{ Form = 'a resolved path'; Make = { Resolve-Path (Get-CasePath real) } }
        @{ Form = 'a hashtable'; Make = { @{ a = $real.A.Real; b = $real.B; c = "$($real.C)"; d = $real.D } } }
        @{ Form = 'parsed JSON'; Make = { Get-Content (Get-CasePath real) -Raw | ConvertFrom-Json } }
        @{ Form = 'a row of CSV'; Make = { $real | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Form = 'any object with a Model'; Make = { $real | Find-MaxXi | Select-Object Name, Model } }
    ) {
        $item = & $Make
        $results = @(Find-MaxXi $item) + @($item | Find-MaxXi) + @(Find-MaxXi $item, $item)
        $results.Count | Should -Be 4
        $results.Xi | Assert-Near (Get-Expected real).xi 1e-9
    }

    It 'honours the kind of model in a hashtable' {
        $results = @{ A = -2; B = 1; C = 1; Ts = 0 }, @{ A = -2; B = 1; C = 3; Continuous = $true; Scattering = $true } | Test-Passivity
        $results | Should -Be $true, $false
    }

    It 'refuses an input that holds itself' {
        $list, $table = [Collections.ArrayList]::new(), @{}
        $null = $list.Add($list)
        $table.Model = @{ Model = $table }
        $run = Invoke-Failing { Find-MaxXi $list; Find-MaxXi $table }
        $run.Ids | Should -Be InvalidModel, InvalidModel
    }

    It 'fails each bad item alone in <_>' -ForEach @(
        'Find-MaxXi', 'ConvertTo-NormalizedRealization', 'Get-PassivityRadius', 'Get-PassivityIndex', 'Test-Passivity'
        'Repair-Passivity', 'Measure-DistanceToPassivity', 'Measure-DistanceToStability'
    ) {
        $command = $_
        $run = Invoke-Failing { 42, $null, @{ Name = 'pump'; A = 1, 2; B = 1; C = 1 }, 'gone.json', $real | & $command }

        $run.Output.Count | Should -Be 1
        $run.Ids | Should -Be InvalidModel, InvalidModel, InvalidModel, UnreadableModelFile
        $run.Messages[2] | Should -BeLike 'pump: A is 1 x 2*'
    }

    It 'may be continuous, and is told how to convert if it is a scattering model, in <_>' -ForEach @(
        'Find-MaxXi', 'ConvertTo-NormalizedRealization', 'Get-PassivityRadius', 'Get-PassivityIndex', 'Measure-DistanceToPassivity'
    ) {
        $command = $_
        $run = Invoke-Failing { (Get-ExamplePath pi-filter), (Get-ExamplePath rlc-ladder) | & $command }

        $run.Ids | Should -Be ImmittanceModelRequired
        $run.Messages | Should -BeLike '*pi-filter*ConvertTo-ImmittanceModel*'
        $run.Output.Name, $run.Output.Source, $run.Output.Model.IsContinuous | Should -Be rlc-ladder, (Get-ExamplePath rlc-ladder), $true
    }
}

Describe 'Find-MaxXi' {
    It 'brackets Xi by the <_> method' -ForEach Hybrid, Midpoint, Bisection {
        $result, $xi = ($violating | Find-MaxXi -Method $_), (Get-Expected violating).xi
        $result.Method, $result.Status | Should -Be $_, NotPassive
        $result.LowerBound, $result.Xi, $result.UpperBound | Assert-Near $xi 1e-9
    }

    It 'finds the Xi of a continuous model by the <_> method' -ForEach Hybrid, Midpoint, Bisection {
        # T = 3 - 1/(s + 2) is least at s = 0, so Xi is the lower root of (3 - xi)(2 - xi) = 1.
        $result = New-StateSpaceModel -A -2 -B 1 -C -1 -D 3 -Continuous | Find-MaxXi -Method $_
        $result.LowerBound, $result.Xi, $result.UpperBound | Assert-Near ((5 - [Math]::Sqrt(5)) / 2) 1e-9
    }

    It 'does less for a looser tolerance' {
        ($real | Find-MaxXi -Method Bisection -Tolerance 1e-3).EigenSolves |
            Should -BeLessThan ($real | Find-MaxXi -Method Bisection).EigenSolves
    }

    It 'tells the back end and the iterations with -Verbose' {
        $lines = ($real | Find-MaxXi -Verbose 4>&1).Where({ $_ -is [Management.Automation.VerboseRecord] }).Message
        $lines[0] | Should -Match 'Back end: (Managed|LAPACK)'
        $lines[1] | Should -BeLike 'real: *'
    }

    It 'is not repeated by <_>' -ForEach 'ConvertTo-NormalizedRealization', 'Measure-DistanceToPassivity' {
        @($real | Find-MaxXi | & $_ -Verbose 4>&1).Count | Should -BeLessThan @($real | & $_ -Verbose 4>&1).Count
    }
}

Describe 'ConvertTo-NormalizedRealization' {
    It 'makes X = I a certificate from the <_> storage' -ForEach Optimal, Minimal, Maximal {
        $result = $real | ConvertTo-NormalizedRealization -Storage $_
        $result.Xi | Assert-Near ($_ -eq 'Optimal' ? (Get-Expected real).xi : 0) 1e-8
        ($result.T * $real.B - $result.Model.B).FrobeniusNorm() | Should -BeLessThan 1e-10
    }

    It 'takes an X of its own' {
        $optimal = $real | ConvertTo-NormalizedRealization
        $polar = $real | ConvertTo-NormalizedRealization -X $optimal.X -Polar
        $polar.Xi | Assert-Near $optimal.Xi 1e-9
        ($polar.Model.A - $optimal.Model.A).FrobeniusNorm() | Should -BeGreaterThan 1e-3
    }

    It 'refuses an X that is no certificate, or no matrix' {
        (Invoke-Failing { $real | ConvertTo-NormalizedRealization -X 1e9 }).Ids | Should -Be InvalidStorageMatrix
        { $real | ConvertTo-NormalizedRealization -X '0,5' } | Should -Throw -ErrorId 'InvalidStorageMatrix,*'
    }
}

Describe 'Get-PassivityRadius' {
    It 'gives the radius, and the smaller one of X = I' {
        $expected = Get-Expected real
        $result = $real | Get-PassivityRadius

        $result.Radius, $result.Perturbation.SpectralNorm() | Assert-Near $expected.radius (1e-6 * $expected.radius)
        ($real | Get-PassivityRadius -X 1).Radius | Assert-Near $expected.xRadiusOfIdentity (1e-8 * $expected.xRadiusOfIdentity)
    }

    It 'never takes X from the pipeline' {
        $real | ConvertTo-NormalizedRealization | Get-PassivityRadius | Should -BeOfType PassivityTools.RadiusResult
    }

    It 'gives 0 on the boundary, and points to the distance beyond it' {
        $run = Invoke-Failing { $violating, (Get-CasePath lossless) | Get-PassivityRadius }
        $run.Output.Radius | Should -Be 0
        $run.Ids | Should -Be NotPassive
        $run.Messages | Should -BeLike '*violating*Measure-DistanceToPassivity*'
    }
}

Describe 'Measure-DistanceToPassivity' {
    It 'finds the proven optimum' {
        $result = $violating | Measure-DistanceToPassivity
        $result.Distance, $result.LowerBound | Assert-Near 0.0728840 1e-6
        $result | Test-Passivity | Should -BeTrue
    }

    It 'passes on the norm, the method and X' {
        $expected = Get-Expected violating
        ($violating | Measure-DistanceToPassivity -Method Shift).Distance |
            Assert-Near $expected.shiftFrobenius (1e-6 * $expected.shiftFrobenius)
        ($violating | Measure-DistanceToPassivity -Method FixedX -X 1 -Norm Spectral).Distance |
            Assert-Near $expected.identityXSpectral (1e-4 * $expected.identityXSpectral)
    }

    It 'reaches a margin' {
        ($violating | Measure-DistanceToPassivity -Margin 0.01 | Find-MaxXi).Xi | Should -BeGreaterOrEqual 0.01
    }

    It 'warns at the iteration limit, and still ends passive' {
        $result = $violating |
            Measure-DistanceToPassivity -MaxIterations 2 -Tolerance 1e-12 -WarningVariable warnings -WarningAction SilentlyContinue
        $result.Converged, ($result | Test-Passivity) | Should -Be $false, $true
        $warnings[0] | Should -BeLike '*violating*'
    }
}

Describe 'Measure-DistanceToStability' {
    It 'moves diag(1.5, 0.5) by 0.5, however it arrives' {
        $matrix = [PassivityTools.Matrix]::FromRows(((1.5, 0), (0, 0.5)))
        Set-Content TestDrive:/arm.json '{ "A": [[1.5, 0], [0, 0.5]] }'
        $results = @(
            Measure-DistanceToStability -A '[1.5 0; 0 0.5]'
            Measure-DistanceToStability '[1.5 0; 0 0.5]'
            Measure-DistanceToStability $matrix.Real
            $matrix, @{ A = $matrix }, (New-StateSpaceModel $matrix 1, 1 1, 1), 'TestDrive:/arm.json' | Measure-DistanceToStability
        )

        $results.Count | Should -Be 7
        $results.Distance | Assert-Near 0.5 1e-5
        $results[-1].Name | Should -Be arm
        ($results[0] | Measure-DistanceToStability).Distance | Should -Be 0
    }

    It 'does not take a continuous A for a discrete one' {
        # The pole is 0.5 from the imaginary axis, and as a discrete one it would be stable.
        Set-Content TestDrive:/flow.json '{ "A": [[0.5]], "Ts": 0 }'
        $results = @(
            Measure-DistanceToStability -A 0.5 -Continuous
            @{ A = 0.5 } | Measure-DistanceToStability -Continuous
            (New-StateSpaceModel 0.5 1 1 -Continuous), 'TestDrive:/flow.json' | Measure-DistanceToStability
        )

        $results.Count | Should -Be 4
        $results.Distance | Assert-Near 0.5 1e-5
    }

    It 'gives no model to the cmdlets that need ports' {
        (Invoke-Failing { Measure-DistanceToStability -A 2 | Test-Passivity }).Ids | Should -Be InvalidModel
    }

    It 'reads the A of a robot arm' -Skip:(-not $env:PASSIVITYTOOLS_TEST_DATA) {
        (Measure-DistanceToStability (Get-ExternalModelPath robot-arm.mat) -Method Shift).Xi | Assert-Near -0.0021536 1e-7
    }
}

Describe 'Repair-Passivity' {
    It 'keeps the poles and makes the least change' {
        $result, $expected = ($violating | Repair-Passivity), (Get-Expected violating).repairError
        $result.Error | Assert-Near $expected (1e-3 * $expected)
        Get-Fingerprint $result.Model.A | Should -Be (Get-Fingerprint $violating.A)
        $result | Test-Passivity | Should -BeTrue
    }

    It 'reaches a margin' {
        $violating | Repair-Passivity -Margin 0.01 | Test-Passivity -MinimumXi 0.01 | Should -BeTrue
    }

    It 'points to the distance for an unstable model' {
        (Invoke-Failing { Repair-Passivity (Get-CasePath unstable) }).Messages | Should -BeLike '*unstable*Measure-DistanceToPassivity*'
    }
}

Describe 'Get-PassivityIndex' {
    It 'gives the indices of a transfer function' {
        $result = New-StateSpaceModel -Numerator 2, 14, 20 -Denominator 1, 4, 10 -Continuous | Get-PassivityIndex
        $result.InputIndex | Assert-Near 2 1e-8
        $result.OutputIndex | Assert-Near (2 / 7) 1e-8
        $result.IsClamped | Should -BeFalse
    }

    It 'says in hertz where an index is attained' {
        # T = 2 - s/(s^2 + s + w^2) is least at its resonance of 50 Hz, where it is 1.
        $square = [Math]::Pow(100 * [Math]::PI, 2)
        $result = New-StateSpaceModel -Numerator 2, 1, (2 * $square) -Denominator 1, 1, $square -Continuous | Get-PassivityIndex
        $result.InputIndex | Assert-Near 1 1e-8
        $result.InputHertz | Assert-Near 50 1e-3
    }
}
