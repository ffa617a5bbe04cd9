using PassivityTools.Core;
using static PassivityTools.PassivityStatus;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Gate;

public sealed class NetworkTestTests
{
    [Fact]
    public void BandsAreTheRunsOfSamplesWithTooMuchGain()
    {
        NetworkTestResult result = NetworkTest.Run(Line(0, 1.25, 0.5, 1.125, 1.5, 1.25, 0.5, 0.75, 1.0625));

        Assert.Equal(
            [(1e9, 1e9, 1e9, 1), (3e9, 5e9, 4e9, 3), (8e9, 8e9, 8e9, 1)],
            result.Violations.Select(band => (band.FromHertz, band.ToHertz, band.WorstHertz, band.SampleCount)));
        Assert.Equal([-0.25, -0.5, -0.0625], result.Violations.Select(band => Math.Round(band.WorstValue, 12)));
        NetworkViolation worst = result.Violations[1];
        Assert.Equal((3e9 * Math.Tau, 5e9 * Math.Tau, 4e9 * Math.Tau), (worst.From, worst.To, worst.WorstFrequency));
        Assert.Equal((false, NotPassive, 4e9, 0), (result.Passed, result.Status, result.PeakHertz, result.Forgiven));
        Assert.Equal(4e9 * Math.Tau, result.PeakFrequency);
        Assert.Equal(
            "The data has too much gain in 3 bands, most of all from 3 GHz to 5 GHz: it exceeds 1 by 0.5 at 4 GHz. "
            + "Only the 8 sampled frequencies, 1 GHz to 8 GHz, were judged.",
            result.Reason);
    }

    [Fact]
    public void TheGainIsTheLargestSingularValueAndNoEntry()
    {
        NetworkTestResult result = NetworkTest.Run(Line(0, 1) with { S = [M("[0.6 0.6i; 0.6i -0.6]")] });
        Assert.Equal(1.2, result.PeakGain, 1e-14);
        Assert.Equal(
            "The data has too much gain at 1 GHz: it exceeds 1 by 0.2. Only the sampled frequency, 1 GHz, was judged.", result.Reason);
    }

    [Theory]
    [InlineData(0.9998, StrictlyPassive, 0)]
    [InlineData(0.99995, Passive, 0)]
    [InlineData(1.00005, Passive, 5e-5)]
    [InlineData(1.0002, NotPassive, 0)]
    public void OnlyWhatTheDigitsExplainIsForgiven(double gain, PassivityStatus status, double forgiven)
    {
        NetworkData data = Line(1e-4, 0.5, gain);
        NetworkTestResult result = NetworkTest.Run(data);

        Assert.Equal((status, status != NotPassive), (result.Status, result.Passed));
        Assert.Equal(forgiven, result.Forgiven, 1e-14);
        Assert.Equal(status == StrictlyPassive, NetworkTest.Run(data, new() { Strict = true }).Passed);
    }

    [Theory]
    [InlineData(1e-4, 1e-6, false)]
    [InlineData(0, 1e-4, true)]
    public void ARoundingThresholdReplacesTheDigits(double resolution, double threshold, bool passes) =>
        Assert.Equal(passes, NetworkTest.Run(Line(resolution, 1.00005), new() { RoundingThreshold = threshold }).Passed);

    [Theory]
    [InlineData(1.0005, 1.001, true)]
    [InlineData(1.0015, 1.001, false)]
    [InlineData(0.95, 0.9, false)]
    public void MaximumGainReplacesTheLimit(double gain, double limit, bool passes)
    {
        NetworkTestResult result = NetworkTest.Run(Line(0, gain), new() { MaximumGain = limit });
        Assert.Equal((passes, limit), (result.Passed, result.MaximumGain));
        Assert.DoesNotContain("passive", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void ExactlyLosslessDataIsOnTheBoundary()
    {
        var random = new Random(1);
        NetworkData data = Line(0, new double[200]);
        data = data with { S = [.. data.S.Select(_ => Turn(Math.Tau * random.NextDouble()))] };
        Assert.Equal(Passive, NetworkTest.Run(data).Status);

        static Matrix Turn(double angle) =>
            Matrix.FromRows([[Math.Cos(angle), 0], [0, Math.Cos(angle)]], [[0, Math.Sin(angle)], [Math.Sin(angle), 0]]);
    }

    [Fact]
    public void DataHasNoMargin() =>
        Check.Fails(PassivityError.ImmittanceModelRequired, () => NetworkTest.Run(Line(0, 0.5), new() { MinimumRadius = 0.1 }), "data");

    [Theory]
    [InlineData(999, "999 Hz")]
    [InlineData(1e3, "1 kHz")]
    [InlineData(1e6, "1 MHz")]
    [InlineData(2.45e9, "2.45 GHz")]
    public void FrequenciesAreWrittenWithAPrefix(double hertz, string text) => Assert.Equal(text, Core.Gate.HertzText.Of(hertz));

    [Theory]
    [InlineData(2.002, true)]
    [InlineData(2.003, false)]
    public void ARoundingThresholdAndWhatItForgivesAreRelative(double gain, bool passes)
    {
        // Changes of 1e-3 in both entries have the Frobenius norm 2.83e-3.
        NetworkTestResult result = NetworkTest.Run(Line(0, gain), new() { MaximumGain = 2, RoundingThreshold = 1e-3 });
        Assert.Equal((passes, passes ? Remedy.None : Remedy.FitModelOrAllowGain), (result.Passed, result.Remedy));
        Assert.Equal(passes ? 1e-3 : 0, result.Forgiven, 1e-12);
    }

    /// <summary>A matched line with the given transmissions at 1 GHz, 2 GHz and so on.</summary>
    private static NetworkData Line(double resolution, params double[] gains) => new()
    {
        Hertz = [.. gains.Select((_, k) => 1e9 * (k + 1))],
        S = [.. gains.Select(gain => Matrix.FromRows([[0, gain], [gain, 0]]))],
        ReferenceImpedance = [50, 50],
        Resolution = [.. gains.Select(_ => resolution)],
    };
}
