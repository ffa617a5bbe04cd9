namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a verdict on sampled data, from the singular values of each sample.</summary>
internal static class DataChecks
{
    public static IEnumerable<PassivityCheck> Of(NetworkTestResult result)
    {
        double limit = result.MaximumGain, floor = Limits.Resolution * limit;
        Sample[] samples = [.. Enumerable.Range(0, result.Data.S.Count).Select(k => Measure(result, k))];
        Sample[] others = [.. samples.Where(sample => !result.Violations.Any(sample.IsIn))];
        Finding Peak(double gain, double hertz, Sample[] among) => Finding.All(
        [
            Finding.Equal(gain, Estimate.Max(among.Select(sample => sample.Gain)), floor, share: 0),
            among.FirstOrDefault(sample => sample.Hertz == hertz) is { } at ? Finding.Equal(gain, at.Gain, floor, 0) : Finding.That(false),
        ]);

        bool isViolated = result.Status == PassivityStatus.NotPassive, isStrict = result.Status == PassivityStatus.StrictlyPassive;
        double highest = others.Select(sample => sample.Gain.Value).Append(limit).Max();
        yield return Finding.All(
        [
            Finding.That(isViolated == (result.Violations.Count > 0) && !(isViolated && result.Passed)),
            Finding.Equal(result.Forgiven, (highest - limit) / limit, Limits.Resolution),
        ]).For("Its properties agree with each other.");
        yield return Peak(result.PeakGain, result.PeakHertz, samples)
            .ForValues($"The peak gain is {result.PeakGain:G10}, at {result.PeakHertz:G8} Hz.");
        yield return Finding.All(others.Select(sample => Finding.AtMost(sample.Gain, limit + (isStrict ? 0 : sample.Rounding + floor))))
            .ForValues($"No {(isViolated ? "other " : "")}sample has a gain above {limit}{(isStrict ? "" : ", beyond rounding")}.");
        if (result.Status == PassivityStatus.Passive)
        {
            yield return Finding.That(samples.Any(sample => sample.Gain.Upper >= limit - sample.Rounding - floor))
                .For("A sample is at the limit, to within rounding.");
        }

        foreach (NetworkViolation run in result.Violations)
        {
            Sample[] inside = [.. samples.Where(sample => sample.IsIn(run))];
            bool isRun = inside.Length > 0 && inside.All(sample => sample.Gain.Upper > limit + sample.Rounding)
                && (inside[0].Hertz, inside[^1].Hertz, inside.Length) == (run.FromHertz, run.ToHertz, run.SampleCount);
            yield return Finding.All([Finding.That(isRun), Peak(limit - run.WorstValue, run.WorstHertz, inside)])
                .ForValues($"The gain is too high at {run}, by up to {-run.WorstValue:G6}.");
        }
    }

    private static Sample Measure(NetworkTestResult result, int k)
    {
        Enclosure s = Enclosure.Of(result.Data.S[k]);
        double rounding = result.RoundingThreshold * s.FrobeniusNorm().Value ?? result.Data.Resolution.ElementAtOrDefault(k);
        return new Sample(result.Data.Hertz[k], s.SpectralNorm(), rounding);
    }

    /// <param name="Rounding">How much of the gain the digits that were written, or the verdict's threshold, could explain.</param>
    private sealed record Sample(double Hertz, Estimate Gain, double Rounding)
    {
        public bool IsIn(NetworkViolation run) => run.FromHertz <= Hertz && Hertz <= run.ToHertz;
    }
}
