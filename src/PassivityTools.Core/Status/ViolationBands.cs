using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>A band where Φ is negative, in the frequencies of the boundary, with the local minima of its least eigenvalue.</summary>
internal sealed record Band(double From, double To, List<Probe> Dips)
{
    public Probe Worst => Dips.MinBy(dip => dip.Value)!;
}

/// <summary>Turns the probes of a complete scan into bands with exact edges, and finds every local minimum in each.</summary>
internal static class ViolationBands
{
    private const int SamplesInBand = 4;

    /// <summary>An edge, and the bottom of a dip, are located to these shares of the interval that holds them.</summary>
    private const double EdgeResolution = 1e-13, DipResolution = 1e-7;

    /// <summary>Over this share of the interval, a straight line locates the edge as well.</summary>
    private const double ZeroAccuracy = 1e-7;

    /// <summary>
    /// Beside an eigenvalue that is zero everywhere, a band ends where the negative one comes within this of the tolerance.
    /// </summary>
    private const double FadedScore = 0.02;

    public static List<Band> Find(PopovFunction popov, List<Probe> probes)
    {
        List<int> starts = [];
        for (int first = probes.FindIndex(probe => probe.Violates); first >= 0;)
        {
            starts.Add(first);
            first = Extent(probes, first, 1).Beyond is >= 0 and int beyond ? probes.FindIndex(beyond, probe => probe.Violates) : -1;
        }

        ComputeContext.Progress("Locating the violations");
        return [.. popov.ForEach(starts, BandFrom, 3 * ScalarSearch.UsualSteps)];

        Band BandFrom(int first)
        {
            ((int lowest, int before), (int highest, int after)) = (Extent(probes, first, -1), Extent(probes, first, 1));
            double from = before < 0 ? popov.Boundary.First : EdgeBetween(lowest, before);
            double to = after < 0 ? popov.Boundary.Last : EdgeBetween(highest, after);
            return new Band(from, to, Dips(popov, from, to, probes.GetRange(first, highest - first + 1)));
        }

        double EdgeBetween(int inside, int beyond) => Edge(popov, probes[inside], probes[beyond], probes[(inside + beyond) / 2]);
    }

    /// <summary>
    /// The last violating probe of the band, and the first beyond it, or −1 if it runs to the end. A band ends where an eigenvalue has
    /// become clearly positive, not where it fades into rounding, as it does towards infinity.
    /// </summary>
    private static (int Inside, int Beyond) Extent(List<Probe> probes, int inside, int direction)
    {
        for (int k = inside + direction; k >= 0 && k < probes.Count; k += direction)
        {
            if (probes[k].Violates)
            {
                inside = k;
            }
            else if (probes[k].Positives > probes[inside].Positives || probes[k].Score > 1)
            {
                return (inside, k);
            }
        }

        return (inside, -1);
    }

    private static double Edge(PopovFunction popov, Probe inside, Probe beyond, Probe between)
    {
        if (double.IsInfinity(inside.Frequency) || double.IsInfinity(beyond.Frequency))
        {
            return double.IsInfinity(inside.Frequency) ? beyond.Frequency : inside.Frequency;
        }

        double level = beyond.Score > 1 ? 0 : -Math.Max(FadedScore, -2 * beyond.Score);
        bool areClear = inside.IsClear && beyond.IsClear && popov.Classification.OnBoundary.Count == 0;
        Func<double, double> height = areClear
            ? popov.LeastScaledEigenvalue
            : frequency => Math.Asinh(popov.Rounding * (popov.EvaluateRefined(frequency, popov.Boundary.Point(frequency)).Score - level));

        // A computed zero is the edge if the sign changes just about it.
        double near = ZeroAccuracy * (beyond.Frequency - inside.Frequency), zero = between.Frequency;
        if (between.IsCrossing && areClear && (height(zero - near), height(zero + near)) is ( < 0 and double low, > 0 and double high))
        {
            return zero + (near * (low + high) / (low - high));
        }

        (double X, double F) negative = (inside.Frequency, height(inside.Frequency));
        (double X, double F) positive = (beyond.Frequency, height(beyond.Frequency));
        return ScalarSearch.Root(height, negative, positive, EdgeResolution * Math.Abs(beyond.Frequency - inside.Frequency));
    }

    /// <summary>Between its edges a band has no zeros to mark the dips, so a grid that resolves Φ does.</summary>
    private static List<Probe> Dips(PopovFunction popov, double from, double to, List<Probe> probes)
    {
        // Beside an undamped pole, a value means nothing without its rounding error.
        Func<double, double> depth = popov.Classification.OnBoundary.Count > 0
            ? frequency => Depth(popov.At(frequency))
            : popov.LeastEigenvalue;
        IEnumerable<double> even = Enumerable.Range(1, SamplesInBand - 1).Select(k => from + ((to - from) * k / SamplesInBand));
        IEnumerable<double> grid = FrequencyGrid.Between(popov, from, to).Concat(even.Where(double.IsFinite));
        bool IsEnd(double edge) => edge == popov.Boundary.First || edge == popov.Boundary.Last;
        (double X, double F)[] samples = [.. grid.Append(from).Append(to).Distinct().Order()
            .Select(frequency => (X: frequency, F: (frequency == from || frequency == to) && !IsEnd(frequency) ? 0 : depth(frequency)))
            .Where(sample => !double.IsNaN(sample.F))];
        List<Probe> dips = [];
        for (int k = 0; k < samples.Length; k++)
        {
            ((double X, double F) before, (double X, double F) after) =
                (samples[Math.Max(k - 1, 0)], samples[Math.Min(k + 1, samples.Length - 1)]);
            if (samples[k].F < 0 && (k == 0 || samples[k].F < before.F) && samples[k].F <= after.F
                && popov.At(Bottom(popov, depth, before, samples[k], after)) is { Violates: true } dip)
            {
                dips.Add(dip);
            }
        }

        // A dip that the search lost in rounding still has the probes that found the band.
        Probe found = probes.MinBy(Depth)!;
        return dips.Exists(dip => dip.Value - dip.Noise <= Depth(found) * (1 - popov.Rounding)) ? dips : [.. dips, found];
    }

    private static double Depth(Probe probe) => probe.Violates ? probe.Value + probe.Noise : 0;

    private static double Bottom(
        PopovFunction popov, Func<double, double> depth, (double X, double F) before, (double X, double F) dip, (double X, double F) after)
    {
        double width = after.X - before.X;
        bool isEnd = dip.X == before.X || dip.X == after.X;
        bool isFlat = Math.Max(before.F, after.F) - dip.F <= popov.Rounding * Math.Abs(dip.F);
        if (!double.IsFinite(width) || isFlat)
        {
            return dip.X;
        }

        // At the end of the frequencies of a real model the slope is zero, but that may be a maximum with the minimum just beside it.
        (double X, double F) start = isEnd && (before.X + after.X) / 2 is var middle && depth(middle) is var value && value < dip.F
            ? (middle, value)
            : dip;
        (double X, double F) bottom =
            ScalarSearch.Minimum(depth, before, start, after, (isEnd ? Math.Sqrt(DipResolution) : DipResolution) * width);
        return bottom.F < dip.F - (popov.Rounding * Math.Abs(dip.F)) || !isEnd ? bottom.X : dip.X;
    }
}
