BeforeAll {
    $outputs = Get-EveryOutput
    $fingerprints = $outputs.ForEach({ Get-Fingerprint $_ })
    $manifest = Get-ProjectPath PassivityTools.psd1
}

Describe 'Models and results' {
    It 'survive Export-Clixml exactly' {
        $outputs | Export-Clixml TestDrive:/all.xml
        @(Import-Clixml TestDrive:/all.xml).ForEach({ Get-Fingerprint $_ }) | Should -BeExactly $fingerprints
    }

    It 'survive at the depth of remoting, nested in other objects' {
        $nested = [pscustomobject] @{ Inner = [pscustomobject] @{ Table = @{ List = $outputs } } }
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($nested, 1))
        $copy.Inner.Table.List.ForEach({ Get-Fingerprint $_ }) | Should -BeExactly $fingerprints
    }

    It 'come back exactly from a job that never loads the module' -Skip:(-not (Test-JobSupport)) {
        $copies = Start-Job { $using:outputs } | Receive-Job -Wait -AutoRemoveJob
        $copies.ForEach({ Get-Fingerprint $_ }) | Should -BeExactly $fingerprints
    }

    It 'bind in a job that loads the module after they have arrived' -Skip:(-not (Test-JobSupport)) {
        $margin = Find-MaxXi (Get-CasePath complex)
        $normalized, $file = ($margin | ConvertTo-NormalizedRealization), (Get-Item (Get-CasePath complex))
        $copies = Start-Job {
            Import-Module $using:manifest
            $using:margin, ($using:margin).Model, $using:file | Get-PassivityRadius
            $using:margin | Get-PassivityRadius -X ($using:normalized).X
        } | Receive-Job -Wait -AutoRemoveJob

        $expected = @($margin, $margin.Model, $file | Get-PassivityRadius) + ($margin | Get-PassivityRadius -X $normalized.X)
        $copies.ForEach({ Get-Fingerprint $_ }) | Should -BeExactly $expected.ForEach({ Get-Fingerprint $_ })
    }

    It 'go to a remote runspace and back' -Skip:(-not (Test-JobSupport)) {
        $types = [Management.Automation.Runspaces.TypeTable]::new([string[]] (Get-ProjectPath bin/PassivityTools.Types.ps1xml))
        $runspace = [runspacefactory]::CreateOutOfProcessRunspace($types)
        $runspace.Open()
        try {
            $shell = [powershell]::Create($runspace)
            $null = $shell.AddCommand('Import-Module').AddArgument($manifest).Invoke()
            $shell.Commands.Clear()
            $copy = $shell.AddCommand('Find-MaxXi').Invoke(@($outputs[0]))[0]
        }
        finally { $runspace.Dispose() }

        Get-Fingerprint $copy | Should -BeExactly (Get-Fingerprint ($outputs[0] | Find-MaxXi))
    }

    It 'give an error when their XML is damaged' {
        $xml = [Management.Automation.PSSerializer]::Serialize($outputs[0]) -replace '(<I32 N="Rows">)\d+', '${1}1000'
        $run = Invoke-Failing { [Management.Automation.PSSerializer]::Deserialize($xml) | Find-MaxXi }
        $run.Ids | Should -Be InvalidModel
        $run.Messages | Should -BeLike '*complex*damaged*'
    }
}
