BeforeAll {
    # Prints where the module was found, and then the radius.
    $mainJob = @'
        $module = Import-Module PassivityTools -PassThru
        $module.ModuleBase
        $result = Import-StateSpaceModel "$($module.ModuleBase)/examples/rlc-ladder.json" | ConvertTo-DiscreteModel -SampleTime 0.001 |
            Find-MaxXi | ConvertTo-NormalizedRealization | Get-PassivityRadius
        "$($result.Radius)"
'@
    $xi = (Import-StateSpaceModel (Get-ExamplePath rlc-ladder) | ConvertTo-DiscreteModel -SampleTime 0.001 | Find-MaxXi).Xi
    $packages, $version = "$TestDrive/repository", (Get-Module PassivityTools).Version
    $null = Invoke-Script "& ./build/Package.ps1 '$packages'"
}

Describe 'The library' {
    It 'runs the program of its page, built against its package outside the repository' {
        $project = New-Item "$TestDrive/program" -ItemType Directory
        $cache = (dotnet nuget locals global-packages --list) -replace '^.*?: '
        Set-Content "$project/Program.cs" (Get-DocBlock docs/library.md 'The C# library' csharp)

        # Packages go to a folder of the test's own, lest a later run find this build of the library in the user's cache.
        Set-Content "$project/program.csproj" @"
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType> <TargetFramework>net`$(NETCoreAppMaximumVersion)</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings> <InvariantGlobalization>true</InvariantGlobalization> <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>$TestDrive/packages</RestorePackagesPath>
                <RestoreSources>$packages</RestoreSources> <RestoreFallbackFolders>$cache</RestoreFallbackFolders>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="PassivityTools.Core" Version="$version" /></ItemGroup>
            </Project>
"@
        $output = dotnet run --project $project --disable-build-servers -- (Get-CasePath real)

        $LASTEXITCODE | Should -Be 0 -Because "$output"
        $output[0] | Should -Be StrictlyPassive
        $output[1, 2] | Assert-Near (Get-Expected real).xi 1e-8
        "$TestDrive/packages/passivitytools.core/$version/lib/net8.0/PassivityTools.Core.xml" | Should -Exist
    }
}

Describe 'Installing' -Skip:$IsWindows {
    It 'has a package also where PowerShell lacks Compress-PSResource' {
        $variables = (New-Home "$TestDrive/old") + @{ DOTNET_CLI_HOME = $env:DOTNET_CLI_HOME ?? $HOME }
        $script = "function Get-Command {}; & ./build/Package.ps1 '$TestDrive/published' > `$null; (Get-PSResourceRepository).Name"
        Invoke-Script $script -Variables $variables | Should -Be PSGallery
        "$TestDrive/published/PassivityTools.$version.nupkg" | Should -Exist
    }

    It 'works from a package in a folder repository' {
        $variables = New-Home "$TestDrive/first"
        $null = Invoke-Script -Folder $TestDrive -Variables $variables @"
            Register-PSResourceRepository Local -Uri '$packages' -Trusted
            Install-PSResource PassivityTools -Repository Local
"@
        $folder, $radius = Invoke-Script $mainJob $TestDrive $variables

        $folder | Should -BeLike "$TestDrive/first/*"
        $radius | Assert-Near $xi 1e-8
        'LICENSE', 'README.md', 'docs/ci.md', 'docs/examples/rlc-ladder.json' | ForEach-Object { Join-Path $folder $_ | Should -Exist }
        foreach ($library in Get-ChildItem "$folder/bin/dependencies") {
            Get-Content "$folder/THIRD-PARTY-NOTICES.md" -Raw | Should -BeLike "*$($library.BaseName)*"
        }
        Get-ChildItem $folder -Recurse -Filter System.Management.Automation.dll | Should -BeNullOrEmpty
    }

    It 'works from a clone' -Skip:(-not (Test-Path "$PSScriptRoot/../../.git")) {
        # The new home has no NuGet settings or packages, so the build shares this user's.
        $variables = (New-Home "$TestDrive/second") + @{ DOTNET_CLI_HOME = $env:DOTNET_CLI_HOME ?? $HOME }
        git clone --quiet ([uri]::new("file://$(Get-ProjectPath '')").AbsoluteUri) "$TestDrive/clone"
        $run = Invoke-Shell '-NoProfile', '-File', 'build.ps1', 'Install' "$TestDrive/clone" $variables
        $run.ExitCode | Should -Be 0 -Because $run.Output
        Remove-Item "$TestDrive/clone" -Recurse -Force
        $folder, $radius = Invoke-Script $mainJob $TestDrive $variables

        $folder | Should -BeLike "$TestDrive/second/*"
        $radius | Assert-Near $xi 1e-8
    }
}

Describe 'Importing' {
    It 'has a valid manifest that lists every cmdlet and matches the assembly' {
        $manifest = Test-ModuleManifest (Get-ProjectPath PassivityTools.psd1)
        $assembly = [PassivityTools.Commands.ModelCmdlet].Assembly
        $cmdlets = $assembly.ExportedTypes.ForEach({ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) })

        $manifest.ExportedCmdlets.Keys | Sort-Object | Should -Be ($cmdlets.ForEach({ "$($_.VerbName)-$($_.NounName)" }) | Sort-Object)
        "$($manifest.Version)" | Should -Be $assembly.GetName().Version.ToString(3)
    }

    It 'works twice with -Force, and after Remove-Module' {
        Invoke-Script @'
            Import-Module ./PassivityTools.psd1
            $model = New-PassiveModel 3 1
            Import-Module ./PassivityTools.psd1 -Force
            Remove-Module PassivityTools
            Import-Module ./PassivityTools.psd1 -Force
            $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($model))
            $copy.GetType().Name, ($copy | Test-Passivity), $Error.Count
'@ | Should -Be StateSpaceModel, True, 0
    }

    It 'works where there is no precompiled core for the platform' {
        $variables = New-ModulePath "$TestDrive/portable"
        Remove-Item "$TestDrive/portable/PassivityTools/bin/precompiled" -Recurse -ErrorAction Ignore
        (Invoke-Script $mainJob $TestDrive $variables)[1] | Assert-Near $xi 1e-8
    }

    It 'works with MathNet.Numerics 4.15.0 loaded <_>' -ForEach before, after {
        $other = "Add-Type -Path '$(Get-ProjectPath out/tools/mathnet.numerics/4.15.0/lib/netstandard2.0/MathNet.Numerics.dll)'"
        $ours = @'
            Import-Module ./PassivityTools.psd1
            "$((Measure-DistanceToPassivity tests/cases/violating.json -Method Shift).Distance)"
            $context = [Runtime.Loader.AssemblyLoadContext]::GetLoadContext([PassivityTools.Matrix].Assembly)
            foreach ($library in (Get-ChildItem bin/dependencies).FullName) {
                $loaded = $context.LoadFromAssemblyName([Reflection.AssemblyName]::GetAssemblyName($library))
                if ($loaded.Location -ne $library -or $loaded -in $context.Assemblies) { throw "$library is not isolated." }
            }
'@
        $steps = $_ -eq 'before' ? ($other, $ours) : ($ours, $other)
        $script = $steps + '[MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.ToString(2)' -join "`n"
        $distance, $version = Invoke-Script $script -Variables @{ PASSIVITYTOOLS_LAPACK = 'off' }

        $distance | Assert-Near (Get-Expected violating).shiftFrobenius 1e-6
        $version | Should -Be '4.15'
    }
}
