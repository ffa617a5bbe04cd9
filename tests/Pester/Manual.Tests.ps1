# Manual.psm1 has the conventions. The environment variable PAGE picks the pages, such as docs/radius.md.

BeforeDiscovery {
    $topics = (Get-ChildItem (Get-ProjectPath docs/*.md)).ForEach({ "docs/$($_.Name)" })
    $pages = @('README.md', 'docs/help/about_PassivityTools.md') + $topics -like ($env:PAGE ?? '*')
}

BeforeAll { Import-Module "$PSScriptRoot/Manual.psm1" }

Describe 'The manual' {
    It 'shows in <_> what the examples print' -ForEach $pages {
        $folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory
        Copy-Item (Get-ProjectPath docs) $folder -Recurse

        # A process can load only one copy of the module, so the page's own import of ./PassivityTools.psd1 must find this one.
        $manifest = Get-ProjectPath PassivityTools.psd1
        $text = (Get-Content -LiteralPath (Get-ProjectPath $_) -Raw).Replace('./PassivityTools.psd1', "'$manifest'")
        $mismatches = Get-Mismatch $text $folder $manifest
        if ($mismatches) { throw $mismatches -join "`n`n" }
    }
}

Describe 'The comparison' {
    It 'of "<Shown>" with "<Printed>" is <Same>' -ForEach @(
        @{ Shown = 'Xi  0.1234 ok'; Printed = "Xi`n 0.12349 ok"; Same = $true }
        @{ Shown = 'Xi 0.1234'; Printed = 'Xi 0.1236'; Same = $false }
        @{ Shown = '1.5E-07'; Printed = '1.5E-08'; Same = $false }
        @{ Shown = '2'; Printed = '-2'; Same = $false }
        @{ Shown = '12 states'; Printed = '13 states'; Same = $false }
        @{ Shown = 'in ... steps 2'; Printed = 'in 13 long steps 2'; Same = $true }
        @{ Shown = 'True'; Printed = 'False'; Same = $false }
        @{ Shown = ''; Printed = 'True'; Same = $false }
    ) {
        Test-Output $Shown $Printed | Should -Be $Same
    }

    It 'finds a wrong output and an error, runs a setup, and skips what is not run' {
        $page = @(
            '<!-- setup: $x = 2; "unseen" -->', '```powershell', '$x', '```', '', '```text', '2', '```'
            '<!-- not run: it fails -->', '```powershell', 'throw', '```'
            '```powershell', '$x + 1', '```'
            '```powershell', 'Test-Passivity gone.json', '```', ''
        ) -join "`n"
        $wrong, $failed = Get-Mismatch $page $TestDrive (Get-ProjectPath PassivityTools.psd1)
        $wrong | Should -Be "The example at line 13 prints:`n3"
        $failed | Should -BeLike 'The example at line 16 fails*gone.json*'
    }
}
