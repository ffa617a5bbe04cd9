Describe 'The public surface' {
    BeforeAll {
        $promised = Get-Content -LiteralPath "$PSScriptRoot/public-surface.txt"
        $actual = & "$PSScriptRoot/Get-PublicSurface.ps1"
    }

    It 'keeps all that was released' {
        (Get-Content -LiteralPath "$PSScriptRoot/5b0b1db/public-surface.txt").Where({ $_ -cnotin $actual }) | Should -BeNullOrEmpty
    }

    It 'keeps all that was promised' {
        $promised.Where({ $_ -cnotin $actual }) | Should -BeNullOrEmpty
    }

    It 'has nothing that is not in the listing' {
        $actual.Where({ $_ -cnotin $promised }) | Should -BeNullOrEmpty
    }

    It 'shows no type of a third-party library' {
        $signatures = [PassivityTools.Matrix].Assembly.ExportedTypes.GetMembers().ForEach({ "$_" })
        $signatures -match 'MathNet|OxyPlot|PureHDF' | Should -BeNullOrEmpty
    }
}

Describe 'A version 1 JSON file' {
    BeforeAll { $model = Import-StateSpaceModel -LiteralPath "$PSScriptRoot/model-version-1.json" }

    It 'reads as it always has' {
        $model.Name, $model.SampleTime, $model.IsScattering | Should -Be filter, 0.25, $true
        $model.A[0, 1], $model.A[1, 1], $model.B[1, 0], $model.D[0, 0], $model.E[0, 0] |
            Should -Be 0.1, (-0.1 - 0.2), ([double]::Epsilon), 0.125, 2
        $model.C.Real[0] + $model.C.Imaginary[0] | Should -Be 0.2, 0, 0.1, (-1e300)
    }

    It 'is still what is written' {
        Export-StateSpaceModel $model TestDrive:/copy.json
        $written, $kept = 'TestDrive:/copy.json', "$PSScriptRoot/model-version-1.json" |
            ForEach-Object { Get-Content -LiteralPath $_ -Raw | ConvertFrom-Json | ConvertTo-Json -Depth 5 -Compress }
        $written | Should -BeExactly $kept
    }
}
