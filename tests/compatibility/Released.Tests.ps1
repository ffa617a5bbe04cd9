# The folder 5b0b1db holds files that version 1.0.0 wrote. They are never renewed.

BeforeAll {
    $released = "$PSScriptRoot/5b0b1db"
    $xml = Get-Content -LiteralPath "$released/results.clixml" -Raw

    # Compares an object with its element in the CLIXML, which is read here without PowerShell's deserializer.
    function Assert-Whole($Actual, [Xml.XmlElement] $Element) {
        if ($Element.LocalName -eq 'Ref') {
            $Element = $Element.OwnerDocument.SelectSingleNode("//*[local-name()='Obj'][@RefId=$($Element.RefId)]")
        }
        if ($Element.LocalName -eq 'Nil') { return $null -eq $Actual | Should -BeTrue }
        if ($Element.LocalName -eq 'Db') { return $Actual | Should -Be ([Xml.XmlConvert]::ToDouble($Element.InnerText)) }
        if ($Element.LocalName -ne 'Obj') { return "$Actual" | Should -Be $Element.InnerText }
        if ($Actual -is [enum]) { return "$Actual" | Should -Be $Element['ToString'].InnerText }
        if ($Actual -is [PassivityTools.Matrix]) {
            [Convert]::ToBase64String($Actual.PackedEntries) | Should -BeExactly $Element['MS'].InnerText
        }
        if ($items = $Element['LST']) {
            $Actual.Count | Should -Be $items.ChildNodes.Count
            return 0..($Actual.Count - 1) | ForEach-Object { Assert-Whole $Actual[$_] $items.ChildNodes[$_] }
        }
        $Actual.GetType().Namespace | Should -Be PassivityTools
        foreach ($property in $Element['Props'].ChildNodes) { Assert-Whole $Actual.($property.N) $property }
    }
}

Describe 'A model that version 1.0.0 saved' {
    It 'opens whole from <_>' -ForEach 'complex.json', 'complex.mat', 'complex.npz' {
        $model, $original = Import-StateSpaceModel "$released/$_", (Get-CasePath complex)
        'A', 'B', 'C', 'D' | ForEach-Object { "$($model.$_)" | Should -BeExactly "$($original.$_)" }
        $model.Name, $model.SampleTime, $model.IsScattering, $model.E | Should -Be complex, 1, $false, $null
    }

    It 'opens whole from <_>' -ForEach 'descriptor.json', 'descriptor.mat', 'descriptor.npz' {
        $model = Import-StateSpaceModel "$released/$_"
        'A', 'B', 'C', 'D', 'E' | ForEach-Object { "$($model.$_)" } |
            Should -Be '[-1 0; 0 -2]', '[1; 1]', '[0.1 0.2]', '[0.3]', '[2 0; 0 1]'
        $model.Name, $model.IsContinuous, $model.IsScattering | Should -Be descriptor, $true, $true
    }
}

Describe 'The JSON that ConvertTo-Json made in version 1.0.0' {
    It 'still has the rows of <What>' -ForEach @(
        @{ What = 'a model'; Rows = { ($model | ConvertTo-Json -Depth 5 | ConvertFrom-Json).A } }
        @{ What = 'a result'; Rows = { ($model | Test-Passivity -Detailed | ConvertTo-Json -Depth 5 | ConvertFrom-Json).Model.A } }
        @{ What = 'a piped matrix'; Rows = { $model.A | ConvertTo-Json | ConvertFrom-Json } }
        @{ What = 'a matrix given as an argument'; Rows = { ConvertTo-Json $model.A | ConvertFrom-Json } }
    ) {
        $model = New-StateSpaceModel '[0.1 0.25i; 0 -0.5]' 1, 1 1, 1 -SampleTime 1
        $a = & $Rows
        $a.Rows, $a.Columns, $a.IsComplex | Should -Be 2, 2, $true
        $a.Real[0] + $a.Real[1] + $a.Imaginary[0] + $a.Imaginary[1] | Should -Be 0.1, 0, 0, -0.5, 0, 0.25, 0, 0
    }
}

Describe 'Results that version 1.0.0 saved' {
    BeforeAll { $results = Import-Clixml -LiteralPath "$released/results.clixml" }

    It 'keep every value' {
        $elements = ([xml] $xml).DocumentElement.ChildNodes
        $results.Count | Should -Be $elements.Count
        0..($results.Count - 1) | ForEach-Object { Assert-Whole $results[$_] $elements[$_] }
    }

    It 'have defaults for what was added since' {
        $verdict = $results.Where({ $_ -is [PassivityTools.PassivityTestResult] })[0]
        $verdict.Source, $verdict.Forgiven, $verdict.MaximumGain, $verdict.RoundingThreshold | Should -Be $null, 0, 1, 1e-13
    }

    It 'show, go on through the pipeline, and can be saved again' {
        $results | Format-List | Out-String | Should -Not -BeNullOrEmpty
        $models = $results.Where({ $_ -isnot [PassivityTools.ModelResult] -or $_.Model.PortCount })
        @($models | Test-Passivity -ErrorAction Stop).Count | Should -Be $models.Count
        $results | Export-Clixml TestDrive:/again.xml
        (Import-Clixml TestDrive:/again.xml).ForEach({ Get-Fingerprint $_ }) | Should -BeExactly $results.ForEach({ Get-Fingerprint $_ })
    }

    It 'are refused with <Damage>' -ForEach @(
        @{ Damage = 'no sample time'; Pattern = '<Db N="SampleTime">[^<]*</Db>'; With = '' }
        @{ Damage = 'no kind'; Pattern = '<B N="IsScattering">[^<]*</B>'; With = '' }
        @{ Damage = 'no margin'; Pattern = '<Db N="Xi">[^<]*</Db>'; With = '' }
        @{ Damage = 'a null for a bound'; Pattern = '<Db N="LowerBound">[^<]*</Db>'; With = '<Nil N="LowerBound" />' }
        @{ Damage = 'text for a bound'; Pattern = '<Db N="LowerBound">[^<]*</Db>'; With = '<S N="LowerBound">low</S>' }
        @{ Damage = 'a negative sample time'; Pattern = '<Db N="SampleTime">'; With = '$0-' }
    ) {
        $bag = [Management.Automation.PSSerializer]::DeserializeAsList(($xml -replace $Pattern, $With)).Where({
                $_.psobject.TypeNames[0] -like '*.XiResult'
            })[0]
        $run = Invoke-Failing { $bag | Test-Passivity }
        $run.Ids | Should -Be InvalidModel
        $run.Output | Should -BeNullOrEmpty
    }
}
