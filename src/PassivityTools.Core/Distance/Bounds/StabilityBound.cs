using PassivityTools.Core.Distance.Cuts;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Radius;

namespace PassivityTools.Core.Distance.Bounds;

/// <summary>
/// Lower bounds on the change that makes A stable. They hold for passivity too, where Φ barely sees an unstable pole. On its way in, an
/// outer pole crosses a contour, a circle or a vertical line, so the change is at least the least σ_min(A − zI) on that.
/// </summary>
internal static class StabilityBound
{
    private const int MaxContours = 3;
    private const int MaxLevels = 30;

    /// <summary>Each level lies this far below the least value seen, and so does the bound.</summary>
    private const double LevelGap = 5e-8;

    /// <param name="response">That of the model, whose poles are right also where the stored states are bad.</param>
    public static double Of(StateSpaceModel model, ResponseGradient response, DistanceNorm norm)
    {
        Boundary boundary = response.Boundary;
        double[] excesses = [.. response.Poles.Select(boundary.Excess).OrderDescending(), double.NegativeInfinity];
        double[] contours = [.. excesses.Zip(excesses.Skip(1), (outer, inner) => (Outer: outer, Contour: Math.Max(0, (outer + inner) / 2)))
            .Where(gap => gap.Outer > gap.Contour).OrderBy(gap => gap.Contour - gap.Outer).Take(MaxContours).Select(gap => gap.Contour)];
        StateSpaceModel portless = StabilityDistance.Portless(model.A) with { SampleTime = model.SampleTime };
        double bound = contours.Select(excess => boundary.Divisor(-excess) * LeastOnEdge(boundary.Shift(portless, -excess)))
            .Append(ByTrace(model.A, boundary, norm)).Append(boundary.IsAxis ? 0 : ByDeterminant(model.A)).Max();
        bound -= 8 * Precision.Epsilon * model.A.FrobeniusNorm();
        return bound > 0 ? bound : contours.Select(excess => ByProjectors(response, excess)).Where(double.IsFinite).Append(0).Max();
    }

    /// <summary>The mean of the poles must come inside, and a change moves it by at most ‖Δ‖₂, or ‖Δ‖_F/√n.</summary>
    private static double ByTrace(Matrix a, Boundary boundary, DistanceNorm norm) =>
        boundary.Excess(Entrywise.Indices(a.Rows).Aggregate(Complex.Zero, (sum, k) => sum + a.At(k, k)) / a.Rows)
        * (norm == DistanceNorm.Frobenius ? Math.Sqrt(a.Rows) : 1);

    /// <summary>A stable matrix has |det| ≤ 1, and a change of norm t lowers each singular value by at most t.</summary>
    private static double ByDeterminant(Matrix a)
    {
        double[] values = Svd.Values(a);
        double Shortfall(double t) => -values.Sum(value => Math.Log(Math.Max(value - t, double.Epsilon)));
        return Shortfall(0) < 0 && Shortfall(values[^1]) > 0
            ? ScalarSearch.Root(Shortfall, (0, Shortfall(0)), (values[^1], Shortfall(values[^1])), LevelGap * values[^1])
            : 0;
    }

    /// <summary>
    /// ‖(zI − A)⁻¹‖ ≤ Σ ‖Pₖ‖/|z − λₖ|, for the spectral projectors Pₖ. It is weak, but not lost in the rounding of a large ‖A‖.
    /// </summary>
    private static double ByProjectors(ResponseGradient response, double contour)
    {
        CutSet poles = response.CutsOnPoles(Entrywise.Indices(response.Poles.Length));
        (double[] left, double[] right) = (poles.P.ColumnNorms(), poles.Q.ColumnNorms());
        return 0.5 / poles.Cuts.Select((cut, k) => left[k] * right[k] / Math.Abs(cut.Value + contour)).Sum();
    }

    /// <summary>
    /// min σ_min(A − zI) over the edge, from below. A level is proven once σ_min exceeds it at and between all the angles where a singular
    /// value can equal it.
    /// </summary>
    private static double LeastOnEdge(StateSpaceModel model)
    {
        var pencil = new GammaPencil(model);
        var boundary = Boundary.Of(model) with { IsSymmetric = false };
        var chart = new BoundaryChart(boundary, boundary.TimeScale(model));
        Complex[] nearest = [.. pencil.Poles.OrderBy(pole => Math.Abs(boundary.Excess(pole))).Take(4)];
        double[] angles = [.. nearest.Select(chart.AngleOf)];
        double level = double.PositiveInfinity, rounding = Precision.Epsilon * model.A.FrobeniusNorm();
        for (int round = 0; round < MaxLevels && level > rounding && Math.Abs(boundary.Excess(nearest[0])) > rounding; round++)
        {
            (double least, double at) = angles.Select(angle => (pencil.At(chart.Point(angle)).Mu(1), angle))
                .DefaultIfEmpty((double.PositiveInfinity, 0)).Min();
            if (least > level)
            {
                return level;
            }

            level = (1 - LevelGap) * least;
            double[] crossings = level > rounding ? [.. LevelCrossings.Find(model, new Multiplier(level), level, at, chart).Order()] : [];
            angles = [.. crossings.Zip([.. crossings.Skip(1), crossings.FirstOrDefault() + (2 * Math.PI)], (from, to) => (from + to) / 2)];
        }

        return 0;
    }
}
