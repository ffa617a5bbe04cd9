@{
    RootModule           = 'bin/PassivityTools.dll'
    ModuleVersion        = '1.1.0'
    GUID                 = '0c35ff41-6781-4490-96de-5c971cecf89f'
    Author               = 'The PassivityTools authors'
    CompanyName          = 'The PassivityTools authors'
    Copyright            = 'Copyright (c) 2026 The PassivityTools authors. MIT licence.'
    Description          = 'Tests whether a state-space model is passive and by what margin, and finds its most robust realization and the nearest passive model.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')

    # In a clone only: if the module has not been built, this says how to build it.
    RequiredModules      = @('./build/PassivityTools.BuildCheck.psm1')

    # The type data is read before the root module, and names a class in it.
    RequiredAssemblies   = @('bin/PassivityTools.dll')
    TypesToProcess       = @('bin/PassivityTools.Types.ps1xml')
    FormatsToProcess     = @('bin/PassivityTools.Format.ps1xml')

    CmdletsToExport      = @(
        'Assert-Passivity'
        'Confirm-PassivityResult'
        'ConvertTo-ContinuousModel'
        'ConvertTo-DiscreteModel'
        'ConvertTo-ImmittanceModel'
        'ConvertTo-NormalizedRealization'
        'ConvertTo-PortHamiltonian'
        'ConvertTo-ReducedModel'
        'ConvertTo-ScatteringModel'
        'ConvertTo-StateSpaceModel'
        'Export-PassivityReport'
        'Export-StateSpaceModel'
        'Export-Touchstone'
        'Find-MaxXi'
        'Get-FrequencyResponse'
        'Get-PassivityIndex'
        'Get-PassivityRadius'
        'Get-StateSpacePole'
        'Import-StateSpaceModel'
        'Import-Touchstone'
        'Measure-DistanceToPassivity'
        'Measure-DistanceToStability'
        'New-PassiveModel'
        'New-StateSpaceModel'
        'Repair-Passivity'
        'Test-Passivity'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags         = @('Passivity', 'StateSpace', 'Control', 'Robustness', 'Macromodel', 'Touchstone', 'SPICE',
                'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
            ReleaseNotes = 'Adds Touchstone data, passive fitting, SPICE export, continuous-time margins and model reduction.'
        }
    }
}
