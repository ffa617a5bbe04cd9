namespace PassivityTools.Core;

/// <summary>
/// What would help, beside a cause that the core has stated. The host words it, since only the host knows its commands and parameters.
/// </summary>
internal enum Remedy
{
    None,
    StateContinuous,
    StateTimeDomain,
    StateScattering,
    StateImmittance,
    StateImmittanceKind,
    NameVariables,
    StateCollocated,
    PickPorts,
    Overwrite,
    ConvertToDiscrete,
    ConvertToContinuous,
    ConvertToImmittance,
    ConvertToScattering,
    UseTustin,
    TestAsItIs,
    ListViolations,
    LowerRoundingThreshold,
    RaiseTolerance,
    RaiseIterations,
    MakePassive,
    Repair,
    MeasureDistance,
    Normalize,
    UseOptimalStorage,
    BoundRadiusByX,
    Reduce,
    VaryMoreMatrices,
    FitModel,
    AllowActive,
    NameOneModel,
    NameOptionalMatrix,
    NameTimeDomain,
    AddMargin,
    LimitGain,
    FitModelOrAllowGain,
}
