using PassivityTools.Core;
using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// Ξ = sup{ξ : M_ξ is strictly passive}: the margin of a passive model, and minus the shift that a non-passive one needs. M_ξ is
/// {A + ξI, B, C, D − ξI} in continuous time, and {A, B, C, D − ξI}/(1 − ξ) in discrete time.
/// <para>Method: in the verdict's states, a frequency at which the Popov function of M_ξ is singular gives the upper bound, and a proof
/// that it is definite at all frequencies gives the lower one.</para>
/// <para>Accuracy: the bracket holds Ξ, and is as wide as the tolerance or as rounding, whichever is more.</para>
/// <para>Cost: the verdict, and as a rule at most two eigenvalue solves of order 2n.</para>
/// <para>Fails for a scattering model, for an improper one that is not passive, and when the bracket does not close.</para>
/// </summary>
public static class PassivityMargin
{
    private const double DefaultTolerance = 1e-10;

    /// <summary>A known bracket that is wider than this share of Ξ is not reused.</summary>
    private const double ReusableShare = 1e-5;

    /// <summary>With a larger tolerance, the first shift to be tested could lie beyond every scale of the model.</summary>
    private const double WidestTolerance = 0.1;

    /// <summary>A bracket that leaves the sign of Ξ open is sought once more, this much narrower.</summary>
    private const double Refinement = 1e-4;

    /// <summary>Brackets Ξ.</summary>
    /// <param name="model">An immittance model in either time domain.</param>
    /// <param name="method">How to search.</param>
    /// <param name="tolerance">The width of the bracket. It is narrower for a model of small gain, or a slow one.</param>
    public static XiResult Find(StateSpaceModel model, XiMethod method = XiMethod.Hybrid, double tolerance = DefaultTolerance)
    {
        Immittance.Require(model);
        if (!(tolerance is > 0 and < double.PositiveInfinity))
        {
            throw ModelChecks.Invalid(Invariant($"The tolerance is {tolerance}, but it must be positive and finite."));
        }

        Verdict? verdict = model.PortCount == 0 ? null : Verdict.Of(model);
        PassivityStatus? given = verdict?.Status;
        bool isImproper = verdict?.View.Polynomial.Count > 0;
        PopovFunction popov = verdict?.Popov ?? new ImmittanceView(model).Popov;
        PassivityStatus status = given ?? StatusOfPoles(popov.Classification);
        if (isImproper && status == PassivityStatus.NotPassive)
        {
            throw new PassivityException(
                PassivityError.DiscreteModelRequired,
                "The model is not passive, and its response grows without bound with frequency. Only its sampled form has a margin.")
            {
                Remedy = Remedy.ConvertToDiscrete,
            };
        }

        var g = new ShiftedPopov(popov, Math.Min(tolerance, WidestTolerance));
        (XiBracket bracket, double xi, string? reason, int solves) = status == PassivityStatus.Passive
            ? Marginal(g, verdict, isImproper)
            : Search(g, verdict, status, method, tolerance);
        bool isClamped = status != PassivityStatus.Passive && bracket.HoldsZero;
        (bracket, xi) = isClamped ? Clamped(bracket, xi, status) : (bracket, xi);
        XiLimit limit = bracket.Angle is null ? XiLimit.Stability : XiLimit.PositiveRealness;
        double angle = isImproper ? Math.PI : bracket.Angle ?? g.Chart.AngleOf(g.Limits.OuterPole.GetValueOrDefault());
        double frequency = g.Chart.ToRadPerSecond(angle, model.SampleTime);
        return new XiResult(model)
        {
            Xi = xi,
            LowerBound = bracket.Lower,
            UpperBound = bracket.Upper,
            IsClamped = isClamped,
            Status = status,
            Frequency = frequency,
            LimitedBy = limit,
            Reason = reason ?? XiReason.Of(limit, frequency),
            EigenSolves = 1 + (verdict?.EigenSolves ?? 0) + solves,
            Method = method,
            Backend = Backend.Kind,
        };
    }

    /// <summary>A known result for this model, if its bracket is as narrow as the default tolerance makes it; else a new one.</summary>
    internal static XiResult FindUnlessKnown(StateSpaceModel model, XiResult? known)
    {
        if (known is null)
        {
            return Find(model);
        }

        double size = Math.Abs(known.Xi), enough = Math.Min(DefaultTolerance * Math.Max(1, size), ReusableShare * size);
        return known.Status == PassivityStatus.Passive || known.UpperBound - known.LowerBound <= enough ? known : Find(model);
    }

    private static PassivityStatus StatusOfPoles(PoleClassification classification) =>
        classification.Unstable is not null ? PassivityStatus.NotPassive
        : classification.AreAllInside ? PassivityStatus.StrictlyPassive
        : PassivityStatus.Passive;

    private static Finding Marginal(ShiftedPopov g, Verdict? verdict, bool isImproper)
    {
        XiBracket bracket = new XiRounding(g).AroundZero(verdict?.Probes ?? []);
        (string reason, double? angle) = isImproper
            ? ("Xi is 0 because the response grows with frequency, like that of an inductor: it has an undamped pole at infinity.", null)
            : XiReason.OfMarginal(g, verdict!);
        return new Finding(bracket with { Upper = isImproper ? 0 : bracket.Upper, Angle = angle }, 0, reason, g.EigenSolves);
    }

    private static Finding Search(ShiftedPopov g, Verdict? verdict, PassivityStatus status, XiMethod method, double tolerance)
    {
        XiBracket Run(ShiftedPopov shifted) => method switch
        {
            _ when verdict is null => shifted.Limits.Start,
            XiMethod.Midpoint => XiSearch.Midpoint(shifted),
            XiMethod.Bisection => XiSearch.Bisection(shifted, status == PassivityStatus.StrictlyPassive),
            _ => XiSearch.Hybrid(shifted, verdict.Witness is { } witness ? shifted.Chart.Angle(witness.Frequency) : null),
        };

        XiBracket found = Run(g);
        int solves = g.EigenSolves;
        if (found.HoldsZero)
        {
            g = new ShiftedPopov(g.Popov, Refinement * Math.Min(tolerance, WidestTolerance));
            found = Run(g);
            solves += g.EigenSolves;
        }

        (XiBracket bracket, double xi) = new XiRounding(g).Around(found);
        bool isStrict = status == PassivityStatus.StrictlyPassive;
        return (isStrict ? bracket.Upper > 0 : bracket.Lower < 0) ? new Finding(bracket, xi, null, solves) : throw new PassivityException(
            PassivityError.NotConverged, "Rounding hides the sign of Xi, though not the status. Use a better conditioned realization.")
        {
            Remedy = Remedy.TestAsItIs,
        };
    }

    /// <summary>The status has evidence of its own, at ξ = 0, which trims a bracket that holds zero.</summary>
    private static (XiBracket Bracket, double Xi) Clamped(XiBracket bracket, double xi, PassivityStatus status) =>
        status == PassivityStatus.StrictlyPassive
            ? (bracket with { Lower = 0 }, xi > 0 ? xi : bracket.Upper / 2)
            : (bracket with { Upper = 0 }, xi < 0 ? xi : bracket.Lower / 2);

    private sealed record Finding(XiBracket Bracket, double Xi, string? Reason, int EigenSolves);
}
