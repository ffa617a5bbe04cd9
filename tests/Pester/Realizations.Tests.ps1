Describe 'Realizations of physical models' {
    BeforeAll {
        $masses = Join-Path $PSScriptRoot '../faults/two-free-masses.json'
        $lag = New-StateSpaceModel -A -2 -B 100 -C -0.01 -D 3 -Continuous
    }

    It 'takes a continuous model through the main job' {
        $result = $lag | Find-MaxXi | ConvertTo-NormalizedRealization | Get-PassivityRadius
        [math]::Abs($result.Radius - (5 - [math]::Sqrt(5)) / 2) | Should -BeLessThan 1e-8
        $result.EigenSolves | Should -Be 0
    }

    It 'removes the drift of free masses, and says so' {
        $form = $masses | ConvertTo-PortHamiltonian -WarningVariable warnings -WarningAction SilentlyContinue
        $form.J.Rows, $form.RemovedStates, $form.S[0, 0] | Should -Be 3, 1, 0
        "$warnings" | Should -BeLike '*hidden*'
    }

    It 'names the conversion for a discrete model' {
        { New-PassiveModel 2 1 -Seed 1 | ConvertTo-PortHamiltonian -ErrorAction Stop } |
            Should -Throw '*ConvertTo-ContinuousModel*' -ErrorId 'ContinuousModelRequired*'
    }

    It 'reduces by hidden states, to an order and to a tolerance' {
        ($masses | ConvertTo-ReducedModel).Model.StateCount | Should -Be 3
        ($masses | ConvertTo-ReducedModel -StateCount 1).Model.StateCount | Should -Be 1
        (New-PassiveModel 20 1 -Seed 1 | ConvertTo-ReducedModel -Tolerance 1e-2).Model.StateCount | Should -BeLessThan 20
    }

    It 'names the repair for a model that is not passive' {
        { New-StateSpaceModel -A -1 -B 1 -C -1 -Continuous | ConvertTo-ReducedModel -StateCount 1 -ErrorAction Stop } |
            Should -Throw '*Repair-Passivity*' -ErrorId 'NotPassive*'
    }

    It 'keeps the new results through serialization' {
        $copies = ($lag | ConvertTo-PortHamiltonian), ($lag | ConvertTo-ReducedModel) |
            ForEach-Object { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
        $copies | Test-Passivity | Should -Be $true, $true
        $copies[1].CharacteristicValues.Count | Should -Be 1
    }
}
