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

        return Result(model, model.PortCount == 0 ? null : Verdict.Of(model), method, tolerance);
    }

    private static XiResult Result(StateSpaceModel model, Verdict? verdict, XiMethod method, double tolerance)
    {
        XiFinding found = verdict is not null && CircuitForm.Of(model, verdict) is { } circuit
            ? MarginalXi.Of(circuit)
            : Find(model, verdict, method, Math.Min(tolerance, WidestTolerance));
        return new XiResult(model)
        {
            Xi = found.Xi,
            LowerBound = found.Lower,
            UpperBound = found.Upper,
            IsClamped = found.IsClamped,
            Status = found.Status,
            Frequency = found.Frequency,
            LimitedBy = found.Limit,
            Reason = found.Reason,
            EigenSolves = found.EigenSolves + (verdict?.EigenSolves ?? 0),
            Method = method,
            Backend = Backend.Kind,
        };
    }

    /// <summary>A known result for this model, if its bracket is as narrow as the default tolerance makes it; else a new one.</summary>
    /// <param name="model">An immittance.</param>
    /// <param name="known">A result for it, or null.</param>
    /// <param name="verdict">Its verdict, if that is at hand.</param>
    internal static XiResult FindUnlessKnown(StateSpaceModel model, XiResult? known, Verdict? verdict = null)
    {
        double size = Math.Abs(known?.Xi ?? 0), enough = Math.Min(DefaultTolerance * Math.Max(1, size), ReusableShare * size);
        return known is not null && (known.Status == PassivityStatus.Passive || known.UpperBound - known.LowerBound <= enough) ? known
            : verdict is null ? Find(model)
            : Result(model, verdict, XiMethod.Hybrid, DefaultTolerance);
    }

    /// <summary>A model with no ports has no verdict: its poles alone decide.</summary>
    private static XiFinding Find(StateSpaceModel model, Verdict? verdict, XiMethod method, double tolerance)
    {
        ImmittanceView view = verdict?.View ?? new ImmittanceView(model);
        PoleClassification poles = view.Popov.Classification;
        PassivityStatus status = verdict?.Status ?? (poles.Unstable is not null ? PassivityStatus.NotPassive
            : poles.AreAllInside ? PassivityStatus.StrictlyPassive
            : PassivityStatus.Passive);
        if (status == PassivityStatus.Passive)
        {
            return MarginalXi.Of(view, verdict?.Probes ?? []);
        }

        if (view.Polynomial.Count > 0)
        {
            throw new PassivityException(
                PassivityError.DiscreteModelRequired,
                "The model is not passive, and its response grows without bound with frequency. Only its sampled form has a margin.")
            {
                Remedy = Remedy.ConvertToDiscrete,
            };
        }

        XiBracket Search(ShiftedPopov shifted) => method switch
        {
            _ when verdict is null => shifted.Limits.Start,
            XiMethod.Midpoint => XiSearch.Midpoint(shifted),
            XiMethod.Bisection => XiSearch.Bisection(shifted, status == PassivityStatus.StrictlyPassive),
            _ => XiSearch.Hybrid(shifted, verdict.Witness is { } witness ? shifted.Chart.Angle(witness.Frequency) : null),
        };

        var g = new ShiftedPopov(view.Popov, tolerance);
        XiBracket found = Search(g);
        int solves = 1 + g.EigenSolves;
        if (found.HoldsZero)
        {
            g = new ShiftedPopov(view.Popov, Refinement * tolerance);
            found = Search(g);
            solves += g.EigenSolves;
        }

        return Signed(g, found, status) with { EigenSolves = solves };
    }

    /// <summary>The status has evidence of its own, at ξ = 0, which trims a bracket that holds zero.</summary>
    private static XiFinding Signed(ShiftedPopov g, XiBracket found, PassivityStatus status)
    {
        (XiBracket bracket, double xi) = new XiRounding(g).Around(found);
        bool isStrict = status == PassivityStatus.StrictlyPassive;
        (double lower, double upper) = isStrict ? (Math.Max(bracket.Lower, 0), bracket.Upper) : (bracket.Lower, Math.Min(bracket.Upper, 0));
        if (!(isStrict ? upper > 0 : lower < 0))
        {
            throw new PassivityException(
                PassivityError.NotConverged, "Rounding hides the sign of Xi, though not the status. Use a better conditioned realization.")
            {
                Remedy = Remedy.TestAsItIs,
            };
        }

        double frequency = g.Frequency(bracket.Angle);
        (XiLimit limit, string reason) = bracket.Angle is null
            ? (XiLimit.Stability, Invariant($"Xi is set by the least stable pole, at {frequency:G8} rad/s."))
            : double.IsInfinity(frequency)
            ? (XiLimit.PositiveRealness, "Xi is set at infinite frequency: it is the least eigenvalue of (D + D^H)/2.")
            : (XiLimit.PositiveRealness, Invariant($"Xi is set by the response at {frequency:G8} rad/s."));
        return new XiFinding(lower, upper, frequency, limit, reason)
        {
            Xi = (isStrict ? xi > 0 : xi < 0) ? xi : (lower + upper) / 2,
            Status = status,
            IsClamped = bracket.HoldsZero,
        };
    }
}
