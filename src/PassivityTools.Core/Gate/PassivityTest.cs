using PassivityTools.Core;
using PassivityTools.Core.Gate;
using PassivityTools.Core.Models;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>The gate: whether a model of any kind is passive and meets the given thresholds.</summary>
/// <remarks>
/// Method: the verdict on the stored matrices, and then each requirement in turn, until one is not met.
/// Accuracy: a threshold is met only by a proven lower bound, so a margin within rounding of its threshold fails.
/// Cost: one verdict, and Ξ or the radius only where a threshold needs it.
/// Failures: ImmittanceModelRequired for a threshold on a scattering model, and NotConverged. Neither is a verdict.
/// </remarks>
public static class PassivityTest
{
    /// <summary>Judges a model.</summary>
    /// <param name="model">A model of any kind.</param>
    /// <param name="requirements">What it must meet beyond being passive. Null asks for nothing more.</param>
    /// <param name="detailed">Whether to find every band of violation, and not stop at the first evidence.</param>
    /// <param name="known">A result for this model, whose Ξ is then not computed again unless its bracket is too wide to decide.</param>
    public static PassivityTestResult Run(
        StateSpaceModel model, PassivityRequirements? requirements = null, bool detailed = false, XiResult? known = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        requirements = (requirements ?? new PassivityRequirements()).Checked();
        if (requirements.AsksForMargin && model.IsScattering)
        {
            throw new PassivityException(PassivityError.ImmittanceModelRequired, "A scattering model has no margin Xi or radius.")
            {
                Remedy = Remedy.ConvertToImmittance,
            };
        }

        double rounding = requirements.RoundingThreshold ?? PopovFunction.DefaultRounding;
        double limit = model.IsScattering ? requirements.MaximumGain ?? 1 : 1;
        Verdict verdict = detailed ? Verdict.Complete(model, rounding, limit) : Verdict.Of(model, rounding, limit);
        Shortfall? shortfall = model.IsDiscreteAssumed && requirements.RequireTimeDomain ? AssumedTimeDomain.Refusal
            : verdict.Status == PassivityStatus.NotPassive ? new Shortfall(verdict.Reason, RemedyFor(model, verdict))
            : new MarginRequirements(model, verdict.Status, known).FirstUnmet(requirements);
        string reason = shortfall?.Reason ?? WhyPassed(verdict, limit);
        Witness? witness = WitnessOf(model, verdict);
        return new PassivityTestResult(model)
        {
            Passed = shortfall is null,
            Status = verdict.Status,
            Reason = model.IsDiscreteAssumed ? $"{reason} {AssumedTimeDomain.Note(model, shortfall is null, rounding, limit)}" : reason,
            IsStable = verdict.UnstablePole is null,
            Violations = verdict.Violations,
            Forgiven = verdict.Forgiven,
            UnstablePole = verdict.UnstablePole,
            WitnessFrequency = witness?.Frequency,
            WitnessValue = witness?.Value,
            WitnessPoint = witness?.Point,
            RoundingThreshold = rounding,
            MaximumGain = limit,
            Remedy = shortfall?.Remedy ?? Remedy.None,
        };
    }

    /// <summary>A model that stays under a limit above 1 need not be passive, so its reason must not say that it is.</summary>
    private static string WhyPassed(Verdict verdict, double limit) => limit == 1
        ? verdict.Reason
        : Invariant($"The model is stable, and at no frequency does its gain exceed the limit of {limit}.");

    private static Remedy RemedyFor(StateSpaceModel model, Verdict verdict) =>
        verdict.UnstablePole is null ? Remedy.Repair
        : TimeDomainHint.LooksContinuous(model) ? Remedy.StateContinuous
        : Remedy.MeasureDistance;

    /// <summary>The deepest point of the bands if they were found, and otherwise the first that the verdict met.</summary>
    private static Witness? WitnessOf(StateSpaceModel model, Verdict verdict)
    {
        if ((verdict.Bands.MinBy(band => band.Worst.Value)?.Worst ?? verdict.Witness) is not { } probe)
        {
            return null;
        }

        // Φ of a scattering model's view has the eigenvalues 2(limit ± σ).
        bool isOnAxis = probe.Point == verdict.Popov.Boundary.Point(probe.Frequency);
        return new Witness(
            verdict.View.ToRadPerSecond(probe.Frequency),
            model.IsScattering ? probe.Value / 2 : probe.Value,
            isOnAxis ? null : probe.Point);
    }

    private sealed record Witness(double Frequency, double Value, Complex? Point);
}
