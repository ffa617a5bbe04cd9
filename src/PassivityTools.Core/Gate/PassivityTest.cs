using PassivityTools.Core.Models;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>The gate: whether a model of any kind is passive and meets the given thresholds.</summary>
public static class PassivityTest
{
    /// <param name="detailed">Whether to find every band of violation, and not stop at the first evidence.</param>
    /// <param name="known">A result for this model, whose Ξ is then not computed again.</param>
    public static PassivityTestResult Run(
        StateSpaceModel model, PassivityRequirements? requirements = null, bool detailed = false, XiResult? known = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        requirements ??= new PassivityRequirements();
        double rounding = Checked(requirements, model);
        Verdict verdict = detailed ? Verdict.Complete(model, rounding) : Verdict.Of(model, rounding);
        string? failure = verdict.Status == PassivityStatus.NotPassive
            ? verdict.Reason
            : UnmetRequirement(model, verdict.Status, requirements, known);
        return new PassivityTestResult(model)
        {
            Passed = failure is null,
            Status = verdict.Status,
            Reason = failure ?? verdict.Reason,
            IsStable = verdict.UnstablePole is null,
            Violations = verdict.Violations,
        };
    }

    private static double Checked(PassivityRequirements requirements, StateSpaceModel model)
    {
        if (requirements.MinimumXi is not null || requirements.MinimumRadius is not null)
        {
            DiscreteImmittance.Require(model);
        }

        if (requirements is { MinimumXi: double.NaN } or { MinimumRadius: double.NaN })
        {
            throw ModelChecks.Invalid("A threshold is NaN, but it must be a number.");
        }

        double rounding = requirements.RoundingThreshold ?? PopovFunction.DefaultRounding;
        return rounding is >= 0 and < 1
            ? Math.Max(rounding, 1e-15)
            : throw ModelChecks.Invalid(Invariant($"The rounding threshold is {rounding}, but it must be at least 0 and below 1."));
    }

    private static string? UnmetRequirement(
        StateSpaceModel model, PassivityStatus status, PassivityRequirements requirements, XiResult? known)
    {
        bool isMarginal = status == PassivityStatus.Passive;
        if (isMarginal && requirements.Strict)
        {
            return "The model is passive, but not strictly: it is on the boundary, to within rounding.";
        }

        if (requirements.MinimumXi is > 0 and double minimumXi)
        {
            double xi = isMarginal ? 0 : (known ??= PassivityMargin.Find(model)).Xi;
            if (xi < minimumXi)
            {
                return Invariant($"The model is passive, but its margin Xi = {xi:G10} is below the required {minimumXi}.");
            }
        }

        if (requirements.MinimumRadius is > 0 and double minimumRadius)
        {
            double radius = isMarginal ? 0 : PassivityRadius.Of(model, known).LowerBound;
            if (radius < minimumRadius)
            {
                return Invariant($"The model is passive, but its passivity radius {radius:G10} is below the required {minimumRadius}.");
            }
        }

        return null;
    }
}
