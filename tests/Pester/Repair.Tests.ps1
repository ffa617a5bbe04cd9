Describe 'Repair of marginal models' {
    It 'keeps the residues of a capacitor and a tank' {
        $result = Get-ProjectPath tests/faults/capacitor-and-tank.json | Repair-Passivity

        $result | Test-Passivity | Should -BeTrue
        $result.ResidueChange | Should -Be 0
        $result.Model.A.Real | Should -Be $result.Original.A.Real
    }

    It 'takes a margin in ohms for a continuous immittance' {
        (New-StateSpaceModel -A -1 -B 1 -C 1 -Continuous | Repair-Passivity -Margin 3).Model.D[0, 0] | Should -Be 3
    }

    It 'says when the result has new states' {
        $result = Get-ProjectPath tests/faults/negative-inductance.json | Repair-Passivity -WarningVariable warned 3>$null

        $result.ResidueChange | Assert-Near 1e-12 1e-20
        $result.StatesChanged | Should -BeTrue
        "$warned" | Should -BeLike '*new ones*'
    }
}

Describe 'Conversions' {
    BeforeAll { $lag = New-StateSpaceModel -A -2 -B 1 -C 3 -Continuous }

    It 'takes the sample time by position, with the model piped or not' {
        $results = ($lag | ConvertTo-DiscreteModel 0.1), (ConvertTo-DiscreteModel $lag 0.1), (ConvertTo-DiscreteModel $lag -SampleTime 0.1),
            ($lag | ConvertTo-DiscreteModel 0.1 -Method ZeroOrderHold), (ConvertTo-DiscreteModel -Model $lag 0.1)

        $results.SampleTime | Should -Be (@(0.1) * 5)
    }

    It 'goes round all four, and keeps the file and the references' {
        $path = Get-ExamplePath rlc-ladder
        $there = $path | ConvertTo-ScatteringModel -ReferenceImpedance 50
        $back = $there | ConvertTo-DiscreteModel 1e-3 | ConvertTo-ImmittanceModel | ConvertTo-ContinuousModel | ConvertTo-ScatteringModel

        $back.Source | Should -Be $path
        $back.ReferenceImpedance[0] | Should -Be 50
        ($back.A - $there.A).FrobeniusNorm() / $there.A.FrobeniusNorm() | Should -BeLessThan 1e-12
    }

    It 'takes an impedance' {
        (@{ A = @(); B = @(); C = @(); D = 75 } | ConvertTo-ScatteringModel -As Impedance -ReferenceImpedance 50).D[0, 0] |
            Assert-Near 0.2 1e-15
    }
}
