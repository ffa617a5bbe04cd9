using PassivityTools.Core;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Hosting;

/// <summary>The core states a cause and names a remedy. This words the remedy, in terms of cmdlets and parameters.</summary>
internal static class Remedies
{
    public static string Words(Remedy remedy) => remedy switch
    {
        Remedy.StateContinuous => "If the model is continuous, import or create it with -Continuous.",
        Remedy.StateTimeDomain => "Give either -SampleTime or -Continuous.",
        Remedy.StateScattering => "If it holds S-parameters, import or create it with -Scattering.",
        Remedy.StateImmittance => "If it is an admittance or impedance, import it with -Immittance.",
        Remedy.StateImmittanceKind => "Say which with -As Impedance or -As Admittance.",
        Remedy.NameVariables => "Name the model with -Variable, or its matrices with -Variable @{A='...'; B='...'; C='...'}.",
        Remedy.StateCollocated => "Use -Collocated if C is the transpose of B, or name the matrix with -Variable @{C='...'}.",
        Remedy.PickPorts => "Pick equally many with Import-StateSpaceModel -Inputs and -Outputs.",
        Remedy.Overwrite => "Use -Force to overwrite it.",
        Remedy.ConvertToDiscrete => "Pipe it through ConvertTo-DiscreteModel first.",
        Remedy.ConvertToContinuous => "Pipe it through ConvertTo-ContinuousModel first.",
        Remedy.ConvertToImmittance => "Pipe it through ConvertTo-ImmittanceModel first.",
        Remedy.ConvertToScattering => "Pipe it through ConvertTo-ScatteringModel first.",
        Remedy.UseTustin => "Use ConvertTo-DiscreteModel -Method Tustin.",
        Remedy.TestAsItIs => "Test-Passivity takes the model as it is.",
        Remedy.ListViolations => "Test-Passivity -Detailed lists them all.",
        Remedy.LowerRoundingThreshold => "If the entries are exact, use a smaller -RoundingThreshold.",
        Remedy.RaiseTolerance => "Try a larger -Tolerance.",
        Remedy.RaiseIterations => "Raise -MaxIterations or -Tolerance.",
        Remedy.MakePassive => "Repair-Passivity or Measure-DistanceToPassivity gives a passive model near it.",
        Remedy.Repair => "Repair-Passivity gives a passive model with the same poles.",
        Remedy.MeasureDistance => "Measure-DistanceToPassivity moves the poles too, and finds the nearest passive model.",
        Remedy.Normalize => "ConvertTo-NormalizedRealization gives the most robust realization of the same system.",
        Remedy.UseOptimalStorage => "Use -Storage Optimal.",
        Remedy.BoundRadiusByX => "Get-PassivityRadius -X gives a lower bound.",
        Remedy.Reduce => "ConvertTo-ReducedModel lowers its order.",
        Remedy.VaryMoreMatrices => "Name more matrices in -Vary.",
        Remedy.FitModel => "ConvertTo-StateSpaceModel fits a passive model to the data.",
        Remedy.AllowActive => "-AllowActive fits it all the same: Model is then passive, and UnconstrainedModel keeps the gain.",
        Remedy.NameOneModel => "Name one with Import-StateSpaceModel -Variable.",
        Remedy.NameOptionalMatrix => "Name D or E with -Variable @{E='...'}, or write E='' for none.",
        Remedy.NameTimeDomain => "Save the model with its sample time, or import it with -Continuous or -SampleTime.",
        Remedy.AddMargin => "Measure-DistanceToPassivity -Margin gives the nearest model with that margin Xi.",
        Remedy.LimitGain => "A -MaximumGain below 1 requires a margin of data.",
        Remedy.FitModelOrAllowGain => "ConvertTo-StateSpaceModel fits a passive model. If the excess is noise, allow it with -MaximumGain.",
        _ => "",
    };

    /// <summary>The cause and its remedy.</summary>
    public static string Explain(PassivityException exception) => $"{exception.Message} {Words(exception.Remedy)}".TrimEnd();
}
