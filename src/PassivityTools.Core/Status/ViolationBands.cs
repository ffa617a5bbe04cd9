using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>A band where Φ is negative, in the frequencies of the boundary, with the local minima of its least eigenvalue.</summary>
internal sealed record Band(double From, double To, List<Probe> Dips)
{
    public Probe Worst => Dips.MinBy(dip => dip.Value)!;
}

/// <summary>Turns the probes of a complete scan into bands with exact edges.</summary>
internal static class ViolationBands
{
    private const int SamplesInBand = 8;

    public static List<Band> Find(PopovFunction popov, List<Probe> probes)
    {
        List<Band> bands = [];
        int first = probes.FindIndex(probe => probe.Violates);
        while (first >= 0)
        {
            ComputeContext.Progress("Locating the violations", (double)first / probes.Count);
            (int inside, int beyond) = Extent(probes, first, -1);
            double from = beyond < 0 ? popov.Boundary.First : Edge(popov, probes[inside], probes[beyond]);
            (inside, beyond) = Extent(probes, first, 1);
            double to = beyond < 0 ? popov.Boundary.Last : Edge(popov, probes[inside], probes[beyond]);
            bands.Add(new Band(from, to, Dips(popov, from, to, probes.GetRange(first, inside - first + 1))));
            first = beyond < 0 ? -1 : probes.FindIndex(beyond, probe => probe.Violates);
        }

        return bands;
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
            else if (probes[k].Positives > probes[inside].Positives)
            {
                return (inside, k);
            }
        }

        return (inside, -1);
    }

    private static double Edge(PopovFunction popov, Probe inside, Probe beyond)
    {
        if (double.IsInfinity(inside.Frequency) || double.IsInfinity(beyond.Frequency))
        {
            return double.IsInfinity(inside.Frequency) ? beyond.Frequency : inside.Frequency;
        }

        // Beside an eigenvalue that is zero everywhere, the edge is where the negative one leaves the rounding error.
        double level = beyond.Score > 1 ? 0 : -Math.Max(0.02, -2 * beyond.Score);
        double Height(double frequency) =>
            Math.Asinh(popov.Rounding * (popov.EvaluateRefined(frequency, popov.Boundary.Point(frequency)).Score - level));
        (double X, double F) negative = (inside.Frequency, Height(inside.Frequency));
        (double X, double F) positive = (beyond.Frequency, Height(beyond.Frequency));
        return ScalarSearch.Root(Height, negative, positive, 1e-13 * Math.Abs(beyond.Frequency - inside.Frequency));
    }

    private static List<Probe> Dips(PopovFunction popov, double from, double to, List<Probe> samples)
    {
        // Between its edges a band has no zeros to mark the dips, so the poles and a grid do.
        Boundary boundary = popov.Boundary;
        IEnumerable<double> grid = Enumerable.Range(0, SamplesInBand + 1).Select(k => from + ((to - from) * k / SamplesInBand));
        IEnumerable<double> resonances = popov.Response.Poles.SelectMany(pole =>
            ((double[])[-1, 0, 1]).Select(side => boundary.Fold(boundary.Frequency(pole) + (side * boundary.Excess(pole)))));
        samples.AddRange(grid.Concat(resonances).Where(frequency => frequency >= from && frequency <= to).Distinct().Select(popov.At));
        Probe[] sorted = [.. samples.DistinctBy(probe => probe.Frequency).OrderBy(probe => probe.Frequency)];
        List<Probe> dips = [];
        for (int k = 0; k < sorted.Length; k++)
        {
            (Probe before, Probe dip, Probe after) = (sorted[Math.Max(k - 1, 0)], sorted[k], sorted[Math.Min(k + 1, sorted.Length - 1)]);
            if (dip.Violates && Depth(dip) <= Depth(before) && Depth(dip) <= Depth(after))
            {
                dips.Add(Deepen(popov, before, dip, after));
            }
        }

        return dips;
    }

    private static double Depth(Probe probe) => probe.Violates ? probe.Value + probe.Noise : double.PositiveInfinity;

    private static Probe Deepen(PopovFunction popov, Probe before, Probe dip, Probe after)
    {
        double width = after.Frequency - before.Frequency;
        if (ReferenceEquals(before, dip) || ReferenceEquals(after, dip) || !double.IsFinite(width))
        {
            return dip;
        }

        // Beside an undamped pole, a value means nothing without its rounding error.
        Func<double, double> depth = popov.Classification.OnBoundary.Count > 0 ? frequency => Depth(popov.At(frequency)) : popov.LeastEigenvalue;
        (double, double) Point(Probe probe) => (probe.Frequency, depth(probe.Frequency));
        Probe deeper = popov.At(ScalarSearch.Minimum(depth, Point(before), Point(dip), Point(after), 1e-7 * width).X);
        return Depth(deeper) < Depth(dip) ? deeper : dip;
    }
}
