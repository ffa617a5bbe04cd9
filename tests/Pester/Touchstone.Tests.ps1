BeforeAll {
    $example = Get-ProjectPath docs/examples/filter.s2p
    $data = Import-Touchstone $example
    $fit = $data | ConvertTo-StateSpaceModel
}

Describe 'Network data' {
    BeforeEach { Push-Location (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory) }
    AfterEach { Pop-Location }

    It 'is read by wildcard, from files and from rows, and a bad file fails only itself' {
        Set-Content -LiteralPath 'a[1].s1p', c.s1p -Value '# MHz RI', '1 0.5 0'
        Set-Content b.s1p '# MHz RI', '1 0,5 0'
        $run = Invoke-Failing { Import-Touchstone *.s1p }

        $run.Output.Name | Should -Be 'a[1]', c
        $run.Ids | Should -Be UnreadableModelFile
        $run.Messages | Should -BeLike '*b.s1p*Line 2*'
        (Get-Item -LiteralPath 'a[1].s1p' | Import-Touchstone).Hertz | Should -Be 1e6
        ([pscustomobject] @{ Path = 'c.s1p' } | Import-Touchstone).Source | Should -Be (Convert-Path c.s1p)
    }

    It 'is written back bit for bit, also after CLIXML' {
        $data | Export-Clixml data.xml
        Import-Clixml data.xml | Export-Touchstone { "$($_.Name).ts" }

        Get-Fingerprint (Import-Touchstone filter.ts).S[-1] | Should -Be (Get-Fingerprint $data.S[-1])
    }

    It 'is written from a fit at the frequencies of its data, or at others' {
        $fit | Export-Touchstone same.s2p
        Export-Touchstone $fit.Model few.s2p -Hertz 9.9e8, 0

        (Import-Touchstone same.s2p).Hertz | Should -Be $data.Hertz
        ((Import-Touchstone few.s2p).S[1] - $data.S[65]).FrobeniusNorm() | Should -BeLessThan 1e-3
    }

    It 'is never written over a file without -Force, twice to one file, or at frequencies that it lacks' {
        Set-Content old.s2p old
        $data | Export-Touchstone old.s2p -Force -WhatIf

        (Invoke-Failing { $data | Export-Touchstone old.s2p }).Messages | Should -BeLike '*-Force*'
        (Invoke-Failing { $data, $data | Export-Touchstone new.s2p -Force }).Ids | Should -Be UnwritableFile
        (Invoke-Failing { $data | Export-Touchstone at.s2p -Hertz 1e9 }).Messages | Should -BeLike '*ConvertTo-StateSpaceModel*'
        (Invoke-Failing { Get-ExamplePath rlc-ladder | Export-Touchstone z.s1p }).Ids | Should -Be ScatteringModelRequired
        Get-Content old.s2p | Should -Be old
        (Get-ChildItem).Name | Should -Be new.s2p, old.s2p
    }

    It 'shares a report with fits and models' {
        $example, $fit, (Get-ExamplePath rlc-ladder) | Export-PassivityReport page.html
        $page = Get-Content page.html -Raw

        'sampled data, 200 points', 'fit of 200 points', 'rlc-ladder', 'Frequency (GHz)' | ForEach-Object { $page | Should -BeLike "*$_*" }
    }

    It 'in the example file is what its script makes' {
        & (Get-ProjectPath docs/examples/New-ExampleFilter.ps1) $PWD
        Get-Content filter.s2p | Should -Be (Get-Content -LiteralPath $example)
    }
}
