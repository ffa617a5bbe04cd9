using static PassivityTools.Tests.Fitting.Networks;

namespace PassivityTools.Tests.Fitting;

public class FitOptionsTests
{
    private static readonly double[] Sweep = Linear(0.01, 2, 120);

    private static readonly NetworkData Cable = Sample(s => Cascade(Line((6 * s) + (0.1 * Complex.Sqrt(s)), 1.2)), Sweep);

    private static readonly NetworkData Amplifier = Sample(s => TwoByTwo(0.1, 0.01, 10 / (1 + s), 0.2), Sweep);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(17)]
    [InlineData(40)]
    public void ThePoleCountIsExact(int count) => Assert.Equal(count, FitCheck.Run(Cable, new() { PoleCount = count }).Fit.PoleCount);

    [Fact]
    public void TooManyPolesDoNoHarm() =>
        Assert.InRange(FitCheck.Run(Sample(s => Ladder(s, 3), Sweep), new() { PoleCount = 20 }).Fit.RmsError, 0, 1e-8);

    [Fact]
    public void ALooserToleranceTakesFewerPoles()
    {
        int fewer = 0;
        foreach (double tolerance in new[] { 1e-1, 1e-3, 1e-5, 1e-7 })
        {
            (FitResult fit, List<string> warnings) = FitCheck.Run(Cable, new() { Tolerance = tolerance });
            Assert.InRange(fit.RmsError, 0, tolerance);
            Assert.InRange(fit.PoleCount, fewer + 1, 60);
            Assert.Empty(warnings);
            fewer = fit.PoleCount;
        }
    }

    [Fact]
    public void AToleranceBelowTheNoiseGivesTheBestFitAndAWarning()
    {
        (FitResult fit, List<string> warnings) = FitCheck.Run(Sample(s => 0.9 * Ladder(s, 3), Sweep, 1e-3), new() { Tolerance = 1e-6 });
        Assert.Equal(3, fit.PoleCount);
        Assert.Contains("was not met", Assert.Single(warnings));
    }

    [Fact]
    public void AToleranceBelowTheFloorNamesTheFloor()
    {
        NetworkData data = Sample(s => 1.02 * Ladder(s, 3), Sweep);
        Assert.Contains("no less than 0.0141", FitCheck.Run(data, new() { Tolerance = 1e-3 }).Warnings[^1]);
    }

    [Fact]
    public void AnActiveDeviceIsRefused()
    {
        Assert.Equal(PassivityError.ActiveDevice, Assert.Throws<PassivityException>(() => PassiveFit.Fit(Amplifier)).Error);
        NetworkData oneDecibel = Sample(_ => TwoByTwo(0, 0, 1.122, 0), Sweep);
        Assert.Equal(PassivityError.ActiveDevice, Assert.Throws<PassivityException>(() => PassiveFit.Fit(oneDecibel)).Error);
    }

    [Fact]
    public void AnAllowedActiveDeviceGivesAPassiveModelAndOneThatKeepsTheGain()
    {
        (FitResult fit, List<string> warnings) = FitCheck.Run(Amplifier, new() { AllowActive = true });
        Assert.Contains("active device", Assert.Single(warnings));
        Assert.Equal(10, Dense.ResponseAt(fit.UnconstrainedModel, 0).At(1, 0).Real, 1e-6);
    }

    [Theory]
    [InlineData(-1, null)]
    [InlineData(240, null)]
    [InlineData(null, 0.0)]
    [InlineData(null, double.NaN)]
    public void ImpossibleOptionsAreRefused(int? count, double? tolerance)
    {
        var options = new FitOptions { PoleCount = count, Tolerance = tolerance };
        Assert.Equal(PassivityError.InvalidModel, Assert.Throws<PassivityException>(() => PassiveFit.Fit(Cable, options)).Error);
    }

    [Theory]
    [InlineData("Placing")]
    [InlineData("Limiting")]
    [InlineData("Certifying")]
    public void EachStageShowsProgressAndCanBeCancelled(string stage)
    {
        using var source = new CancellationTokenSource();
        void CancelAtStage(string step, double fraction)
        {
            if (step.StartsWith(stage, StringComparison.Ordinal))
            {
                source.Cancel();
            }
        }

        using IDisposable scope = new ComputeContext { Cancellation = source.Token, OnProgress = CancelAtStage }.Enter();
        Assert.Throws<OperationCanceledException>(() => PassiveFit.Fit(Cable));
    }
}
