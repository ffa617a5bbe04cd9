using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Margin;

/// <summary>The three ways to bracket Ξ.</summary>
internal static class XiSearch
{
    private const int MaxRounds = 200;

    /// <summary>A search that needs more eigenvalue solves than these is chasing rounding, and its bracket doubles with each.</summary>
    private const int HybridSolves = 5, MidpointSolves = 40;

    /// <summary>The first step of a search, as a share of the distance over which g varies.</summary>
    private const double FirstStep = 0.01;

    /// <summary>The alternation has settled once ξ moves by less than this share of the bracket's width.</summary>
    private const double Settled = 0.01;

    /// <summary>A minimum is located to this share of its width, which gives its value to the square of that.</summary>
    private const double AngularTolerance = 1e-7;

    /// <summary>
    /// Alternates a root in ξ with a local minimum in θ, which gives an upper bound, and then certifies one tolerance lower: by a sweep
    /// where that works, and else by an eigenvalue solve.
    /// </summary>
    /// <param name="g">Of the model.</param>
    /// <param name="hint">An angle at which Φ itself is negative, if one is known.</param>
    public static XiBracket Hybrid(ShiftedPopov g, double? hint)
    {
        XiBracket bracket = hint is null ? g.Limits.Start : g.Limits.Start with { Lower = Math.Min(g.Limits.Start.Lower, 0) };
        for (int round = 0; round < MaxRounds; round++)
        {
            ComputeContext.Progress("Bracketing Xi");
            double xi = bracket.Lower;
            List<double> seeds = round == 0 && hint is { } known ? [known, .. g.Seeds(xi)] : g.Seeds(xi);
            double angle = ShiftedPopov.Lowest(at => g.Quick(xi, at), g.Chart.Angles.WithMidpoints(seeds)).X;
            if (Violation(g, xi, angle) is not { } violation)
            {
                return bracket;
            }

            (double upper, angle) = Alternate(g, xi, violation);
            bracket = Below(g, upper, angle, g.EigenSolves - HybridSolves);
            ComputeContext.Trace($"Hybrid: Xi <= {upper:R}, at the angle {angle:G10}.");
        }

        throw NotConverged();
    }

    /// <summary>The paper's eigenvalue-based procedure: the root in ξ at the middle of the widest arc where g is negative.</summary>
    public static XiBracket Midpoint(ShiftedPopov g)
    {
        XiBracket bracket = g.Limits.Start;
        for (int round = 0; round < MaxRounds; round++)
        {
            ComputeContext.Progress("Bracketing Xi");
            double xi = bracket.Lower;
            List<double> zeros = g.Zeros(xi);
            (double angle, double value) = WidestNegativeArc(g, xi, zeros)
                ?? ShiftedPopov.Lowest(at => g.Exact(xi, at), g.Chart.Angles.WithMidpoints([.. zeros, .. g.Seeds(xi)]));
            if (value > 0)
            {
                return bracket;
            }

            double upper = g.Contract(shift => g.Exact(shift, angle), (xi, value), FirstStep * g.Limits.Reach(xi));
            bracket = Below(g, upper, angle, round - MidpointSolves);
            ComputeContext.Trace($"Midpoint: Xi <= {upper:R}, at the angle {angle:G10}.");
        }

        throw NotConverged();
    }

    /// <summary>The paper's bisection, with the sign of g tested as well as the zeros.</summary>
    /// <param name="g">Of the model.</param>
    /// <param name="isStrictlyPassive">Whether ξ = 0 is known to be below Ξ.</param>
    public static XiBracket Bisection(ShiftedPopov g, bool isStrictlyPassive)
    {
        XiBracket start = g.Limits.Start;
        (double lower, double upper, double? angle) = (isStrictlyPassive ? 0 : double.NegativeInfinity, start.Upper, start.Angle);
        for (int round = 0; round < 10 * MaxRounds; round++)
        {
            if (upper - lower <= g.Limits.Gap(upper) || (upper == start.Upper && lower >= start.Lower))
            {
                return new XiBracket(lower, upper, angle);
            }

            ComputeContext.Progress("Bracketing Xi");
            double xi = double.IsFinite(lower) ? (lower + upper) / 2 : Math.Min(upper, 0) - g.Limits.Reach(Math.Min(upper, 0));
            (double at, double value) = g.LowestProbe(xi);
            (lower, upper, angle) = value > 0 ? (xi, upper, angle) : (lower, xi, at);
            ComputeContext.Trace($"Bisection: {lower:R} <= Xi <= {upper:R}.");
        }

        throw NotConverged();
    }

