Describe 'The main job' {
    It 'takes a real circuit from its file to its most robust realization on <_>' -ForEach 'the default back end', 'managed code' -Skip:(
        -not $env:PASSIVITYTOOLS_TEST_DATA) {
        $variables = $_ -eq 'managed code' ? @{ PASSIVITYTOOLS_LAPACK = 'off' } : @{}
        $continuous, $xi, $given, $ofIdentity, $normalized = Invoke-Script -Variables $variables @"
            Import-Module ./PassivityTools.psd1
            `$circuit = Import-StateSpaceModel '$(Get-ExternalModelPath rlc_serkan200.mat)' -Continuous
            [string] (`$circuit | Find-MaxXi | ConvertTo-NormalizedRealization | Get-PassivityRadius).Radius

            `$margin = `$circuit | ConvertTo-DiscreteModel -SampleTime 0.1 | Find-MaxXi
            `$best = `$margin | ConvertTo-NormalizedRealization
            `$radii = (`$margin | Get-PassivityRadius), (`$best | Get-PassivityRadius -X 1), (`$best | Get-PassivityRadius)
            [string[]] (@(`$margin.Xi) + `$radii.Radius)
"@
        $continuous | Assert-Near 0.28124199443 1e-8
        $xi | Assert-Near 0.0843500782605 1e-9
        $given | Assert-Near 0.0502951673 5e-8
        $ofIdentity, $normalized | Assert-Near 0.08435008 1e-8
    }

    It 'raises the radius of <Name> to Xi, with a sample time of <Ts>' -ForEach @(
        @{ Name = 'rlc-ladder'; Ts = 0; Gain = 9 }, @{ Name = 'rlc-ladder'; Ts = 1e-3; Gain = 2 }
        @{ Name = 'mass-spring-damper'; Ts = 0; Gain = 1.8 }, @{ Name = 'mass-spring-damper'; Ts = 0.5; Gain = 2 }
    ) {
        $model = Import-StateSpaceModel (Get-ExamplePath $Name)
        $margin = ($Ts ? ($model | ConvertTo-DiscreteModel -SampleTime $Ts) : $model) | Find-MaxXi
        $result = $margin | ConvertTo-NormalizedRealization | Get-PassivityRadius

        $result.Name, $result.Model.SampleTime | Should -Be $Name, $Ts
        $result.Radius | Assert-Near $margin.Xi 1e-8
        ($margin | Get-PassivityRadius).Radius | Should -BeLessThan ($margin.Xi / $Gain)
    }

    It 'shows the gain in the demo' {
        $lines = Invoke-Script '& ./build/Demo.ps1'
        @($lines -match '^(rlc-ladder|mass-spring-damper) .* times$').Count | Should -Be 2
    }
}

Describe 'A marginal model' {
    It 'of two free masses gets a port-Hamiltonian form without its drift' {
        $form = Get-ProjectPath tests/faults/two-free-masses.json | ConvertTo-PortHamiltonian -WarningVariable warnings 3> $null
        $form.Model.StateCount, $form.RemovedStates, $warnings.Count | Should -Be 3, 1, 1
        ($form.J + $form.J.Adjoint()).FrobeniusNorm(), ($form.R - $form.R.Adjoint()).FrobeniusNorm() | Should -Be 0, 0

        # Masses of 1 and 2 kg are joined by a spring of 1000 N/m and a damper of 0.1 Ns/m, and a force acts on the first.
        foreach ($frequency in 0.01, 1, 38.7, 1000) {
            $s = [Numerics.Complex]::new(0, $frequency)
            $mobility = 1 / ($s + 1 / (1 / (1000 / $s + 0.1) + 1 / (2 * $s)))
            (($form | Get-FrequencyResponse -Frequency $frequency).Response[0, 0] / $mobility - 1).Magnitude | Should -BeLessThan 1e-8
        }
    }

    It 'with a capacitor and a tank is repaired and reduced, and keeps their poles' {
        $path = Get-ProjectPath tests/faults/capacitor-and-tank.json
        $repaired = $path | Repair-Passivity
        $reduced = $repaired | ConvertTo-ReducedModel -Tolerance 1e-3
        $before, $after = ($path, $reduced).ForEach({
                , @($_ | Get-StateSpacePole | Where-Object { [Math]::Abs($_.Pole.Real) -lt 1e-9 } | Sort-Object Frequency)
            })

        $path, $repaired, $reduced | Test-Passivity | Should -Be $false, $true, $true
        $repaired.ResidueChange | Should -BeLessThan 1e-9
        $reduced.RelativeError | Should -BeLessOrEqual 1e-3
        $before.Count, $after.Count | Should -Be 3, 3
        0..2 | ForEach-Object { $after[$_].Frequency | Assert-Near $before[$_].Frequency 1e-8 }
    }
}

Describe 'The example models' {
    It 'are what their script derives' {
        & (Get-ProjectPath docs/examples/New-ExampleModels.ps1) $TestDrive
        $saved = Import-StateSpaceModel (Get-ExamplePath *)

        (Import-StateSpaceModel TestDrive:/*.json).Name | Should -Be $saved.Name
        foreach ($model in $saved) {
            $derived = Import-StateSpaceModel "TestDrive:/$($model.Name).json"
            foreach ($name in 'A', 'B', 'C', 'D') {
                ($derived.$name - $model.$name).FrobeniusNorm() | Should -BeLessOrEqual (1e-13 * $model.$name.FrobeniusNorm())
            }
        }
    }

    It 'has <Name> as <Status>' -ForEach @(
        @{ Name = 'rlc-ladder'; Status = 'StrictlyPassive' }
        @{ Name = 'mass-spring-damper'; Status = 'StrictlyPassive' }
        @{ Name = 'pi-filter'; Status = 'Passive' }
        @{ Name = 'sampled-chain'; Status = 'NotPassive' }
    ) {
        (Test-Passivity (Get-ExamplePath $Name) -Detailed).Status | Should -Be $Status
    }
}
