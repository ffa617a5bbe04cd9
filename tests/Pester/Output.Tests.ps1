BeforeAll {
    $outputs = Get-EveryOutput
    $results = $outputs.Where({ $_ -is [PassivityTools.ModelResult] })
    function Get-Lines { ($input | Out-String -Width 200).Trim() -replace '\e\[[\d;]*m' -split '\r?\n' }
}

Describe 'Views' {
    It 'are tried here on every type of value' {
        $types = & (Get-ProjectPath src/PassivityTools/Serialization/Get-ValueType.ps1) (Get-ProjectPath bin/PassivityTools.Core.dll)
        $outputs.ForEach({ $_.GetType().Name }) + 'Matrix' | Sort-Object -Unique | Should -Be ($types.Name | Sort-Object)
    }

    It 'show each object as a table that fits 80 columns' {
        foreach ($object in $outputs) {
            $lines = $object | Get-Lines
            $lines[1] | Should -Match '^[- ]+$' -Because $object.GetType().Name
            $lines.Where({ $_.Length -ge 80 }) | Should -BeNullOrEmpty -Because $object.GetType().Name
        }
    }

    It 'need no more than 80 columns as lists either, but for a path' {
        $outputs | Format-List | Get-Lines | Where-Object { $_.Length -ge 80 -and $_ -notmatch '^(Name|Source) ' } | Should -BeNullOrEmpty
    }

    It 'drop digits from a number that is too wide, and keep its exponent' {
        $xml = [Management.Automation.PSSerializer]::Serialize((Find-MaxXi (Get-CasePath real)))
        $xml = $xml -replace '(?<=<Db N="(Xi|Frequency)">)[^<]+', '-1.2345678912345E-123'
        $lines = [Management.Automation.PSSerializer]::Deserialize($xml) | Get-Lines
        $lines.Count | Should -Be 3
        [regex]::Matches($lines[2], '-1\.2\d*E-123').Count | Should -Be 2
    }

    It 'are the same in constrained language mode and strict mode' {
        $outputs | Export-Clixml $TestDrive/outputs.xml
        $free, $constrained = (Invoke-Script @"
            Import-Module ./PassivityTools.psd1
            `$outputs = Import-Clixml '$TestDrive/outputs.xml'
            function Show { `$outputs + `$outputs[0].A | ForEach-Object { `$_, (`$_ | Format-List) | Out-String -Width 80 } }
            Show; '<>'; Set-StrictMode -Version Latest; `$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'; Show
            if (`$Error) { throw `$Error[0] }
"@) -join "`n" -split '<>'
        $free | Should -Match '(?m)^A +: +-?\d'
        $constrained.Trim() | Should -BeExactly $free.Trim()
    }

    It 'list every property' {
        foreach ($object in $outputs) {
            $labels = ($object | Format-List | Get-Lines) -match '^\w+ +:' -replace ' .*'
            $labels | Sort-Object | Should -Be ($object.GetType().GetProperties().Name | Sort-Object)
        }
    }

    It 'show that discrete time is only assumed' {
        -join ((@{ A = 0.5; B = 1; C = 1 } | Find-MaxXi).Model | Get-Lines) | Should -BeLike '*discrete (assumed)*'
    }

    It 'align a matrix' {
        $model = New-StateSpaceModel '[100 -0.25; 2 3]' '[1+2i; -1]' 1, 1
        $model.A | Get-Lines | Should -Be '100  -0.25', '  2      3'
        $model.B | Get-Lines | Should -Be '1+2i', '-1+0i'
        $model, $model.A | Get-Lines | Should -Contain '100  -0.25'
    }

    It 'shorten a large matrix' {
        $model = New-PassiveModel 40 2 -Seed 1 -Complex
        ($model.A | Get-Lines)[-1] | Should -Be '... (40 x 40)'
        $lines = $model | Format-List | Get-Lines
        $lines.Count | Should -BeLessThan 40
        $lines.Where({ $_.Length -ge 80 }) | Should -BeNullOrEmpty
    }
}

Describe 'The standard cmdlets' {
    It 'get a name first and no bare type name in CSV' {
        foreach ($object in $outputs) {
            $header, $row = $object | ConvertTo-Csv
            if ($object.Name) { $header | Should -BeLike '"Name",*' }
            $row | Should -Not -Match 'System\.|PassivityTools\.'
        }
    }

    It 'get every figure in JSON, each choice as a word, and no warning' {
        foreach ($object in $outputs) {
            $parsed = $object | ConvertTo-Json -WarningVariable warnings 3> $null | ConvertFrom-Json
            $warnings | Should -BeNullOrEmpty -Because $object.GetType().Name
            foreach ($property in $object.psobject.Properties) {
                $value = $property.Value
                if ($value -is [enum]) { $parsed.($property.Name) | Should -BeExactly "$value" -Because $value.GetType().Name }
                if ($value -is [double] -and [double]::IsFinite($value)) { $parsed.($property.Name) | Should -Be $value }
            }
        }
    }

    It 'get in JSON a model that binds again exactly, also in a list of results at depth 3' {
        $whole = $results.Where({ $_.Model.PortCount })
        $single = $whole | ForEach-Object { $_ | ConvertTo-Json | ConvertFrom-Json }
        $listed = $whole | ConvertTo-Json -Depth 3 -WarningAction Stop | ConvertFrom-Json
        foreach ($parsed in $single, $listed) {
            ($parsed | Test-Passivity -Detailed).ForEach({ Get-Fingerprint $_.Model }) |
                Should -Be $whole.ForEach({ Get-Fingerprint $_.Model })
        }
    }

    It 'sort by margin and by status' {
        $margins = 'real', 'violating', 'lossless' | ForEach-Object { Find-MaxXi (Get-CasePath $_) }
        ($margins | Sort-Object Xi).Name | Should -Be violating, lossless, real
        ($margins | Sort-Object Status).Name | Should -Be real, lossless, violating
    }

    It 'cannot change a result' {
        { $results[0].Xi = 1 } | Should -Throw
        { $results[0].Model.Name = 'other' } | Should -Throw
        { $results[0].Name = 'other' } | Should -Throw
    }
}
