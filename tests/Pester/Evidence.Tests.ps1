Describe 'Confirm-PassivityResult' {
    It 'confirms every kind of result, also after CLIXML' {
        (Get-EveryOutput).Where({ $_ -is [PassivityTools.ModelResult] -or $_ -is [PassivityTools.NetworkTestResult] }) |
            Export-Clixml $TestDrive/results.xml
        $results = Import-Clixml $TestDrive/results.xml
        $confirmations = $results | Confirm-PassivityResult
        $confirmations.ResultType | Should -Be $results.ForEach({ $_.GetType().Name })
        $confirmations.Where({ -not $_.Confirmed }).Reason | Should -BeNullOrEmpty
    }

    It 'confirms the results of version 1.0.0, and counts nothing that they lack' {
        $saved = (Import-Clixml (Get-ProjectPath tests/compatibility/5b0b1db/results.clixml)).Where({ $_ -is [PassivityTools.ModelResult] })
        $confirmations = Confirm-PassivityResult $saved
        $confirmations.Count | Should -Be 9
        $confirmations.Where({ -not $_.Confirmed }).Reason | Should -BeNullOrEmpty
        $response = $confirmations.Checks | Where-Object Claim -EQ "The response is the original's."
        $response.Outcome | Should -Be NotCheckable
        $response.Holds | Should -BeNullOrEmpty
    }

    It 'refutes a saved result that was edited' {
        $xml = [Management.Automation.PSSerializer]::Serialize((Find-MaxXi (Get-CasePath real)))
        $edited = [Management.Automation.PSSerializer]::Deserialize(($xml -replace '(?<=<Db N="(Xi|LowerBound|UpperBound)">)[^<]+', '0.24'))
        $confirmation = $edited | Confirm-PassivityResult
        $confirmation.Confirmed | Should -BeFalse
        $confirmation.Reason | Should -BeLike '*refute*Xi is at least 0.24*'
        $check = $confirmation.Checks | Where-Object Holds -EQ $false
        $check.Residual | Should -BeGreaterThan $check.Limit
    }

    It 'allows the rounding that the verdict allowed' {
        $model = New-StateSpaceModel '[1.0001 -2; 1 -1]' 1, 0 1, -1 -Continuous
        ($model | Test-Passivity -Detailed).Status | Should -Be NotPassive
        $verdict = $model | Test-Passivity -Detailed -RoundingThreshold 1e-3
        $verdict.Status | Should -Be Passive
        ($verdict | Confirm-PassivityResult).Confirmed | Should -BeTrue
    }

    It 'hands the model on' {
        Repair-Passivity (Get-CasePath violating) | Confirm-PassivityResult | Test-Passivity | Should -BeTrue
    }

    It 'fails only the items that are no results' {
        $result = Test-Passivity (Get-CasePath real) -Detailed
        $run = Invoke-Failing { $result.Model, $true, $null, ($result | Select-Object Status), $result | Confirm-PassivityResult }
        $run.Output.Confirmed | Should -Be $true
        $run.Ids | Should -Be (, 'InvalidModel' * 4)
        $run.Messages[0] | Should -BeLike '*makes no claim*Test-Passivity*'
        $run.Messages[1] | Should -BeLike '*-Detailed*'
        $run.Messages[3] | Should -BeLike '*no result*Export-Clixml*'
    }
}
