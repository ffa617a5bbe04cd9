Describe 'New-StateSpaceModel' {
    It 'takes a matrix as <Form>' -ForEach @(
        @{ Form = 'nested arrays'; Value = (0.5, 2), (0, -0.25) }
        @{ Form = 'text'; Value = '[0.5 2; 0 -0.25]' }
        @{ Form = 'the lines of a display'; Value = 'A =', '', '    0.5000    2.0000', '         0   -0.2500', '' }
        @{ Form = 'a MathNet matrix from a copy of its own'; Value = & {
                $library = [Runtime.Loader.AssemblyLoadContext]::new('caller').LoadFromAssemblyPath(
                    (Convert-Path "$PSScriptRoot/../../bin/dependencies/MathNet.Numerics.dll"))
                $library.GetType('MathNet.Numerics.LinearAlgebra.Double.DenseMatrix')::new(2, 2, [double[]] (0.5, 0, 2, -0.25))
            }
        }
        @{ Form = 'arrays of text'; Value = ('5e-1', '2'), ('0', '-.25') }
        @{ Form = 'a Matrix'; Value = [PassivityTools.Matrix]::FromRows(((0.5, 2), (0, -0.25))) }
        @{ Form = 'parsed JSON'; Value = '{ "re": [[0.5, 2], [0, -0.25]] }' | ConvertFrom-Json }
        @{ Form = 'a two-dimensional array'; Value = & { $a = [double[,]]::new(2, 2); $a[0, 0], $a[0, 1], $a[1, 1] = 0.5, 2, -0.25; , $a } }
    ) {
        $a = (New-StateSpaceModel -A $Value -B 1, 0 -C 0, 1).A
        $a[0, 0], $a[0, 1], $a[1, 0], $a[1, 1] | Should -Be 0.5, 2, 0, -0.25
        $a.Imaginary | Should -BeNullOrEmpty
    }

    It 'shapes a flat list as the model needs it' {
        $onePort = New-StateSpaceModel '[0 1; 0 0]' 1, 2 3, 4
        $oneState = New-StateSpaceModel 0.5 1, 2 3, 4

        "$($onePort.B) $($onePort.C) $($onePort.D)" | Should -Be '[1; 2] [3 4] [0]'
        "$($oneState.B) $($oneState.C) $($oneState.D)" | Should -Be '[1 2] [3; 4] [0 0; 0 0]'
    }

    It 'takes complex entries' {
        $model = New-StateSpaceModel -A '0.1+0.2i' -B ([Numerics.Complex]::new(1, -1)) -C 1
        $model.IsComplex | Should -BeTrue
        $model.A.Imaginary[0][0], $model.B.Imaginary[0][0] | Should -Be 0.2, -1
    }

    It 'records the kind of model' {
        $model = New-StateSpaceModel -A -1 -B 1 -C 1 -E 2 -Continuous -Scattering -Name filter
        $model.Name, $model.IsContinuous, $model.IsScattering, $model.E[0, 0] | Should -Be filter, $true, $true, 2
        (New-StateSpaceModel 0.5 1 1 -SampleTime 0.1).SampleTime | Should -Be 0.1
    }

    It 'makes a model with no states' {
        $model = New-StateSpaceModel -A @() -B @() -C @() -D 0.25
        $model.StateCount | Should -Be 0
        ($model | Find-MaxXi).Xi | Assert-Near 0.25 1e-9
    }

    It 'realizes a transfer function' {
        $model = New-StateSpaceModel -Numerator 2, 5 -Denominator '[1 2]' -Continuous
        $model.A[0, 0], ($model.B[0, 0] * $model.C[0, 0]), $model.D[0, 0] | Should -Be -2, 1, 2
    }

    It 'realizes zeros, poles and a gain' {
        $model = New-StateSpaceModel -Zeros -3 -Poles '-1+2i', '-1-2i' -Gain 5 -Continuous
        "$($model.A)", $model.IsComplex | Should -Be '[-1 2; -2 -1]', $false
        (New-StateSpaceModel -Zeros 0 -Continuous), (New-StateSpaceModel -Zeros @() -Poles -1, -2 -Continuous) | Test-Passivity |
            Should -Be $true, $false
    }

    It 'shows that it assumed discrete time, and warns if the model looks continuous' {
        $model = New-StateSpaceModel -Numerator 1 -Denominator 1, 2 -WarningVariable warnings -WarningAction SilentlyContinue
        $model.IsDiscreteAssumed | Should -BeTrue
        $warnings | Should -BeLike '*-Continuous*'
        (New-StateSpaceModel -2 1 1 -SampleTime 1 -WarningAction Stop).IsDiscreteAssumed | Should -BeFalse
        (New-StateSpaceModel 0.5 1 1 -WarningAction Stop).IsDiscreteAssumed | Should -BeTrue
    }

    It 'names <Cause>' -ForEach @(
        @{ Cause = 'a wrong shape'; Change = @{ B = 1, 2, 3 }; Message = '*B is 3 x 1*2 rows*' }
        @{ Cause = 'unequal ports'; Change = @{ C = '[1 0; 0 1]' }; Message = '*1 input*2 output*' }
        @{ Cause = 'ragged rows'; Change = @{ A = (1, 2), (3, 4, 5) }; Message = '*A is ragged*row 2 has 3*' }
        @{ Cause = 'NaN'; Change = @{ C = 1, [double]::NaN }; Message = '*C has NaN in row 1, column 2*' }
        @{ Cause = 'a missing entry'; Change = @{ B = 1, $null }; Message = '*B needs a number*$null*' }
        @{ Cause = 'a Boolean'; Change = @{ D = $true }; Message = '*D is*' }
        @{ Cause = 'a decimal comma'; Change = @{ D = '0,5' }; Message = "*D is '0,5'*" }
        @{ Cause = 'a decimal comma in a list'; Change = @{ B = '0,5', 1 }; Message = "*B needs a number*'0,5'*" }
        @{ Cause = 'mixed separators'; Change = @{ C = '[1 0,5]' }; Message = '*C mixes separators*ambiguous*' }
        @{ Cause = 'two time domains'; Change = @{ Continuous = $true; SampleTime = 1 }; Message = '*ConvertTo-DiscreteModel*' }
    ) {
        $arguments = @{ A = '[0 0; 0 0]'; B = 1, 1; C = 1, 1; Name = 'pump' }
        $Change.Keys.ForEach({ $arguments[$_] = $Change[$_] })
        $run = Invoke-Failing { New-StateSpaceModel @arguments }

        $run.Output | Should -BeNullOrEmpty
        $run.Ids | Should -Be InvalidModel
        $run.Messages | Should -BeLike "pump: $Message"
    }
}

