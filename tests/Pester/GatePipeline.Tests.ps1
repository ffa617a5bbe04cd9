# Which errors of other commands fail Assert-Passivity.

BeforeAll {
    $ErrorActionPreference = 'Continue'
    $real, $violating = (Get-CasePath real), (Get-CasePath violating)
}

Describe 'The gate fails on a model that was dropped' {
    It '<How>' -ForEach @(
        @{ How = 'with a visible error'; Feed = { Import-StateSpaceModel $real, gone.json 2> $null } }
        @{ How = 'under SilentlyContinue'; Feed = { Import-StateSpaceModel $real, gone.json -ErrorAction SilentlyContinue } }
        @{ How = 'under Ignore'; Feed = { Import-StateSpaceModel gone.json, $real -ErrorAction Ignore } }
        @{ How = 'by an analysis'; Feed = { $violating, $real | ConvertTo-NormalizedRealization -ErrorAction Ignore } }
        @{ How = 'in a loop'; Feed = { $real, 'gone.json' | ForEach-Object { Import-StateSpaceModel $_ -ErrorAction Ignore } } }
        @{ How = 'before $Error was cleared'; Feed = { Import-StateSpaceModel gone.json 2> $null; $Error.Clear(); $real } }
        @{
            How  = 'in another thread'
            Feed = {
                $manifest = Get-ProjectPath PassivityTools.psd1
                $real, 'gone.json' | ForEach-Object -Parallel { Import-Module $using:manifest; Import-StateSpaceModel $_ } 2> $null
            }
        }
    ) {
        { & $Feed | Assert-Passivity } | Should -Throw '1 of 2 *' -ErrorId 'PassivityAssertionFailed,*'
    }

    It 'by the command just before it' {
        { Import-StateSpaceModel $real, gone.json -ErrorAction Ignore | Assert-Passivity } | Should -Throw '1 of 2 *gone.json*'
    }
}

Describe 'The gate is not failed by' {
    It '<What>' -ForEach @(
        @{ What = 'an error that the script caught'; Feed = { try { Import-StateSpaceModel gone.json -ErrorAction Stop } catch { $real } } }
        @{ What = 'another gate that the script caught'; Feed = { try { Assert-Passivity $violating } catch { $real } } }
        @{ What = 'a silenced error on a file that it gets'; Feed = { $null = ConvertTo-DiscreteModel $real 1 -ErrorAction Ignore; $real } }
    ) {
        (& $Feed | Assert-Passivity -PassThru).Name | Should -Be real
    }

    It 'errors before its pipeline, or after itself' {
        Import-StateSpaceModel gone.json -ErrorAction SilentlyContinue
        $results = (Get-ExamplePath pi-filter), $real | Assert-Passivity -PassThru | Find-MaxXi -ErrorAction SilentlyContinue
        $results.Name | Should -Be real
    }
}

Describe 'A bug' {
    It 'has an id of its own, keeps its cause, and fails only its item' {
        $broken = [Runtime.CompilerServices.RuntimeHelpers]::GetUninitializedObject([PassivityTools.NetworkData])
        $broken.GetType().GetProperties().Where({ $_.PropertyType.IsGenericType -and $_.SetMethod }).ForEach({
                $_.SetValue($broken, [array]::CreateInstance($_.PropertyType.GenericTypeArguments[0], 1))
            })
        $broken, $real | Test-Passivity -ErrorVariable errors -ErrorAction SilentlyContinue | Should -Be $true

        $errors.FullyQualifiedErrorId | Should -BeLike 'InternalError,*'
        $errors.Exception.InnerException | Should -BeOfType ([NullReferenceException])
    }
}
