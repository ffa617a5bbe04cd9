namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a verdict on sampled data, from the singular values of each sample.</summary>
internal static class DataChecks
{
    public static IEnumerable<PassivityCheck> Of(NetworkTestResult result)
    {
        NetworkData data = result.Data;
        Enclosure[] samples = [.. data.S.Select(Enclosure.Of)];
        Estimate[] gains = Array.ConvertAll(samples, sample => sample.SpectralNorm());
        int[] all = [.. Enumerable.Range(0, gains.Length)];
        double limit = result.MaximumGain, floor = Limits.Resolution * limit;
        Estimate GainAt(double hertz) => all.Where(k => data.Hertz[k] == hertz).Select(k => gains[k]).DefaultIfEmpty(double.NaN).First();
        double Allowance(int k) => floor + (result.RoundingThreshold is { } rounding
            ? rounding * samples[k].FrobeniusNorm().Value
            : data.Resolution.ElementAtOrDefault(k));

        bool isViolated = result.Status == PassivityStatus.NotPassive;
        yield return Finding.That(isViolated == result.Violations.Count > 0 && !(isViolated && result.Passed))
            .For("Its properties agree with each other.");
        yield return Finding.All([Finding.Equal(result.PeakGain, Estimate.Max(gains), floor, 0), Finding.Equal(result.PeakGain, GainAt(result.PeakHertz), floor, 0)])
            .ForValues($"The peak gain is {result.PeakGain:G10}, at {result.PeakHertz:G8} Hz.");

        bool IsIn(NetworkViolation run, int k) => run.FromHertz <= data.Hertz[k] && data.Hertz[k] <= run.ToHertz;
        bool isStrict = result.Status == PassivityStatus.StrictlyPassive;
        yield return Finding.All(all.Where(k => !result.Violations.Any(run => IsIn(run, k))).Select(k => Finding.AtMost(gains[k], limit + (isStrict ? 0 : Allowance(k)))))
            .ForValues($"No {(isViolated ? "other " : "")}sample has a gain above {limit}{(isStrict ? "" : ", beyond rounding")}.");
        if (result.Status == PassivityStatus.Passive)
        {
            yield return Finding.That(all.Any(k => gains[k].Upper >= limit - Allowance(k))).For("A sample is at the limit, to within rounding.");
        }

        foreach (NetworkViolation run in result.Violations)
        {
            Estimate[] inside = [.. all.Where(k => IsIn(run, k)).Select(k => gains[k])];
            yield return Finding.All(
            [
                Finding.That(inside.Length == run.SampleCount && inside.All(gain => gain.Lower > limit)),
                Finding.Equal(limit - run.WorstValue, Estimate.Max(inside), floor, 0),
                Finding.Equal(limit - run.WorstValue, GainAt(run.WorstHertz), floor, 0),
            ]).ForValues($"The gain is too high at {run}, by up to {-run.WorstValue:G6}.");
        }
    }
}
