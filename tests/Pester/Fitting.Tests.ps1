Describe 'ConvertTo-StateSpaceModel' {
    BeforeAll {
        $filter = Get-ProjectPath docs/examples/filter.s2p
        $amplifier = Join-Path $TestDrive amplifier.s2p
        '# GHz S RI R 75', '1 0 0 4 -2 0 0 0 0', '2 0 0 2.5 -2.5 0 0 0 0', '4 0 0 1 -2 0 0 0 0' | Set-Content $amplifier
        $fit = Import-Touchstone $filter | ConvertTo-StateSpaceModel -WarningAction Ignore
    }

    It 'gives a passive model that bears the name, source and references of the data' {
        $fit | Test-Passivity | Should -BeTrue
        $fit.RmsError | Should -BeLessThan 1e-3
        $fit.Name, $fit.Source, "$($fit.Model.ReferenceImpedance)" | Should -Be 'filter', (Get-Item $filter).FullName, '50 50'
    }

    It 'takes a path, a file, a fit and a deserialized fit' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($fit))
        $fits = $filter, (Get-Item $filter), $fit, $copy | ConvertTo-StateSpaceModel -PoleCount 4 -WarningAction Ignore
        $fits.PoleCount | Should -Be 4, 4, 4, 4
        @($fits.RmsError | Select-Object -Unique).Count | Should -Be 1
        $copy | Test-Passivity | Should -BeTrue
    }

    It 'refuses an active device, names the remedy, and goes on' {
        $fits = $amplifier, $filter | ConvertTo-StateSpaceModel -ErrorAction SilentlyContinue -ErrorVariable failed -WarningAction Ignore
        $fits.Name | Should -Be filter
        $failed[-1].FullyQualifiedErrorId | Should -BeLike 'ActiveDevice,*'
        "$($failed[-1])" | Should -BeLike '*amplifier*-AllowActive*'
    }

    It 'fits an active device with -AllowActive, and warns that the model lacks its gain' {
        $active = ConvertTo-StateSpaceModel $amplifier -AllowActive -WarningAction SilentlyContinue -WarningVariable warned
        $active.Model, $active.UnconstrainedModel | Test-Passivity | Should -Be $true, $false
        $active.UnconstrainedRmsError | Should -BeLessThan 1e-9
        "$warned" | Should -BeLike '*lacks that gain*'
    }

    It 'returns its best fit, with a warning, if the tolerance cannot be met' {
        $best = ConvertTo-StateSpaceModel -Path $filter -Tolerance 1e-9 -WarningAction SilentlyContinue -WarningVariable warned
        $best.RmsError | Should -BeLessOrEqual $fit.RmsError
        "$warned" | Should -BeLike '*tolerance of 1E-09 was not met*'
    }

    It 'rejects <Name> <Value>' -ForEach @(
        @{ Name = 'PoleCount'; Value = -1 }, @{ Name = 'PoleCount'; Value = 2.5 }, @{ Name = 'PoleCount'; Value = 100000 }
        @{ Name = 'Tolerance'; Value = 0 }
    ) {
        $option = @{ $Name = $Value }
        { ConvertTo-StateSpaceModel $filter @option -ErrorAction Stop } | Should -Throw "*$Value*"
    }
}