Describe 'A hashtable or an object' {
    BeforeAll { $lag = @{ a = -0.5; b = 1; c = -0.6; d = 1 } }

    It 'states continuous time as a file does, by <Keys>' -ForEach @(
        @{ Keys = 'dt'; More = @{ dt = $null } }
        @{ Keys = 'is_continuous'; More = @{ is_continuous = $true } }
        @{ Keys = 'domain'; More = @{ Domain = 's'; e = 1 } }
        @{ Keys = 'sample_time'; More = @{ sample_time = '0'; Ts = '' } }
    ) {
        ($lag + $More), [pscustomobject] ($lag + $More) | Test-Passivity -WarningAction Stop | Should -Be $false, $false
    }

    It 'has its delays absorbed or refused' {
        ($lag + @{ dt = $true; InputDelay = 2 } | Test-Passivity -Detailed).Model.StateCount | Should -Be 3
        (Invoke-Failing { $lag + @{ Ts = 0; InputDelay = 2 } | Test-Passivity }).Messages | Should -BeLike '*InputDelay*'
    }

    It 'gets a warning for a key that is not understood' {
        $null = $lag + @{ continous = $true; Ts = 1 } | Test-Passivity -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*continous*'
    }
}

Describe 'A numeric parameter' {
    It 'refuses <_>' -ForEach '0,5', '1 000', 'NaN', 'Infinity', '-1', '2i' {
        $text = $_
        { ConvertTo-DiscreteModel (Get-ExamplePath rlc-ladder) -SampleTime $text } | Should -Throw '*SampleTime*must be a number above 0*'
    }

    It 'never rounds a count' {
        { New-PassiveModel 2.5 1 } | Should -Throw '*whole number*'
    }

    It 'is guarded in every cmdlet' {
        $parameters = (Get-Command -Module PassivityTools).Parameters.Values | Where-Object Name -NE OutBuffer |
            Where-Object { ([Nullable]::GetUnderlyingType($_.ParameterType) ?? $_.ParameterType) -in [double], [int] }

        $parameters.Count | Should -BeGreaterThan 15
        $parameters.Where({ 'NumberAttribute' -notin $_.Attributes.TypeId.Name }).Name | Should -BeNullOrEmpty
    }

    It 'reads a decimal point in a culture that writes a comma' {
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, 'de-DE'
        try { $model = New-StateSpaceModel '0.5' '1.5' 1 -SampleTime '0.25' } finally { [cultureinfo]::CurrentCulture = $culture }
        $model.A[0, 0], $model.B[0, 0], $model.SampleTime | Should -Be 0.5, 1.5, 0.25
    }
}

Describe 'New-PassiveModel' {
    It 'gives one strictly passive model for each seed' {
        $models = 1, 2, 1 | New-PassiveModel -StateCount 4 -PortCount 2 -Complex

        $models[0].StateCount, $models[0].PortCount, $models[0].IsComplex | Should -Be 4, 2, $true
        Get-Fingerprint $models[2] | Should -Be (Get-Fingerprint $models[0])
        "$($models[1].A)" | Should -Not -Be "$($models[0].A)"
        $models | Test-Passivity -Strict | Should -Be $true, $true, $true
    }

    It 'refuses an order past the limit' {
        (Invoke-Failing { New-PassiveModel 1000000 1 }).Ids | Should -Be ModelTooLarge
    }
}

Describe 'The conversions' {
    It 'keep 1/(s + 1) passive by Tustin, and not by zero-order hold' {
        $lag = New-StateSpaceModel -Numerator 1 -Denominator 1, 1 -Continuous
        $tustin, $held = (ConvertTo-DiscreteModel $lag 0.5), ($lag | ConvertTo-DiscreteModel -SampleTime 0.5 -Method ZeroOrderHold)

        $tustin.A[0, 0] | Assert-Near 0.6 1e-15
        $held.A[0, 0] | Assert-Near ([Math]::Exp(-0.5)) 1e-15
        $tustin, $held | Test-Passivity | Should -Be $true, $false
    }

    It 'turn a reflection of 1/3 into an immittance of 1/2' {
        $model = New-StateSpaceModel @() @() @() (1 / 3) -Scattering | ConvertTo-ImmittanceModel
        $model.IsScattering | Should -BeFalse
        $model.D[0, 0] | Assert-Near 0.5 1e-15
    }
}
