using PassivityTools.Core;
using PassivityTools.Core.Gate;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>The gate for sampled scattering parameters.</summary>
/// <remarks>
/// Method: the gain ‖S‖₂ of each sample is compared with the limit. A sample fails when its excess is more than rounding can explain.
/// Accuracy: each gain is exact to a few units of rounding. Nothing is known between or beyond the samples.
/// Cost: the singular values of one m × m matrix for each sample.
/// Failures: ImmittanceModelRequired if a margin is asked for, since data has none.
/// </remarks>
public static class NetworkTest
{
    /// <summary>The relative error of a computed singular value, for each port.</summary>
    private const double GainError = 4 * Precision.Epsilon;

    /// <summary>Judges every sample.</summary>
    /// <param name="data">The samples.</param>
    /// <param name="requirements">Strictness, the maximum gain and the rounding threshold. Null asks only for passivity.</param>
    public static NetworkTestResult Run(NetworkData data, PassivityRequirements? requirements = null)
    {
        ArgumentNullException.ThrowIfNull(data);
        requirements = (requirements ?? new PassivityRequirements()).Checked();
        if (requirements.AsksForMargin)
        {
            throw new PassivityException(PassivityError.ImmittanceModelRequired, "Sampled data has no margin Xi and no passivity radius.")
            {
                Remedy = Remedy.LimitGain,
            };
        }

        double limit = requirements.MaximumGain ?? 1;
        Sample[] samples = [.. Enumerable.Range(0, data.S.Count).Select(k => Measure(data, k, limit, requirements.RoundingThreshold))];
        Sample peak = samples.MaxBy(sample => sample.Gain);
        List<NetworkViolation> violations = Runs(samples);
        PassivityStatus status = violations.Count > 0 ? PassivityStatus.NotPassive
            : Array.TrueForAll(samples, sample => sample.IsClear) ? PassivityStatus.StrictlyPassive
            : PassivityStatus.Passive;
        bool lacksStrictness = status == PassivityStatus.Passive && requirements.Strict;
        return new NetworkTestResult(data)
        {
            Passed = status != PassivityStatus.NotPassive && !lacksStrictness,
            Status = status,
            Reason = $"{Finding(status, requirements.Strict, peak, violations, limit)} {Scope(data)}",
            Violations = new ValueList<NetworkViolation>(violations),
            Forgiven = samples.Max(sample => sample.Violates ? 0 : Math.Max(sample.Excess, 0)) / limit,
            PeakGain = peak.Gain,
            PeakHertz = peak.Hertz,
            MaximumGain = limit,
            RoundingThreshold = requirements.RoundingThreshold,
            Remedy = status == PassivityStatus.NotPassive ? Remedy.FitModelOrAllowGain : Remedy.None,
        };
    }

    /// <summary>Relative changes of ε in the entries move the gain by at most ε‖S‖_F.</summary>
    private static Sample Measure(NetworkData data, int k, double limit, double? rounding)
    {
        ComputeContext.ThrowIfCancelled();
        Matrix s = data.S[k];
        double gain = s.SpectralNorm();
        double written = rounding * s.FrobeniusNorm() ?? (data.Resolution.Count > 0 ? data.Resolution[k] : 0);
        return new Sample(data.Hertz[k], gain, gain - limit, Doubt: Math.Max(written, GainError * s.Rows * limit));
    }

    private static List<NetworkViolation> Runs(Sample[] samples)
    {
        List<NetworkViolation> runs = [];
        for (int first = 0, end; first < samples.Length; first = end + 1)
        {
            end = Array.FindIndex(samples, first, sample => !sample.Violates) is >= 0 and var next ? next : samples.Length;
            if (end > first)
            {
                Sample worst = samples[first..end].MaxBy(sample => sample.Gain);
                runs.Add(new NetworkViolation
                {
                    FromHertz = samples[first].Hertz,
                    ToHertz = samples[end - 1].Hertz,
                    WorstHertz = worst.Hertz,
                    WorstValue = -worst.Excess,
                    SampleCount = end - first,
                });
            }
        }

        return runs;
    }

    private static string Finding(PassivityStatus status, bool isStrict, Sample peak, List<NetworkViolation> violations, double limit)
    {
        if (violations.MinBy(violation => violation.WorstValue) is { } worst)
        {
            string band = worst.SampleCount == 1 ? $"at {worst}" : $"from {worst}";
            string where = violations.Count == 1 ? band : $"in {violations.Count} bands, most of all {band}";
            string top = worst.SampleCount == 1 ? "" : $" at {HertzText.Of(worst.WorstHertz)}";
            return Invariant($"The data has too much gain {where}: it exceeds {limit} by {-worst.WorstValue:G6}{top}.");
        }

        string standing = limit == 1 ? "passive" : Invariant($"within the limit of {limit}");
        return status == PassivityStatus.StrictlyPassive
            ? Invariant($"The data is strictly {standing}: its largest gain is {peak.Gain:G10}, at {HertzText.Of(peak.Hertz)}.")
            : Invariant($"The data is {standing}{(isStrict ? ", but not strictly" : "")}: its gain reaches {limit}, to within rounding.");
    }

    private static string Scope(NetworkData data) => data.Hertz is [double only]
        ? $"Only the sampled frequency, {HertzText.Of(only)}, was judged."
        : $"Only the {data.Hertz.Count} sampled frequencies, {HertzText.Of(data.Hertz[0])} to {HertzText.Of(data.Hertz[^1])}, were judged.";

    /// <summary>The gain at one frequency, its excess over the limit, and how much of that rounding could explain.</summary>
    private readonly record struct Sample(double Hertz, double Gain, double Excess, double Doubt)
    {
        /// <summary>Written so that a gain that is no number violates.</summary>
        public bool Violates => !(Excess <= Doubt);

        public bool IsClear => Excess < -Doubt;
    }
}