    private static XiBracket Below(ShiftedPopov g, double upper, double angle, int doublings) =>
        new(upper - Math.ScaleB(g.Limits.Gap(upper), Math.Max(0, doublings)), upper, angle);

    /// <summary>A point where g is not positive, tried first at the given angle; null once g is proven positive.</summary>
    private static (double X, double F)? Violation(ShiftedPopov g, double xi, double angle)
    {
        (double X, double F) probe = (angle, g.Exact(xi, angle));
        if (probe.F > 0)
        {
            (bool isProven, double suspect) = g.Sweep(xi);
            if (isProven)
            {
                return null;
            }

            probe = double.IsNaN(suspect) ? probe : (suspect, g.Exact(xi, suspect));
            probe = probe.F > 0 ? g.LowestProbe(xi) : probe;
        }

        return probe.F > 0 ? null : probe;
    }

    /// <summary>Converges quadratically to a point where g and its slope in θ both vanish.</summary>
    private static (double Xi, double Angle) Alternate(ShiftedPopov g, double start, (double X, double F) violation)
    {
        (double xi, double angle, double step) = (start, violation.X, FirstStep * g.Limits.Reach(start));
        double value = g.Quick(xi, angle);
        for (int count = 0; count < MaxRounds && value <= 0; count++)
        {
            double root = g.Contract(shift => g.Quick(shift, angle), (xi, value), step), scale = g.AngularScale(root, angle);
            (step, xi) = (xi - root, root);
            if (count > 0 && step < Settled * g.Limits.Gap(xi))
            {
                break;
            }

            (angle, value) =
                ScalarSearch.Descend(at => g.Quick(xi, at), (angle, g.Quick(xi, angle)), scale / 10, AngularTolerance * scale);
            step = Math.Max(FirstStep * step, g.Limits.Gap(xi));
        }

        // The bound must hold for the Schur form, whatever the search ran on.
        for (double lift = Settled * Settled * g.Limits.Gap(xi); xi < start; xi += lift, lift *= 4)
        {
            if ((value = g.Exact(xi, angle)) <= 0)
            {
                return (g.Contract(shift => g.Exact(shift, angle), (xi, value), lift), g.Chart.Angles.Fold(angle));
            }
        }

        return (g.Contract(shift => g.Exact(shift, violation.X), (start, violation.F), g.Limits.Gap(start)), violation.X);
    }

    /// <summary>The middle of that arc and g there. An arc may wrap through π, and for a real model through 0.</summary>
    private static (double X, double F)? WidestNegativeArc(ShiftedPopov g, double xi, List<double> zeros)
    {
        double[] ends = [.. (g.Chart.Angles.IsSymmetric ? zeros.Concat(zeros.Select(zero => -zero)) : zeros).Distinct().Order()];
        IEnumerable<(double Middle, double Width)> arcs = ends.Select((end, k) =>
        {
            double next = k + 1 < ends.Length ? ends[k + 1] : ends[0] + (2 * Math.PI);
            return (g.Chart.Angles.Fold((end + next) / 2), next - end);
        });
        foreach ((double middle, _) in arcs.OrderByDescending(arc => arc.Width))
        {
            ComputeContext.ThrowIfCancelled();
            if (g.Exact(xi, middle) is < 0 and double value)
            {
                return (middle, value);
            }
        }

        return null;
    }

    private static PassivityException NotConverged() =>
        new(PassivityError.NotConverged, "The bracket on Xi did not close.") { Remedy = Remedy.RaiseTolerance };
}
