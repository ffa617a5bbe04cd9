namespace PassivityTools.Core.Fitting;

/// <summary>Where poles are added: in the band to lower the error, and outside it to let the gain turn back.</summary>
internal static class NewPoles
{
    /// <summary>The largest damping ratio of a starting pole. Sharper poles keep the basis well conditioned.</summary>
    private const double MaxStartingDamping = 0.1;

    /// <summary>The distances of the nearest and the farthest spare pole from the edge of the band, in bandwidths.</summary>
    private const double NearestSpare = 0.07, FarthestSpare = 4;

    /// <summary>
    /// Starting poles at the highest peaks of the residual, as narrow as the samples can show: the start for sharp resonances.
    /// </summary>
    public static IEnumerable<Complex> AtPeaks(PoleFit fit, int pairs)
    {
        (Samples samples, double[] power) = (fit.Samples, fit.SquaredResiduals());
        return Enumerable.Range(0, samples.Count).Skip(1).SkipLast(1)
            .Where(k => power[k] > power[k - 1] && power[k] >= power[k + 1])
            .OrderByDescending(k => power[k])
            .Take(pairs)
            .Select(k => samples.Frequencies[k])
            .Select(frequency => Relocation.Admissible(new Complex(-samples.SpacingAt(frequency) / 2, frequency), samples));
    }

    /// <summary>Starting poles that share out the squared residual evenly. One is real if the count is odd.</summary>
    public static IEnumerable<Complex> AlongResidual(PoleFit fit, int count)
    {
        (Samples samples, double[] power) = (fit.Samples, fit.SquaredResiduals());
        double[] cumulative = new double[samples.Count + 1];
        for (int k = 0; k < samples.Count; k++)
        {
            cumulative[k + 1] = cumulative[k] + power[k];
        }

        // Each sample's share is spread from half way to the one before to half way to the next.
        double Edge(int k) => (samples.Frequencies[Math.Max(k - 1, 0)] + samples.Frequencies[Math.Min(k, samples.Count - 1)]) / 2;
        double Quantile(double share)
        {
            double level = share * cumulative[^1];
            int k = Array.FindIndex(cumulative, sum => sum > level) - 1;
            return k < 0 ? share : double.Lerp(Edge(k), Edge(k + 1), (level - cumulative[k]) / (cumulative[k + 1] - cumulative[k]));
        }

        int pairs = count / 2;
        List<Complex> poles = count % 2 == 0 ? [] : [-Quantile(0.5)];
        for (int k = 0; k < pairs; k++)
        {
            double frequency = Math.Max(Quantile((k + 0.5) / pairs), samples.SpacingAt(0) / 2);
            double width = Math.Max(Quantile((k + 0.75) / pairs) - Quantile((k + 0.25) / pairs), samples.SpacingAt(frequency) / 2);
            poles.Add(new Complex(-Math.Min(width, MaxStartingDamping * frequency), frequency));
        }

        return poles.Select(pole => Relocation.Admissible(pole, samples));
    }

    /// <summary>Pairs above the band, at distances that grow geometrically, each about as wide as it is far.</summary>
    public static IEnumerable<Complex> Above(Samples samples, int pairs)
    {
        double bandwidth = samples.Count == 1 ? 1 : 1 - samples.Frequencies[0];
        for (int k = 0; k < pairs; k++)
        {
            double distance = bandwidth * NearestSpare * Math.Pow(FarthestSpare / NearestSpare, pairs == 1 ? 0.5 : k / (pairs - 1.0));
            double frequency = 1 + distance;
            yield return new Complex(-Math.Min(distance, frequency / 2), frequency);
        }
    }

    /// <summary>
    /// The mirror images of those above, under the map s → 1/s that exchanges the edges of the band. None if it starts at 0.
    /// </summary>
    public static IEnumerable<Complex> Below(Samples samples, int pairs) => Above(samples, samples.Frequencies[0] > 0 ? pairs : 0)
        .Select(pole => samples.Frequencies[0] / Complex.Conjugate(pole));
}
