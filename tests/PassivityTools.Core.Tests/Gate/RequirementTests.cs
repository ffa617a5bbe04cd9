using PassivityTools.Core;
using static PassivityTools.PassivityStatus;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Gate;

public sealed class RequirementTests
{
    /// <summary>2 + 1/z, whose Ξ solves (2 − ξ)(1 − ξ) = 1. With |b| = |c| its radius is Ξ too.</summary>
    private static readonly StateSpaceModel Delay = new(M("0"), M("1"), M("1"), M("2"));

    private static readonly double DelayXi = (3 - Math.Sqrt(5)) / 2;

    /// <summary>0.25 + 1/(s + 1), with W(I) = diag(2, 0.5), so that Ξ and the radius are both 0.25.</summary>
    private static readonly StateSpaceModel Lag = Continuous("-1", "1", "1", "0.25");

    private static readonly StateSpaceModel Capacitor = Continuous("0", "1", "1");

    [Theory]
    [InlineData(1 - 1e-8, true)]
    [InlineData(1 + 1e-8, false)]
    public void ThresholdsCutAtTheTrueValueInBothTimeDomains(double factor, bool passes)
    {
        foreach ((StateSpaceModel model, double xi) in new[] { (Delay, DelayXi), (Lag, 0.25) })
        {
            Assert.Equal(passes, PassivityTest.Run(model, new() { MinimumXi = factor * xi }).Passed);
            Assert.Equal(passes, PassivityTest.Run(model, new() { MinimumRadius = Math.Pow(factor, 100) * xi }).Passed);
        }
    }

    [Theory]
    [InlineData(-1e-12, true)]
    [InlineData(1e-12, false)]
    public void AThresholdInsideTheUsualBracketIsStillDecided(double offset, bool passes) =>
        Assert.Equal(passes, PassivityTest.Run(Delay, new() { MinimumXi = DelayXi + offset }).Passed);

    [Theory]
    [InlineData(0.38, true)]
    [InlineData(0.39, false)]
    public void AWideBracketMeetsNoThresholdByItsUpperEnd(double minimum, bool passes)
    {
        var coarse = new XiResult(Delay) { Xi = 0.5, LowerBound = 0.25, UpperBound = 0.5, Status = StrictlyPassive };
        Assert.Equal(passes, PassivityTest.Run(Delay, new() { MinimumXi = minimum }, known: coarse).Passed);
    }

    [Fact]
    public void AKnownMarginCountsForItsOwnModelOnly()
    {
        XiResult Claim(StateSpaceModel model) => new(model) { Xi = 0.9, LowerBound = 0.9, UpperBound = 0.9, Status = StrictlyPassive };

        Assert.True(PassivityTest.Run(Delay, new() { MinimumXi = 0.9 }, known: Claim(Delay)).Passed);
        Assert.False(PassivityTest.Run(Delay, new() { MinimumXi = 0.9 }, known: Claim(Lag)).Passed);
    }

    [Fact]
    public void AMarginalModelPassesUntilAMarginIsAskedFor()
    {
        Assert.True(PassivityTest.Run(Capacitor, new() { MinimumXi = 0, MinimumRadius = 0 }).Passed);
        foreach (PassivityRequirements asked in (PassivityRequirements[])[
            new() { Strict = true }, new() { MinimumXi = 1e-300 }, new() { MinimumRadius = 1e-300 }])
        {
            PassivityTestResult result = PassivityTest.Run(Capacitor, asked);
            Assert.Equal((false, Passive, Remedy.AddMargin), (result.Passed, result.Status, result.Remedy));
        }

        Assert.True(PassivityTest.Run(Lag, new() { Strict = true }).Passed);
    }

    [Theory]
    [InlineData(0.2, true)]
    [InlineData(0.3, false)]
    public void NormalizingIsAdvisedOnlyForARadiusThatXiAllows(double minimum, bool isReachable)
    {
        PassivityTestResult result = PassivityTest.Run(Continuous("-1", "100", "0.01", "0.25"), new() { MinimumRadius = minimum });
        Assert.Equal(isReachable ? Remedy.Normalize : Remedy.AddMargin, result.Remedy);
        Assert.Contains("radius", result.Reason, StringComparison.Ordinal);
        Assert.Contains("is below the required", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData(1.0004, false)]
    [InlineData(1.0006, true)]
    public void MaximumGainReplacesTheLimitOfAScatteringModel(double? limit, bool passes)
    {
        StateSpaceModel lowPass = Continuous("-1", "1", "1.0005") with { IsScattering = true };
        PassivityTestResult result = PassivityTest.Run(lowPass, new() { MaximumGain = limit }, detailed: true);

        Assert.Equal((passes, limit ?? 1), (result.Passed, result.MaximumGain));
        Assert.Equal(passes ? 0 : (limit ?? 1) - 1.0005, result.WitnessValue ?? 0, 1e-12);
        Assert.DoesNotContain("is strictly passive", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void MaximumGainLeavesAnImmittanceAlone()
    {
        PassivityTestResult result = PassivityTest.Run(Continuous("-1", "1", "-1", "0.9"), new() { MaximumGain = 10 });
        Assert.Equal((false, 1), (result.Passed, result.MaximumGain));
    }

    [Fact]
    public void BadRequirementsAreRefused()
    {
        foreach (PassivityRequirements bad in (PassivityRequirements[])[
            new() { MinimumXi = double.NaN }, new() { MinimumRadius = double.NaN }, new() { MaximumGain = 0 },
            new() { MaximumGain = double.NaN }, new() { MaximumGain = double.PositiveInfinity }, new() { RoundingThreshold = 1 }])
        {
            Check.Fails(PassivityError.InvalidModel, () => PassivityTest.Run(Lag, bad), "must be");
        }

        Check.Fails(
            PassivityError.ImmittanceModelRequired, () => PassivityTest.Run(Lag with { IsScattering = true }, new() { MinimumXi = 0.1 }));
    }

    [Theory]
    [InlineData(null, 1e-13)]
    [InlineData(0.0, 1e-15)]
    [InlineData(1e-6, 1e-6)]
    public void TheResultStatesTheRoundingThresholdThatWasUsed(double? asked, double used) =>
        Assert.Equal(used, PassivityTest.Run(Lag, new() { RoundingThreshold = asked }).RoundingThreshold);
}
