Describe 'Get-FrequencyResponse' {
    BeforeAll { $model = New-StateSpaceModel -A -1 -B '[1 0]' -C '[0; 2]' -D '[1 0; 0 1]' -Continuous }

    It 'puts real numbers in the cells of a CSV file' {
        $row = $model | Get-FrequencyResponse -Frequency 1 -Entry 2, 1 | ConvertTo-Csv | ConvertFrom-Csv

        [double[]] ($row.Real, $row.Imaginary, $row.Degrees) | Should -Be 1, -1, -45
        $row.Decibels | Assert-Near (10 * [Math]::Log10(2)) 1e-12
        $row.Margin | Assert-Near (2 - [Math]::Sqrt(2)) 1e-12
        $row.Response | Should -Be '[1 0; 1-1i 1]'
    }

    It 'gives back the hertz that it was given, in their order' {
        $hertz = 50..1 | ForEach-Object { $_ / 7 }
        ($model | Get-FrequencyResponse -Hertz $hertz).Hertz | Should -Be $hertz
    }

    It 'refuses a decimal comma, and an entry that the model lacks' {
        { $model | Get-FrequencyResponse -Hertz '0,5' } | Should -Throw '*decimal point*'
        (Invoke-Failing { $model | Get-FrequencyResponse -Entry 3, 1 }).Messages | Should -BeLike '*2 port*'
    }
}

Describe 'Get-StateSpacePole' {
    It 'puts real numbers in the cells of a CSV file' {
        $rows = New-StateSpaceModel -Numerator 1 -Denominator 1, 6, 25 -Continuous | Get-StateSpacePole | ConvertTo-Csv | ConvertFrom-Csv

        $rows.Real | Assert-Near -3 1e-12
        $rows[0].Imaginary | Assert-Near 4 1e-12
        $rows.Hertz | Assert-Near (2.5 / [Math]::PI) 1e-12
        $rows.IsStable | Should -Be True, True
    }
}
