Describe 'On <Name>' -ForEach @(
    @{ Name = 'the default back end'; Variables = @{} }
    @{ Name = 'managed code'; Variables = @{ PASSIVITYTOOLS_LAPACK = 'off' } }
) {
    It 'long work shows progress and can be stopped, and the next command works' {
        # Bisection takes some thirty eigenvalue solves of order 2000: a stop that was not heeded would end with a result.
        Invoke-Script -Variables $Variables @'
            Import-Module ./PassivityTools.psd1
            $shell, $output = [powershell]::Create(), [Management.Automation.PSDataCollection[psobject]]::new()
            $null = $shell.AddCommand('Import-Module').AddArgument("$PWD/PassivityTools.psd1").Invoke()
            $shell.Commands.Clear()
            $null = $shell.AddCommand('Find-MaxXi').AddArgument((New-PassiveModel 1000 4 -Seed 1)).AddParameter('Method', 'Bisection')
            $run = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]] $null, $output)
            while ($shell.Streams.Progress.Count -lt 2 -and -not $run.IsCompleted) { Start-Sleep -Milliseconds 20 }
            $shell.Stop()
            "$($shell.InvocationStateInfo.State)", $output.Count, $shell.Streams.Error.Count, $shell.Streams.Progress[0].Activity.Split()[0]
            $shell.Commands.Clear()
            $shell.AddScript('New-PassiveModel 120 2 | Test-Passivity').Invoke()
'@ | Should -Be Stopped, 0, 0, Find-MaxXi, True
    }

    It 'ForEach-Object -Parallel gives the results of a plain pipeline, in both time domains' {
        $differences = Invoke-Script -Variables $Variables @'
            Import-Module ./PassivityTools.psd1
            $models = 1..12 | ForEach-Object { New-PassiveModel (10 * $_) 2 -Seed $_ -Complex:($_ % 3 -eq 0) }
            $models = $models | ForEach-Object { $_.StateCount % 20 ? $_ : ($_ | ConvertTo-ContinuousModel) }
            $plain = $models | Find-MaxXi | ConvertTo-NormalizedRealization
            0..11 | ForEach-Object -ThrottleLimit 6 -Parallel {
                Import-Module ./PassivityTools.psd1
                "$((($using:models)[$_] | Find-MaxXi | ConvertTo-NormalizedRealization).Xi - ($using:plain)[$_].Xi)"
            }
'@
        $differences.Count | Should -Be 12
        $differences | Assert-Near 0 1e-9
    }
}

Describe 'Work on a thread of its own' {
    BeforeAll { $large = New-PassiveModel 120 2 -Seed 1 }

    It 'reports its errors and iterations like any other' {
        (Invoke-Failing { $large | Get-PassivityRadius -X 1e9 }).Ids | Should -Be InvalidStorageMatrix
        @($large | Find-MaxXi -Verbose 4>&1).Count | Should -BeGreaterThan 2
    }

    It 'ends when the rest of the pipeline has had enough' {
        $large, $large | Find-MaxXi -Verbose 4>&1 | Select-Object -First 2 | Should -BeOfType Management.Automation.VerboseRecord
    }
}
