using MathNet.Numerics.RootFinding;

namespace PassivityTools.Core.Numerics;

/// <summary>Roots and minima of costly functions of one variable, in a bounded number of steps.</summary>
internal static class ScalarSearch
{
    /// <summary>About how many values a search takes.</summary>
    public const int UsualSteps = 10;

    private const int MaxSteps = 200;

    private const double GoldenSection = 0.381966;

    /// <summary>
    /// Shrinks a bracket with f(negative) &lt; 0 ≤ f(positive) to the tolerance, by Brent's method. It returns the end at which f ≤ 0, so
    /// that the result is still a witness.
    /// </summary>
    public static double Root(Func<double, double> f, (double X, double F) negative, (double X, double F) positive, double tolerance)
    {
        // MathNet also stops at a value below the tolerance, which this magnification leaves to an exact zero. NaN counts as positive.
        const double Magnified = 1e100;
        double witness = negative.X, unit = Math.Clamp(-negative.F, double.Epsilon, double.MaxValue);
        double Value(double x)
        {
            ComputeContext.ThrowIfCancelled();
            double value = x == negative.X ? negative.F : x == positive.X ? positive.F : f(x);
            witness = value <= 0 ? x : witness;
            return Magnified * (double.IsNaN(value) ? 1 : Math.Clamp(value / unit, -Magnified, Magnified));
        }

        Brent.TryFindRoot(Value, negative.X, positive.X, Math.Max(tolerance, double.Epsilon), MaxSteps, out _);
        return witness;
    }

    /// <summary>The local minimum downhill from a point, where f varies on about the scale of the step.</summary>
    public static (double X, double F) Descend(Func<double, double> f, (double X, double F) start, double step, double tolerance)
    {
        (double X, double F) behind = (start.X - step, f(start.X - step)), best = start;
        if (behind.F < best.F)
        {
            (behind, best, step) = (best, behind, -step);
        }

        for (int count = 0; count < MaxSteps; count++, step *= 2)
        {
            (double X, double F) ahead = (best.X + step, f(best.X + step));
            if (!(ahead.F < best.F))
            {
                return Minimum(f, behind, best, ahead, tolerance);
            }

            (behind, best) = (best, ahead);
        }

        return best;
    }

    /// <summary>
    /// A minimum between two ends, given a point between them that is no higher: parabolic steps guarded by golden section.
    /// </summary>
    public static (double X, double F) Minimum(
        Func<double, double> f, (double X, double F) end, (double X, double F) best, (double X, double F) otherEnd, double tolerance)
    {
        double low = Math.Min(end.X, otherEnd.X), high = Math.Max(end.X, otherEnd.X), move = high - low, earlierMove = move;
        ((double X, double F) second, (double X, double F) third) = end.F < otherEnd.F ? (end, otherEnd) : (otherEnd, end);
        for (int step = 0; step < MaxSteps; step++)
        {
            ComputeContext.ThrowIfCancelled();
            double least = tolerance + (2 * Precision.Epsilon * Math.Abs(best.X));
            double room = best.X - low > high - best.X ? low - best.X : high - best.X;
            if (Math.Abs(room) <= 2 * least)
            {
                break;
            }

            double r = (best.X - second.X) * (best.F - third.F), q = (best.X - third.X) * (best.F - second.F);
            double parabolic = (((best.X - second.X) * r) - ((best.X - third.X) * q)) / (2 * (q - r));
            bool trusted = Math.Abs(parabolic) < Math.Abs(earlierMove) / 2 && best.X + parabolic > low && best.X + parabolic < high;
            (earlierMove, move) = trusted ? (move, parabolic) : (room, GoldenSection * room);
            double x = best.X + (Math.Abs(move) < least ? Math.CopySign(least, room) : move);
            (double X, double F) next = (x, f(x));
            if (next.F < best.F)
            {
                (best, next) = (next, best);
            }

            (low, high) = next.X < best.X ? (next.X, high) : (low, next.X);
            (second, third) = next.F <= second.F ? (next, second) : next.F <= third.F ? (second, next) : (second, third);
        }

        return best;
    }
}
