using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Radius;

namespace PassivityTools.Core.Distance;

/// <summary>Lower bounds on the change that makes A stable. They hold for passivity too, where μ barely sees an unstable pole.</summary>
internal static class StabilityBound
{
    private const int MaxCircles = 3;
    private const int MaxLevels = 30;

    /// <summary>0 for a stable matrix.</summary>
    public static double Of(Matrix a)
    {
        Complex[] poles = Eigenvalues.Of(a);
        if (Array.TrueForAll(poles, pole => pole.Magnitude <= 1))
        {
            return 0;
        }

        ComputeContext.Progress("Finding a lower bound");
        double bound = Best(a, poles);
        if (bound > 0)
        {
            return bound;
        }

        // Rounding in badly scaled states can swamp the bound. Balancing magnifies a change by at most the ratio of its scales.
        (StateSpaceModel balanced, Matrix t) = Realization.Balanced(StabilityDistance.Portless(a));
        double[] scales = [.. Enumerable.Range(0, a.Rows).Select(i => t.Column(i).MaxAbs())];
        return Best(balanced.A, poles) * scales.Min() / scales.Max();
    }

    private static double Best(Matrix a, Complex[] poles)
    {
        double[] moduli = [.. poles.Select(pole => pole.Magnitude).OrderDescending(), 0];
        IEnumerable<double> radii = Enumerable.Range(0, poles.Length)
            .Select(k => (Outer: moduli[k], Radius: Math.Max(1, (moduli[k] + moduli[k + 1]) / 2)))
            .Where(gap => gap.Outer > gap.Radius).OrderByDescending(gap => gap.Outer - gap.Radius)
            .Take(MaxCircles).Select(gap => gap.Radius);
        double bound = radii.Select(radius => radius * LeastOnCircle(a / radius)).Append(ByDeterminant(a)).Max();
        return Math.Max(0, bound - (8 * Precision.Epsilon * a.FrobeniusNorm()));
    }

    /// <summary>A stable matrix has |det| ≤ 1, and a change of norm t lowers each singular value by at most t.</summary>
    private static double ByDeterminant(Matrix a)
    {
        double[] values = Svd.Values(a);
        double Shortfall(double t) => -values.Sum(value => Math.Log(Math.Max(value - t, 1e-300)));
        return Shortfall(0) < 0 && Shortfall(values[^1]) > 0
            ? ScalarSearch.Root(Shortfall, (0, Shortfall(0)), (values[^1], Shortfall(values[^1])), 1e-12 * values[^1])
            : 0;
    }

    /// <summary>
    /// min σ_min(A − zI) over |z| = 1, from below: on its way in, an outer eigenvalue crosses the circle. A level is proven once
    /// σ_min exceeds it at and between all the angles where a singular value can equal it.
    /// </summary>
    private static double LeastOnCircle(Matrix a)
    {
        StateSpaceModel model = StabilityDistance.Portless(a);
        var pencil = new GammaPencil(model);
        double[] angles = [.. pencil.Poles.OrderBy(pole => Math.Abs(pole.Magnitude - 1)).Take(4).Select(pole => pole.Phase)];
        double level = double.PositiveInfinity, rounding = Precision.Epsilon * a.FrobeniusNorm();
        if (pencil.Poles.Min(pole => Math.Abs(pole.Magnitude - 1)) <= rounding)
        {
            return 0;
        }

        for (int round = 0; round < MaxLevels && level > rounding; round++)
        {
            (double least, double at) = angles.Select(angle => (pencil.At(Complex.FromPolarCoordinates(1, angle)).Mu(1), angle))
                .DefaultIfEmpty((double.PositiveInfinity, 0)).Min();
            if (least > level)
            {
                return level;
            }

            level = (1 - 1e-6) * least;
            double[] crossings = level > rounding ? [.. LevelCrossings.Find(model, new Multiplier(level), level, at).Order()] : [];
            angles = [.. crossings.Zip([.. crossings.Skip(1), crossings.FirstOrDefault() + (2 * Math.PI)], (from, to) => (from + to) / 2)];
        }

        return 0;
    }
}
