using PassivityTools.Core.Confirmation;
using PassivityTools.Core.Evidence;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>
/// Checks the claims of a result against the stored matrices, with none of the code that found it.
/// <para>Method: MathNet's factorizations test a certificate or a witness for each claim. Where the result carries none, the solvers
/// propose one, which is not trusted.</para>
/// <para>Accuracy: each residual has a bound on its error, and a claim within that of its limit is undecided.</para>
/// <para>Cost: O(n³) for each claim, in managed code: far more than the result took.</para>
/// <para>Failures: none. A result that is wrong or damaged is refuted.</para>
/// </summary>
public static class SecondOpinion
{
    /// <summary>Checks every claim of a result.</summary>
    /// <param name="result">Of any analysis.</param>
    public static PassivityConfirmation Of(ModelResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Of(result, new SolverHints());
    }

    /// <summary>Checks every claim of a verdict on sampled data.</summary>
    /// <param name="result">The verdict.</param>
    public static PassivityConfirmation Of(NetworkTestResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new PassivityConfirmation
        {
            Name = result.Name,
            Source = result.Source,
            ResultType = nameof(NetworkTestResult),
            Checks = new ValueList<PassivityCheck>([.. DataChecks.Of(result)]),
        };
    }

    /// <summary>Checks only what a gate's pass rests on: that the model is passive, and has the margin that was required.</summary>
    /// <param name="result">The verdict, which gives the model, the rounding threshold and the limit on the gain.</param>
    /// <param name="requirements">What the model had to meet beyond being passive, or null.</param>
    public static PassivityConfirmation OfPass(PassivityTestResult result, PassivityRequirements? requirements)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Collect(result, VerdictChecks.OfPass(result, requirements ?? new PassivityRequirements(), new SolverHints()));
    }

    internal static PassivityConfirmation Of(ModelResult result, IHints hints) => Collect(result, result switch
    {
        PassivityTestResult verdict => VerdictChecks.Of(verdict, hints),
        XiResult margin => MarginChecks.Of(margin, hints),
        NormalizedRealization realization => RealizationChecks.Of(realization, hints),
        PortHamiltonianForm form => RealizationChecks.Of(form, hints),
        ReducedModel reduced => ApproximationChecks.Of(reduced, hints),
        RepairResult repair => ApproximationChecks.Of(repair, hints),
        RadiusResult radius => RadiusChecks.Of(radius, hints),
        XRadiusResult radius => RadiusChecks.Of(radius, hints),
        PassivityIndexResult indices => IndexChecks.Of(indices, hints),
        PassivityDistanceResult distance => DistanceChecks.Of(distance, hints),
        StabilityDistanceResult distance => DistanceChecks.Of(distance, hints),
        FitResult fit => FitChecks.Of(fit, hints),
        _ => [Finding.NotCheckable.For("The result is of a kind that has no check.")],
    });

    private static PassivityConfirmation Collect(ModelResult result, IEnumerable<PassivityCheck> checks) => new()
    {
        Name = result.Name,
        Source = result.Source,
        ResultType = result.GetType().Name,
        Checks = new ValueList<PassivityCheck>([.. checks]),
        Model = result.Model,
    };
}
