BeforeDiscovery {
    $commands = (Get-Command -Module PassivityTools -CommandType Cmdlet).Name
    $examples = foreach ($command in $commands) {
        foreach ($example in (Get-Help $command -Full).examples.example) {
            @{ Command = $command; Title = $example.title.Trim('- '); Code = $example.code }
        }
    }
}

Describe 'The help of <_>' -ForEach $commands {
    BeforeAll {
        $command, $help = (Get-Command $_), (Get-Help $_ -Full)
        $parameters = $command.Parameters.Keys.Where({ $_ -notin [Management.Automation.Cmdlet]::CommonParameters })
    }

    It 'has a synopsis, a description and at least two examples that use it' {
        $help.Synopsis | Should -Match '^[A-Z][a-z]+ .+\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        $help.examples.example.code | Should -Match $command.Name
    }

    It 'describes just the parameters that there are, and each value of a choice' {
        $help.parameters.parameter.name | Sort-Object | Should -Be ($parameters | Sort-Object)
        foreach ($parameter in $help.parameters.parameter) {
            $type = $command.Parameters[$parameter.name].ParameterType
            $parameter.description.Text | Should -Not -BeNullOrEmpty
            if ($type.IsEnum) { $type.GetEnumNames().ForEach({ $parameter.description.Text | Should -MatchExactly $_ }) }
        }
    }

    It 'names just the types that it writes, and just their properties' {
        $written = $command.OutputType.Name -replace '^System.Void$', 'None'
        $help.returnValues.returnValue.type.name | Sort-Object | Should -Be ($written | Sort-Object)
        foreach ($output in $help.returnValues.returnValue) {
            $type = $output.type.name -as [type]
            if ($type.BaseType.Namespace -eq 'PassivityTools' -or $command.Name -eq 'New-StateSpaceModel') {
                $listed = @($output.description.Text | Select-Object -Skip 1) -replace '(?s):.*' -split ', '
                $shared = $type.IsSubclassOf([PassivityTools.ModelResult]) ? @('Name', 'Source', 'Model') : @()
                $listed + $shared | Sort-Object -Unique | Should -Be ($type.GetProperties().Name | Sort-Object)
            }
        }
    }

    It 'links only to help that exists' {
        $help.relatedLinks.navigationLink.linkText | Should -BeIn ((Get-Command -Module PassivityTools).Name + 'about_PassivityTools')
    }
}

Describe 'The examples' {
    It '<Command>, <Title>' -ForEach $examples {
        Push-Location (New-Item "TestDrive:/$(New-Guid)" -ItemType Directory)
        try {
            Copy-Item (Get-ProjectPath docs/examples) (New-Item docs -ItemType Directory) -Recurse
            $ErrorActionPreference = $WarningPreference = 'Stop'
            & ([scriptblock]::Create($Code)) | Out-String | Should -Match '\S'
        }
        finally {
            Pop-Location
        }
    }
}

Describe 'The help as a whole' {
    It 'in en-US is what build.ps1 Help makes of docs/help' {
        $null = Invoke-Script "./build/Help.ps1 '$TestDrive/en-US'"
        (Get-ChildItem (Get-ProjectPath en-US)).Name | Should -Be (Get-ChildItem "$TestDrive/en-US").Name
        foreach ($file in Get-ChildItem "$TestDrive/en-US") {
            Get-Content -LiteralPath (Get-ProjectPath "en-US/$($file.Name)") -Raw | Should -BeExactly (Get-Content -LiteralPath $file -Raw)
        }
    }

    It 'has no page for a cmdlet that does not exist' {
        (Get-ChildItem (Get-ProjectPath docs/help) -Filter '*-*.md').BaseName | Should -BeIn (Get-Command -Module PassivityTools).Name
    }

    It 'has a topic that fits 80 columns and names every cmdlet, also once installed' {
        $installed = New-ModulePath "$TestDrive/installed"
        $topic = Invoke-Script 'Import-Module PassivityTools; Get-Help about_PassivityTools' $TestDrive $installed
        $topic.Where({ $_.Length -gt 80 }) | Should -BeNullOrEmpty
        (Get-Command -Module PassivityTools).Name.ForEach({ "$topic" | Should -MatchExactly $_ })
    }
}
