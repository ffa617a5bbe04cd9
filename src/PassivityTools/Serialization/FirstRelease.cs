using System.Reflection;

namespace PassivityTools.Serialization;

/// <summary>
/// The properties that version 1.0 saved. A bag that lacks one of them is damaged, where a bag that lacks any other is only old.
/// This records the past, so a new property never belongs here.
/// </summary>
internal static class FirstRelease
{
    private static readonly Dictionary<string, string> Properties = new()
    {
        ["StateSpaceModel"] = "Name A B C D E IsScattering SampleTime IsDiscreteAssumed",
        ["ModelResult"] = "Model",
        ["PassivityTestResult"] = "Passed Status Reason IsStable Violations",
        ["PassivityViolation"] = "From To WorstFrequency WorstValue",
        ["XiResult"] = "Xi LowerBound UpperBound Status Frequency LimitedBy EigenSolves Method Backend",
        ["NormalizedRealization"] = "T X Xi",
        ["RadiusResult"] = "Radius Frequency Perturbation LowerBound UpperBound EigenSolves",
        ["XRadiusResult"] = "Radius Perturbation Gamma LowerBound UpperBound Estimate EigenvalueBound",
        ["PassivityIndexResult"] = "InputIndex InputFrequency OutputIndex OutputFrequency RelativeIndex RelativeFrequency",
        ["RepairResult"] = "Original Error RelativeError LowerBound FeedthroughChange UnusedDirections Iterations",
        ["DistanceResult"] = "Distance LowerBound Xi Perturbation X Converged Iterations Norm Method",
        ["PassivityDistanceResult"] = "Original",
    };

    public static bool Saved(PropertyInfo property) =>
        Properties.TryGetValue(property.DeclaringType!.Name, out string? names) && names.Split(' ').Contains(property.Name);
}
