using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Fitting.Networks;

namespace PassivityTools.Tests.Fitting;

/// <summary>The automatic fit on kinds of data whose order, poles or best error are known.</summary>
public class PassiveFitTests
{
    private static readonly double[] Sweep = Linear(0.01, 2, 200);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(7)]
    public void ALosslessLadderGivesButterworthsPoles(int order)
    {
        (FitResult fit, List<string> warnings) = FitCheck.Run(Sample(s => Ladder(s, order), Linear(0, 2, 101)));
        Assert.Equal(order, fit.PoleCount);
        Assert.Empty(warnings);
        Assert.InRange(fit.RmsError, 0, 1e-8);
        Complex[] poles = Eigenvalues.Of(fit.Model.A / (Math.Tau * Gigahertz));
        for (int k = 0; k < order; k++)
        {
            Complex expected = Complex.FromPolarCoordinates(1, Math.PI * ((2 * k) + 1 + order) / (2 * order));
            Assert.Contains(poles, pole => (pole - expected).Magnitude < 1e-6);
        }

        Matrix beyond = Dense.ResponseAt(fit.Model, 5 * Math.Tau * Gigahertz);
        Assert.InRange((beyond - Ladder(new Complex(0, 5), order)).FrobeniusNorm(), 0, 1e-6);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-2)]
    public void NoiseIsNotFitted(double noise)
    {
        Func<Complex, Matrix> network = Resonators(4, 2, 0.02, isReciprocal: true, seed: 3);
        FitResult fit = FitCheck.Run(Sample(network, Linear(0.01, 1.2, 300), noise)).Fit;
        Assert.Equal(8, fit.PoleCount);
        Assert.InRange(FitCheck.Errors(fit.Model, Sample(network, Linear(0.013, 1.19, 77))).Rms, 0, noise / 3);
        Assert.InRange(FitCheck.Asymmetry(fit.Model, 0.4e9), 0, 1e-14);
    }

    [Fact]
    public void AConstantNeedsNoPoles()
    {
        Assert.All([0, 0.5, 1], gain => Assert.Equal(0, FitCheck.Run(Sample(_ => TwoByTwo(0, gain, gain, 0), Sweep)).Fit.PoleCount));
        Assert.Equal(0, FitCheck.Run(Sample(_ => TwoByTwo(0, 0.5, 0.5, 0), Sweep, noise: 1e-3)).Fit.PoleCount);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, false)]
    [InlineData(8, true)]
    public void AnyNumberOfPortsSharesThePoles(int ports, bool isReciprocal)
    {
        FitResult fit = FitCheck.Run(Sample(Resonators(3, ports, 0.01, isReciprocal, seed: ports), Linear(0.01, 1.2, 60))).Fit;
        Assert.Equal(6, fit.PoleCount);
        Assert.InRange(fit.RmsError, 0, 1e-8);
        Assert.Equal(isReciprocal, FitCheck.Asymmetry(fit.Model, 0.4e9) < 1e-14);
        Assert.Equal(2 * fit.Model.StateCount, fit.Model.A.Storage.Count(entry => entry != 0));
        Assert.Equal(fit.Model.StateCount / 2, fit.Model.B.Storage.Count(entry => entry != 0));
    }

    [Fact]
    public void ASlightNonReciprocityAboveTheNoiseIsKept()
    {
        FitResult fit = FitCheck.Run(Sample(s => (0.9 * Ladder(s, 3)) + TwoByTwo(0, 1e-3, 0, 0), Sweep, noise: 1e-4)).Fit;
        Assert.Equal(Math.Sqrt(2) * 1e-3, FitCheck.Asymmetry(fit.Model, 1e9), 1e-4);
    }

    [Fact]
    public void ALongDelayIsFollowedAcrossItsPlateau()
    {
        FitResult fit = FitCheck.Run(Sample(s => Cascade(Line((80 * s) + (0.3 * Complex.Sqrt(s)), 1)), Sweep)).Fit;
        Assert.InRange(fit.RmsError, 0, 2e-6);

        // One pole for each half turn of the phase, and some for the skin effect.
        Assert.InRange(fit.PoleCount, 160 / Math.PI, 100);
    }

    [Fact]
    public void ResonancesNarrowerThanTheStepAreAllFound()
    {
        Complex[] poles = [.. Enumerable.Range(1, 15).Select(k => new Complex(-0.002, (0.125 * k) + (0.004 * Math.Sin(k))))];
        Complex Comb(Complex s) =>
            poles.Aggregate(Complex.Zero, (sum, p) => sum + (0.0016 / (s - p)) + (0.0016 / (s - Complex.Conjugate(p))));
        FitResult fit = FitCheck.Run(Sample(s => Comb(s) * Matrix.Identity(1), Sweep, noise: 1e-4)).Fit;
        Assert.Equal(30, fit.PoleCount);
        Assert.InRange(fit.RmsError, 0, 1.1e-4);
    }

    [Fact]
    public void AFewNoisyPointsAreNotInterpolated() =>
        Assert.Equal(2, FitCheck.Run(Sample(s => Ladder(s + 0.1, 2), Linear(0.02, 1.8, 6), noise: 1e-2)).Fit.PoleCount);

    [Fact]
    public void ALosslessMismatchedLineStaysAccurate() =>
        Assert.InRange(FitCheck.Run(Sample(s => Cascade(Line(8 * s, 1.5)), Linear(0, 2, 201))).Fit.RmsError, 0, 2e-6);

    [Fact]
    public void ANarrowBandWithADelayStaysAccurate()
    {
        NetworkData data = Sample(s => Complex.Exp(-30 * s) * Ladder((400 * (s + (1 / s))) + 0.02, 5), Linear(0.996, 1.004, 101));
        Assert.InRange(FitCheck.Run(data).Fit.RmsError, 0, 2e-6);
    }

    [Fact]
    public void TenDecadesAreFittedAtOnce()
    {
        static Matrix Capacitor(Complex s, double resistance, double resonance) =>
            Shunt(1 / (resistance * (1 + (s / resonance) + (resonance / s))));
        NetworkData data = Sample(s => Cascade(Capacitor(s, 1e-3, 1e-5), Capacitor(s, 1e-3, 1e-2)), Logarithmic(1e-9, 10, 201));
        FitResult fit = FitCheck.Run(data).Fit;
        Assert.InRange(fit.PoleCount, 1, 4);
        Assert.InRange(fit.RmsError, 0, 1e-6);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.3, 1)]
    [InlineData(0.3, 2)]
    [InlineData(0, 3)]
    [InlineData(0.3, 6)]
    public void AFewPointsAreEnough(double first, int count) =>
        Assert.InRange(FitCheck.Run(Sample(s => Ladder(s + 0.05, 2), Linear(first, 1.5, count))).Fit.RmsError, 0, 1e-6);

    [Fact]
    public void DataWithTooMuchGainIsFittedToItsFloorWithAWarning()
    {
        (FitResult fit, List<string> warnings) = FitCheck.Run(Sample(s => 1.02 * Ladder(s, 5), Sweep));

        // Both singular values are 0.02 too large, and there are four entries.
        Assert.Equal(0.02 / Math.Sqrt(2), fit.ErrorFloor, 1e-12);
        Assert.InRange(fit.RmsError, fit.ErrorFloor, 1.03 * fit.ErrorFloor);
        Assert.Contains("not passive", Assert.Single(warnings));
    }

    [Fact]
    public void ALoneSpikeIsNoActiveDevice()
    {
        NetworkData data = Sample(s => (s.Imaginary == Sweep[50] ? 1.8 : 1) * Ladder(s + 0.02, 3), Sweep);
        Assert.Contains("at 1 of 200 frequencies", Assert.Single(FitCheck.Run(data).Warnings));
    }

    [Fact]
    public void DataThatIsNotCausalIsCalledAPoorFit()
    {
        NetworkData data = Sample(s => 0.9 * Complex.Exp(10 * s) * Matrix.Identity(1), Sweep);
        Assert.Contains("not causal", Assert.Single(FitCheck.Run(data).Warnings));
    }

    [Fact]
    public void TheModelBearsTheNameSourceAndReferencesOfTheData()
    {
        NetworkData data = Sample(s => Ladder(s, 2), Sweep) with { Name = "part", Source = "part.ts", ReferenceImpedance = [50, 75] };
        FitResult fit = PassiveFit.Fit(data);
        Assert.Same(data, fit.Data);
        Assert.All([fit.Model, fit.UnconstrainedModel], model =>
        {
            Assert.Equal(("part", "part.ts"), (model.Name, model.Source));
            Assert.Equal([50, 75], model.ReferenceImpedance);
        });
    }
}
