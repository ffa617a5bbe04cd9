namespace PassivityTools.Core.Numerics;

/// <summary>Roots and minima of costly functions of one variable, in a bounded number of steps.</summary>
internal static class ScalarSearch
{
    private const int MaxSteps = 200;

    /// <summary>
    /// Shrinks a bracket with f(negative) &lt; 0 ≤ f(positive) to the tolerance, by Chandrupatla's rule for when to trust inverse
    /// quadratic interpolation. It returns the end at which f ≤ 0, so that the result is still a witness.
    /// </summary>
    public static double Root(Func<double, double> f, (double X, double F) negative, (double X, double F) positive, double tolerance)
    {
        (double X, double F) a = negative, b = positive;
        double t = Math.Clamp(a.F / (a.F - b.F), 0.01, 0.99);
        for (int step = 0; step < MaxSteps; step++)
        {
            ComputeContext.ThrowIfCancelled();
            double least = ((tolerance / 2) + (2.3e-16 * Math.Abs(a.X))) / Math.Abs(b.X - a.X);
            if (!(least < 0.5) || a.F == 0)
            {
                break;
            }

            double x = a.X + (Math.Clamp(double.IsFinite(t) ? t : 0.5, least, 1 - least) * (b.X - a.X));
            (double X, double F) next = (x, f(x)), c = (next.F < 0) == (a.F < 0) ? a : b;
            (a, b) = (next, (next.F < 0) == (a.F < 0) ? b : a);
            double span = (a.X - b.X) / (c.X - b.X), rise = (a.F - b.F) / (c.F - b.F);
            t = rise * rise < span && (1 - rise) * (1 - rise) < 1 - span
                ? (a.F / (b.F - a.F) * c.F / (b.F - c.F)) + ((c.X - a.X) / (b.X - a.X) * a.F / (c.F - a.F) * b.F / (c.F - b.F))
                : 0.5;
        }

        return a.F <= 0 ? a.X : b.X;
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
            double least = tolerance + (4.5e-16 * Math.Abs(best.X)), room = best.X - low > high - best.X ? low - best.X : high - best.X;
            if (Math.Abs(room) <= 2 * least)
            {
                break;
            }

            double r = (best.X - second.X) * (best.F - third.F), q = (best.X - third.X) * (best.F - second.F);
            double parabolic = (((best.X - second.X) * r) - ((best.X - third.X) * q)) / (2 * (q - r));
            bool trusted = Math.Abs(parabolic) < Math.Abs(earlierMove) / 2 && best.X + parabolic > low && best.X + parabolic < high;
            (earlierMove, move) = trusted ? (move, parabolic) : (room, 0.381966 * room);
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
