using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// The local minima of λ_min Φ on the edge, from a grid that resolves every pole. It is quick but not certain: the verdict checks each
/// result, and the frequencies that it finds violated come back as hints.
/// </summary>
internal static class DipSearch
{
    /// <summary>On the axis the grid ends this far above the fastest pole. Beyond, Φ is that at infinity to six digits.</summary>
    private const double Reach = 1e6;

    /// <summary>With no more dips than this, all are cut, since a long step could make any of them violate.</summary>
    private const int FewDips = 16;

    /// <summary>A step goes at most half the way to the nearest pole, and turns the phase by at most two radians.</summary>
    private const double StepToClearance = 0.5, PhaseStep = 2;

    /// <summary>The frequencies to sample, in order. They depend on the poles alone.</summary>
    public static double[] Grid(Complex[] poles, Boundary boundary)
    {
        if (Array.TrueForAll(poles, pole => boundary.IsAxis && pole == 0))
        {
            return [0];
        }

        double fastest = poles.Max(pole => pole.Magnitude), last = boundary.IsAxis ? Reach * fastest : Math.PI;
        double first = boundary.IsSymmetric ? 0 : -last;
        double Limited(double frequency, double step) => Math.Max(step, 4 * Precision.Epsilon * (Math.Abs(frequency) + (fastest / Reach)));
        List<double> grid = [first, .. new PoleMarch(boundary, poles, StepToClearance, PhaseStep).Between(first, last, Limited), last];

        // An end of a real model's range is stationary, and may be a maximum with a dip just beside it.
        (double rise, double fall) = (grid[1] - grid[0], grid[^1] - grid[^2]);
        return [grid[0], grid[0] + (rise / 64), grid[0] + (rise / 8), .. grid[1..^1], last - (fall / 8), last - (fall / 64), last];
    }

    /// <summary>The sites of the dips that violate or nearly do, and those at infinity, where Φ is D + Dᴴ in either time domain.</summary>
    public static List<Site> Find(ResponseGradient response, double[] grid, IEnumerable<double> hints)
    {
        List<(double X, double F)> samples = WithHints([.. grid.Select(Sample)], hints.Distinct().Select(Sample));
        (double X, double F) At(int k) => samples[Math.Clamp(k, 0, samples.Count - 1)];
        bool MayViolate(int k) => At(k).F < Math.Max(At(k - 1).F, At(k + 1).F) - At(k).F;
        int[] dips = [.. Enumerable.Range(0, samples.Count).Where(k => (k == 0 || At(k).F < At(k - 1).F) && At(k).F <= At(k + 1).F)];
        List<Site> sites = [.. SitesAt(response, double.PositiveInfinity)];
        double tolerance = FrequencyTolerance(response.Poles.Length);
        IEnumerable<int> relevant = dips.Where(k => dips.Length <= FewDips || MayViolate(k));
        foreach (int k in relevant.OrderBy(k => At(k).F).Take((2 * response.Poles.Length) + 2))
        {
            double frequency = k == 0 || k == samples.Count - 1 ? At(k).X
                : ScalarSearch.Minimum(x => Sample(x).F, At(k - 1), At(k), At(k + 1), tolerance * (At(k + 1).X - At(k - 1).X)).X;
            sites.AddRange(SitesAt(response, response.Boundary.Point(frequency)));
        }

        return sites;

        (double X, double F) Sample(double frequency)
        {
            Matrix part = response.HermitianPart(response.Boundary.Point(frequency));
            return !part.IsFinite() ? (frequency, double.PositiveInfinity)
                : (frequency, part.Rows == 1 ? part.At(0, 0).Real : HermitianEigen.Values(part)[0]);
        }
    }

    /// <summary>The eigenvectors of Φ(z) for its least eigenvalue and for every other negative one.</summary>
    public static IEnumerable<Site> SitesAt(ResponseGradient response, Complex z)
    {
        Matrix part = response.HermitianPart(z);
        (double[] values, Matrix vectors) = part.IsFinite() ? HermitianEigen.Of(part) : ([], part);
        return Entrywise.Indices(values.Length).Where(k => k == 0 || values[k] < 0).Select(k => new Site(z, vectors.Column(k).AsComplex()));
    }

    /// <summary>
    /// The depth of a dip is then right to the square of this, relative to its rim: to rounding, or for a large model to ten digits.
    /// </summary>
    private static double FrequencyTolerance(int order) => order <= Backend.Small ? 1e-8 : 1e-5;

    /// <summary>Adds to each interval its lowest hint, if that lies below both ends. Any other would only crowd the samples.</summary>
    private static List<(double X, double F)> WithHints(List<(double X, double F)> samples, IEnumerable<(double X, double F)> hints)
    {
        (double X, double F) At(int k) => k >= 0 && k < samples.Count ? samples[k] : (0, double.PositiveInfinity);
        return [.. hints.GroupBy(hint => ~samples.BinarySearch(hint)).Where(group => group.Key >= 0)
            .Select(group => (Hint: group.MinBy(hint => hint.F), Above: group.Key))
            .Where(entry => entry.Hint.F < Math.Min(At(entry.Above - 1).F, At(entry.Above).F))
            .Select(entry => entry.Hint).Concat(samples).Order()];
    }
}
