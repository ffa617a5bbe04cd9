BeforeAll {
    $model = Import-StateSpaceModel (Get-CasePath complex)
    $bare = '{ "A": [[-2]], "B": [[1]], "C": [[1]] }'
}

Describe 'Files' {
    BeforeEach { Push-Location (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory) }
    AfterEach { Pop-Location }

    Context 'Import-StateSpaceModel' {
        It 'follows the PowerShell location, and expands wildcards' {
            Set-Content one.json, two.json $bare
            (Import-StateSpaceModel ./one.json).Name | Should -Be one
            (Import-StateSpaceModel *.json).Name | Should -Be one, two
            ('two.json', 'one.json' | Import-StateSpaceModel).Name | Should -Be two, one
        }

        It 'reads a name with brackets, however it arrives' {
            Set-Content -LiteralPath 'fit[1].json', fit1.json -Value $bare
            $file = Get-Item -LiteralPath 'fit[1].json'
            @(
                Import-StateSpaceModel 'fit[1].json'
                Import-StateSpaceModel 'fit`[1`].json'
                Import-StateSpaceModel -LiteralPath 'fit[1].json'
                $file | Import-StateSpaceModel
                $file, 'fit[1].json' | Test-Passivity -Detailed -WarningAction Ignore
            ).Name | Should -Be (, 'fit[1]' * 6)
        }

        It 'reads a folder of matrices' {
            $folder = New-Item motor -ItemType Directory
            'A', 'B', 'C', 'D' | ForEach-Object { Set-Content "motor/$_.csv" 0.5 }
            ($folder | Import-StateSpaceModel).Name, ($folder | Find-MaxXi).Name | Should -Be motor, motor
        }

        It 'takes the kind of model from its switches' {
            Set-Content one.json $bare
            (Import-StateSpaceModel one.json).IsDiscreteAssumed | Should -BeTrue
            (Import-StateSpaceModel one.json -Continuous).IsContinuous | Should -BeTrue
            (Import-StateSpaceModel one.json -SampleTime 0.5).SampleTime | Should -Be 0.5
            (Import-StateSpaceModel one.json -Scattering).IsScattering | Should -BeTrue
        }

        It 'takes the Path of a piped object' {
            Set-Content one.json, two.json $bare
            ('Path,Note', 'two.json,x', 'o*.json,y' | ConvertFrom-Csv | Import-StateSpaceModel).Name | Should -Be two, one
            (Resolve-Path one.json | Import-StateSpaceModel).Source | Should -Be (Convert-Path one.json)
        }

        It 'lets a default yield to the file, and reads a fit as an immittance' {
            Set-Content one.json $bare
            Set-Content two.json '{ "A": 0.5, "B": 1, "C": 1, "dt": 0.1 }'
            Set-Content fit.json '{ "poles": [-1], "residues": [[-0.2]], "constants": [0.1] }'
            (Import-StateSpaceModel one.json, two.json -DefaultTimeDomain Continuous).SampleTime | Should -Be 0, 0.1
            (Import-StateSpaceModel fit.json -Immittance), (Import-StateSpaceModel fit.json -Scattering:$false) | Test-Passivity |
                Should -Be $false, $false
        }

        It 'picks ports, and names the parameters for that' {
            Set-Content wide.json '{ "A": 0.5, "B": [[1, 2, 3]], "C": [[4], [5]] }'
            (Invoke-Failing { Import-StateSpaceModel wide.json }).Messages | Should -BeLike '*-Inputs*-Outputs*'
            "$((Import-StateSpaceModel wide.json -Inputs 3, 1).B)" | Should -Be '[3 1]'
            "$((Import-StateSpaceModel wide.json -Inputs 2 -Outputs 2).C)" | Should -Be '[5]'
            { Import-StateSpaceModel wide.json -Inputs 1, 1.5 } | Should -Throw '*whole number*'
        }

        It 'reads what ConvertTo-Json makes of a model' {
            $model | ConvertTo-Json | Set-Content one.json
            $copies = (Import-StateSpaceModel one.json -WarningAction Stop), (Get-Content one.json -Raw | ConvertFrom-Json)
            $copies | Export-StateSpaceModel { "$(New-Guid).mat" } -WarningAction Stop
            (Import-StateSpaceModel *.mat).A.Text | Should -Be $model.A.Text, $model.A.Text
        }

        It 'finds matrices under other names' {
            Set-Content one.json '{ "Ar": [[0.5]], "Br": [[3]], "Cr": [[4]] }'
            Set-Content two.json '{ "plant": { "A": [[0.5]], "B": [[3]] }, "other": { "A": [[0.25]], "B": [[1]] } }'
            (Import-StateSpaceModel one.json -Variable @{ A = 'Ar'; B = 'Br'; C = 'Cr' }).C[0, 0] | Should -Be 4
            (Import-StateSpaceModel two.json -Variable plant -Collocated).C[0, 0] | Should -Be 3
            { Import-StateSpaceModel one.json -Variable 5 } | Should -Throw '*-Variable is 5*'
        }

        It 'reports each bad path and goes on' {
            Set-Content one.json $bare
            Set-Content cut.json $bare.Substring(0, 20)
            $run = Invoke-Failing { Import-StateSpaceModel gone.json, cut.json, *.mat, nowhere:/a.json, Env:/PATH, 'a[', one.json }

            $run.Output.Name | Should -Be one
            $run.Ids | Should -Be (, 'UnreadableModelFile' * 6)
            $run.Messages[0] | Should -BeLike '*gone.json*'
            $run.Messages[1] | Should -BeLike '*cut.json*'
        }

        It 'warns when a model that is assumed to be discrete looks continuous' {
            Set-Content one.json $bare
            Test-Passivity one.json -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeFalse
            $warnings | Should -BeLike '*one*-Continuous*'
        }
    }

    Context 'Export-StateSpaceModel' {
        It 'writes .<_> that reads back exactly' -ForEach json, mat, npz {
            $model | Export-StateSpaceModel -Path "complex.$_"
            $copy = Import-StateSpaceModel "complex.$_"
            Get-Fingerprint @($copy.A, $copy.B, $copy.C, $copy.D) | Should -Be (Get-Fingerprint @($model.A, $model.B, $model.C, $model.D))
        }

        It 'overwrites only with -Force' {
            Set-Content old.json old
            (Invoke-Failing { Export-StateSpaceModel $model old.json }).Messages | Should -BeLike '*-Force*'
            Get-Content old.json | Should -Be old

            Export-StateSpaceModel $model old.json -Force
            (Import-StateSpaceModel old.json).StateCount | Should -Be $model.StateCount
        }

        It 'writes nothing with -WhatIf' {
            Export-StateSpaceModel $model new.json -WhatIf
            'new.json' | Should -Not -Exist
        }

        It 'never puts a second model over the first, even with -Force' {
            $run = Invoke-Failing { $model, (Get-CasePath real) | Export-StateSpaceModel -Path both.json -Force }
            $run.Ids | Should -Be UnwritableFile
            (Import-StateSpaceModel both.json).IsComplex | Should -BeTrue
        }

        It 'gives each model its own path from a script block' {
            Import-StateSpaceModel (Get-CasePath real), (Get-CasePath twins) | Export-StateSpaceModel -Path { "$($_.Name)[1].mat" }
            (Get-ChildItem).Name | Should -Be 'real[1].mat', 'twins[1].mat'
        }

        It 'takes the path by position when the models are piped' {
            $model | Export-StateSpaceModel new.json
            Import-StateSpaceModel (Get-CasePath real), (Get-CasePath twins) | Export-StateSpaceModel { "$($_.Name).npz" }
            (Get-ChildItem).Name | Should -Be new.json, real.npz, twins.npz
            { $model | Export-StateSpaceModel $model } | Should -Throw '*-Path*'
        }

        It 'writes SPICE, which alone takes -As' {
            $lag = New-StateSpaceModel -1 1 1 1 -Continuous
            $lag | Export-StateSpaceModel z.sp -As Impedance
            $lag | Export-StateSpaceModel y.cir -As Admittance
            (Select-String '^.SUBCKT' z.sp, y.cir).Count | Should -Be 2
            (Invoke-Failing { $lag | Export-StateSpaceModel z.json -As Impedance }).Ids | Should -Be UnwritableFile
        }
    }

    Context 'Export-PassivityReport' {
        It 'writes one page for all inputs, and names those that it could not read' {
            $run = Invoke-Failing { $model, 'gone.json', (Get-ExamplePath pi-filter) | Export-PassivityReport -Path page.html }
            $page = Get-Content page.html -Raw

            $run.Ids | Should -Be UnreadableModelFile
            'complex', 'gone.json', 'pi-filter', '<svg' | ForEach-Object { $page | Should -BeLike "*$_*" }
        }

        It 'draws the result of <_> over its original' -ForEach 'Repair-Passivity', 'Measure-DistanceToPassivity' {
            $result = & $_ (Get-CasePath violating)
            Export-PassivityReport $result both.html -WarningAction Ignore
            Export-PassivityReport $result.Model alone.html -WarningAction Ignore

            (Select-String 'class="before"' both.html, alone.html -List).Filename | Should -Be both.html
        }

        It 'overwrites only with -Force, and never with -WhatIf or an empty input' {
            Set-Content page.html old
            { Export-PassivityReport $model page.html } | Should -Throw '*-Force*'
            Export-PassivityReport $model page.html -Force -WhatIf
            (Invoke-Failing { @() | Export-PassivityReport -Path page.html -Force }).Ids | Should -Be UnwritableFile
            Get-Content page.html | Should -Be old

            Export-PassivityReport $model page.html -Force
            Get-Content page.html -Raw | Should -BeLike '*<svg*'
        }
    }
}
