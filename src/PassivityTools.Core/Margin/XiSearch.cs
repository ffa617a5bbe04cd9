using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Margin;

/// <summary>A bracket on Ξ. The angle is where g vanishes at the upper end, or null if a pole sets that end.</summary>
internal sealed record XiBracket(double Lower, double Upper, double? Angle);

/// <summary>The three ways to bracket Ξ.</summary>
internal static class XiSearch
{
    private const int MaxRounds = 200;

    /// <summary>
    /// Alternates a root in ξ with a local minimum in θ, which gives an upper bound, and then certifies one tolerance lower: by a sweep
    /// where that works, and else by an eigenvalue solve.
    /// </summary>
    /// <param name="hint">An angle at which Φ itself is negative, if one is known.</param>
    public static XiBracket Hybrid(ShiftedPopov g, double? hint)
    {
        var bracket = new XiBracket(hint is null ? g.Ceiling : Math.Min(g.Ceiling, 0), g.StabilityLimit, null);
        for (int round = 0; round < MaxRounds; round++)
        {
            ComputeContext.Progress("Bracketing Xi");
            double xi = bracket.Lower;
            List<double> seeds = round == 0 && hint is { } known ? [known, .. g.Seeds(xi)] : g.Seeds(xi);
            double angle = ShiftedPopov.Lowest(at => g.Quick(xi, at), g.Boundary.WithMidpoints(seeds)).X;
            if (Violation(g, xi, angle) is not { } violation)
            {
                return bracket;
            }

            (double upper, angle) = Alternate(g, xi, violation);

            // Where rounding in g keeps moving the bound, the bracket widens to cover it.
            bracket = new XiBracket(upper - (g.Gap(upper) * Math.Pow(2, Math.Max(0, g.EigenSolves - 5))), upper, angle);
            ComputeContext.Trace($"Hybrid: Xi <= {upper:R}, at the angle {angle:G10}.");
        }

        throw NotConverged();
    }

    /// <summary>The paper's eigenvalue-based procedure: the root in ξ at the middle of the widest arc where g is negative.</summary>
    public static XiBracket Midpoint(ShiftedPopov g)
    {
        var bracket = new XiBracket(g.Ceiling, g.StabilityLimit, null);
        for (int round = 0; round < MaxRounds; round++)
        {
            ComputeContext.Progress("Bracketing Xi");
            double xi = bracket.Lower;
            List<double> zeros = g.Zeros(xi);
            (double angle, double value) = WidestNegativeArc(g, xi, zeros)
                ?? ShiftedPopov.Lowest(at => g.Exact(xi, at), g.Boundary.WithMidpoints([.. zeros, .. g.Seeds(xi)]));
            if (value > 0)
            {
                return bracket;
            }

            double upper = g.Contract(shift => g.Exact(shift, angle), (xi, value), 1e-3 * (1 - xi));
            bracket = new XiBracket(upper - (g.Gap(upper) * Math.Pow(2, Math.Max(0, round - 40))), upper, angle);
            ComputeContext.Trace($"Midpoint: Xi <= {upper:R}, at the angle {angle:G10}.");
        }

        throw NotConverged();
    }

    /// <summary>The paper's bisection, with the sign of g tested as well as the zeros.</summary>
    /// <param name="isStrictlyPassive">Whether ξ = 0 is known to be below Ξ.</param>
    public static XiBracket Bisection(ShiftedPopov g, bool isStrictlyPassive)
    {
        (double lower, double upper, double? angle) = (isStrictlyPassive ? 0 : double.NegativeInfinity, g.StabilityLimit, null);
        for (int round = 0; round < 10 * MaxRounds; round++)
        {
            if (upper - lower <= g.Gap(upper) || (angle is null && lower >= g.Ceiling))
            {
                return new XiBracket(lower, upper, angle);
            }

            ComputeContext.Progress("Bracketing Xi");
            double xi = double.IsFinite(lower) ? (lower + upper) / 2 : (2 * Math.Min(upper, 0)) - 1;
            (double at, double value) = g.LowestProbe(xi);
            (lower, upper, angle) = value > 0 ? (xi, upper, angle) : (lower, xi, at);
            ComputeContext.Trace($"Bisection: {lower:R} <= Xi <= {upper:R}.");
        }

        throw NotConverged();
    }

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
        (double xi, double angle, double step) = (start, violation.X, 0.01 * (1 - start));
        double value = g.Quick(xi, angle);
        for (int count = 0; count < MaxRounds && value <= 0; count++)
        {
            double root = g.Contract(shift => g.Quick(shift, angle), (xi, value), step), scale = g.AngularScale(root, angle);
            (step, xi) = (xi - root, root);
            if (count > 0 && step < 1e-2 * g.Gap(xi))
            {
                break;
            }

            (angle, value) = ScalarSearch.Descend(at => g.Quick(xi, at), (angle, g.Quick(xi, angle)), 0.1 * scale, 1e-7 * scale);
            step = Math.Max(0.01 * step, g.Gap(xi));
        }

        // The bound must hold for the Schur form, whatever the search ran on.
        for (double lift = 1e-3 * g.Gap(xi); xi < start; xi += lift, lift *= 4)
        {
            if ((value = g.Exact(xi, angle)) <= 0)
            {
                return (g.Contract(shift => g.Exact(shift, angle), (xi, value), lift), g.Boundary.Fold(angle));
            }
        }

        return (g.Contract(shift => g.Exact(shift, violation.X), (start, violation.F), g.Gap(start)), violation.X);
    }

    /// <summary>The middle of that arc and g there. An arc may wrap through π, and for a real model through 0.</summary>
    private static (double X, double F)? WidestNegativeArc(ShiftedPopov g, double xi, List<double> zeros)
    {
        double[] ends = [.. (g.Boundary.IsSymmetric ? zeros.Concat(zeros.Select(zero => -zero)) : zeros).Distinct().Order()];
        IEnumerable<(double Middle, double Width)> arcs = ends.Select((end, k) =>
        {
            double next = k + 1 < ends.Length ? ends[k + 1] : ends[0] + (2 * Math.PI);
            return (g.Boundary.Fold((end + next) / 2), next - end);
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
        new(PassivityError.NotConverged, "The bracket on Xi did not close. Try a larger -Tolerance or another -Method.");
}
