using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>
/// Ξ = sup{ξ : M_ξ is strictly passive}: the margin of a passive model, and minus the shift that a non-passive one needs.
/// </summary>
public static class PassivityMargin
{
    /// <param name="tolerance">The width of the bracket. It is narrower for a model of small gain.</param>
    public static XiResult Find(StateSpaceModel model, XiMethod method = XiMethod.Hybrid, double tolerance = 1e-10)
    {
        DiscreteImmittance.Require(model);
        if (!(tolerance is > 0 and < double.PositiveInfinity))
        {
            throw ModelChecks.Invalid(FormattableString.Invariant($"The tolerance is {tolerance}, but it must be positive and finite."));
        }

        Verdict? verdict = model.PortCount == 0 ? null : Verdict.Of(model);
        PopovFunction popov = verdict?.Popov ?? new ImmittanceView(model).Popov;
        var g = new ShiftedPopov(popov, Math.Min(tolerance, 0.1));
        PassivityStatus status = verdict?.Status ?? StatusOfPoles(popov.Classification);
        XiBracket bracket = (status, method) switch
        {
            (PassivityStatus.Passive, _) => new XiBracket(-0.98 * tolerance, 0, TouchingAngle(popov, verdict)),
            _ when verdict is null => new XiBracket(g.Ceiling, g.StabilityLimit, null),
            (_, XiMethod.Midpoint) => XiSearch.Midpoint(g),
            (_, XiMethod.Bisection) => XiSearch.Bisection(g, status == PassivityStatus.StrictlyPassive),
            _ => XiSearch.Hybrid(g, verdict.Witness?.Frequency),
        };
        (double lower, double xi, double upper) = WithSignOf(status, bracket);
        return new XiResult(model)
        {
            Xi = xi,
            LowerBound = lower,
            UpperBound = upper,
            Status = status,
            Frequency = (bracket.Angle ?? g.StabilityAngle) / model.SampleTime,
            LimitedBy = bracket.Angle is null ? XiLimit.Stability : XiLimit.PositiveRealness,
            EigenSolves = 1 + (verdict?.EigenSolves ?? 0) + g.EigenSolves,
            Method = method,
            Backend = Backend.Kind,
        };
    }

    private static PassivityStatus StatusOfPoles(PoleClassification classification) =>
        classification.Unstable is not null ? PassivityStatus.NotPassive
        : classification.AreAllInside ? PassivityStatus.StrictlyPassive
        : PassivityStatus.Passive;

    private static double? TouchingAngle(PopovFunction popov, Verdict? verdict) =>
        popov.Classification.AreAllInside ? verdict!.Probes.MinBy(probe => probe.Score)!.Frequency : null;

    /// <summary>The status has evidence of its own, at ξ = 0, which trims a bracket that straddles zero.</summary>
    private static (double Lower, double Xi, double Upper) WithSignOf(PassivityStatus status, XiBracket bracket)
    {
        (double lower, double upper, _) = bracket;
        return status switch
        {
            PassivityStatus.Passive => (lower, 0, upper),
            PassivityStatus.StrictlyPassive when upper > 0 => (Math.Max(lower, 0), upper, upper),
            PassivityStatus.NotPassive when upper < 0 => (lower, upper, upper),
            PassivityStatus.NotPassive when lower < 0 => (lower, lower / 2, 0),
            _ => throw new PassivityException(
                PassivityError.NotConverged,
                "Rounding hides the sign of Xi. Test-Passivity still gives the status; for Xi, use a better conditioned realization."),
        };
    }
}
