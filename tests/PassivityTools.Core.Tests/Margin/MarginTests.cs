using PassivityTools.Core;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Margin;

public class MarginTests
{
    /// <summary>The expected values come from a bisection in double precision.</summary>
    private const double ReferenceError = 1e-11;

    [Theory]
    [MemberData(nameof(Cases.With), "xi", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void EveryMethodGivesTheExpectedXiAndStatus(string name)
    {
        double expected = Cases.Expected(name, "xi");
        foreach (var method in Enum.GetValues<XiMethod>())
        {
            var result = PassivityMargin.Find(Cases.Load(name), method);
            Assert.Equal(Cases.Status(name), result.Status);
            Assert.Equal(expected, result.Xi, name.EndsWith("tiny-gain", StringComparison.Ordinal) ? 1e-4 * Math.Abs(expected) : 1e-9);
            Assert.InRange(expected, result.LowerBound - ReferenceError, result.UpperBound + ReferenceError);
            Assert.InRange(result.UpperBound - result.LowerBound, 0, 1e-10);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds), 24, MemberType = typeof(Make))]
    public void TheSweepAgreesWithBisectionAndGVanishesAtTheFrequency(int seed)
    {
        var random = new Random(seed);
        var continuous = PortHamiltonian(random, 32 + seed, 1 + (seed % 3), Math.Pow(10, -(seed % 4)), seed % 5 == 0);
        Matrix c = continuous.C.Plus(0.1, RandomModels.Gaussian(random, continuous.PortCount, continuous.StateCount));
        var model = Discretization.ToDiscrete(continuous with { C = c, D = continuous.D.PlusIdentity(random.Next(4)) }, 0.2);
        var result = PassivityMargin.Find(model);
        Assert.Equal(PassivityMargin.Find(model, XiMethod.Bisection).Xi, result.Xi, 2e-10);
        double G(double xi) => Dense.Least(Dense.Response(model, Complex.FromPolarCoordinates(1 - xi, result.Frequency * 0.2))) - (2 * xi);
        Assert.Equal(XiLimit.PositiveRealness, result.LimitedBy);
        Assert.True(G(result.LowerBound) > 0 && G(result.UpperBound + 1e-11) < 0);
    }

    [Fact]
    public void ADipThatNoSeedMarksIsFoundInALargeModel()
    {
        var large = RandomModels.Passive(60, 1, 5);
        var resonance = new StateSpaceModel(M("[0.18 -0.24; 0.24 0.18]"), M("[1; 0]"), M("[-0.6 0.8]"));
        var model = Parallel(large, resonance);
        Assert.Equal(PassivityMargin.Find(model, XiMethod.Midpoint).Xi, PassivityMargin.Find(model).Xi, 2e-10);
    }

    [Fact]
    public void AWeakPortLimitsXiBesideAStrongOne()
    {
        var model = new StateSpaceModel(M("[0.1 0; 0 0.1]"), M("[0.1 0; 0 0]"), M("[0.1 0; 0 0]"), M("[0.1 0; 0 1e12]"));
        Assert.Equal(Cases.Expected("scalar", "xi"), PassivityMargin.Find(model).Xi, 1e-10);
    }

    [Theory]
    [InlineData(0.25, 0.25)]
    [InlineData(-3, -3)]
    [InlineData(7, 1)]
    public void AModelWithNoStatesHasTheXiOfItsD(double d, double xi) =>
        Assert.Equal(xi, PassivityMargin.Find(new StateSpaceModel(Matrix.Empty, Matrix.Empty, Matrix.Empty, d * M("1"))).Xi, 1e-10);

    [Fact]
    public void ALongDelayLineHasItsClosedForm()
    {
        // T = 1 + z⁻⁶⁰/2 has g = 2 − (1 − ξ)⁻⁶⁰ − 2ξ at its worst, so (1 − Ξ)⁶¹ = 1/2.
        var model =
            Ratio("1, " + string.Concat(Enumerable.Repeat("0, ", 59)) + "0.5", "1" + string.Concat(Enumerable.Repeat(", 0", 60)), 1);
        Assert.Equal(1 - Math.Pow(0.5, 1.0 / 61), PassivityMargin.Find(model).Xi, 1e-10);
    }

    [Fact]
    public void TheLimitAndTheToleranceAreReported()
    {
        Assert.Equal(XiLimit.Stability, PassivityMargin.Find(Cases.Load("hidden-mode")).LimitedBy);
        var loose = PassivityMargin.Find(Cases.Load("real"), XiMethod.Bisection, 1e-3);
        Assert.InRange(loose.UpperBound - loose.LowerBound, 1e-4, 1e-3);
        Assert.InRange(Cases.Expected("real", "xi"), loose.LowerBound, loose.UpperBound);
    }

    [Fact]
    public void AScatteringModelNamesItsConversion() => Assert.Equal(
        Remedy.ConvertToImmittance,
        Check.Fails(PassivityError.ImmittanceModelRequired, () => PassivityMargin.Find(Ratio("1", "1, 1") with { IsScattering = true }))
            .Remedy);

    [Fact]
    public void CancellationIsHeeded()
    {
        using var scope = new ComputeContext { Cancellation = new CancellationToken(true) }.Enter();
        Assert.Throws<OperationCanceledException>(() => PassivityMargin.Find(Cases.Load("real")));
    }

    [ExternalDataTheory]
    [InlineData("rlc_serkan200.mat", 0.1, 0.0843500782605, 1e-9)]
    [InlineData("example-n-6-m-3.mat", 1, 0.001318743695, 1e-9)]
    [InlineData("build.mat", 0.1, 0, 0)]
    [InlineData("iss.mat", 0.3, -0.000276244853, 1e-9)]
    [InlineData("CDplayer.mat", 0.005, -108.5194975, 1e-7)]
    [InlineData("ship-s175.mat", 2, -0.00737, 1e-5)]
    [InlineData("heat-disc.mat", 0, -0.007569991002, 1e-9)]
    [InlineData("plasma-jet.mat", 0, -0.985685841892, 1e-9)]
    public void PublishedModelsHaveTheirKnownXi(string file, double sampleTime, double xi, double tolerance)
    {
        var model = sampleTime > 0 ? Discretization.ToDiscrete(Published(file), sampleTime) : Published(file, false);
        Assert.Equal(xi, PassivityMargin.Find(model).Xi, tolerance);
    }

    [Theory]
    [InlineData(0.25, 1e-11, true)]
    [InlineData(0.25, 1e-3, false)]
    [InlineData(1e-9, 1e-11, false)]
    public void AKnownResultIsReusedOnlyIfItsBracketIsNarrowBesideXi(double xi, double width, bool isReused)
    {
        // Ξ is D, since W(I) = diag(2, 2D).
        StateSpaceModel lag = Continuous("-1", "1", "1") with { D = xi * Matrix.Identity(1) };
        var known = new XiResult(lag) { Xi = xi, LowerBound = xi - width, UpperBound = xi, Status = PassivityStatus.StrictlyPassive };
        XiResult used = PassivityMargin.FindUnlessKnown(lag, known);
        Assert.Equal(isReused, ReferenceEquals(known, used));
        Check.Relative(xi, used.Xi, 1e-5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.PositiveInfinity)]
    public void TheToleranceMustBePositiveAndFinite(double tolerance) =>
        Check.Fails(PassivityError.InvalidModel, () => PassivityMargin.Find(Ratio("1", "1, 1"), tolerance: tolerance), "tolerance");
}
