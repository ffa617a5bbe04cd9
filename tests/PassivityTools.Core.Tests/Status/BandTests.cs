using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Status;

public class BandTests
{
    [Theory]
    [MemberData(nameof(Seeds), 36, MemberType = typeof(Make))]
    public void TheBandsAreExactlyWhereTheModelGeneratesEnergy(int seed)
    {
        var random = new Random(seed);
        var model = Stable(random, 2 + (seed % 7), 1 + (seed % 3), seed % 5 == 0) with { IsScattering = seed % 2 == 1 };
        model = model.IsScattering ? model : model with { D = model.D.PlusIdentity(1) };
        model = seed % 9 < 3 ? model : seed % 9 < 6 ? AsDescriptor(model, random) : Discretization.ToDiscrete(model, 0.5);
        var bands = Bands(model);
        Assert.All(Dense.Grid(model), frequency =>
        {
            var band = bands.SingleOrDefault(each => each.From <= frequency && frequency <= each.To);
            Assert.InRange(Dense.Dissipation(model, frequency), band?.WorstValue - 1e-9 ?? 0, band is null ? double.MaxValue : 0);
        });
        double last = model.IsContinuous ? double.PositiveInfinity : Math.PI / 0.5;
        Assert.All(
            bands.SelectMany(band => new[] { band.From, band.To }).Where(edge => edge != 0 && Math.Abs(edge) != last),
            edge => Assert.Equal(0, Dense.Dissipation(model, edge), 1e-9));
    }

    [Fact]
    public void ABandThatFadesTowardsInfinityHasNoEnd()
    {
        var band = Assert.Single(Bands(Ratio("1", "1, 2, 1")));
        Check.Relative(1, band.From, 1e-12);
        Assert.Equal(double.PositiveInfinity, band.To);
        Check.Relative(Math.Sqrt(3), band.WorstFrequency, 1e-6);
        Check.Relative(-0.25, band.WorstValue, 1e-12);
    }

    [Fact]
    public void AnIdlePortDoesNotBlurTheEdges()
    {
        var model = Cases.Load("violating");
        Matrix tie = Matrix.Beside(Matrix.Identity(model.PortCount), Matrix.Build(model.PortCount, 1, (_, _) => 0.5));
        var tied = model with { B = model.B * tie, C = tie.AdjointTimes(model.C), D = tie.AdjointTimes(model.D * tie) };
        Check.Relative(Assert.Single(Bands(model)).From, Assert.Single(Bands(tied)).From, 1e-10);
    }

    [Fact]
    public void ANarrowBandIsFound()
    {
        var model = Cases.Load("narrow-dip");
        var band = Assert.Single(Bands(model));
        Assert.InRange(band.To - band.From, 1e-7, 1e-5);
        Check.Relative(Dense.Dissipation(model, band.WorstFrequency), band.WorstValue, 1e-8);
    }

    [Fact]
    public void GustavsensScatteringExampleHasItsPublishedBand()
    {
        Matrix identity = Matrix.Identity(2), residue = M("[4+5i 2+3i; 2+3i 3+4i]");
        Matrix a = Matrix.FromBlocks([-identity, null, null], [null, -5 * identity, 6 * identity], [null, -6 * identity, -5 * identity]);
        Matrix c = Matrix.Beside(M("[0.3 0.1; 0.1 0.4]"), residue.RealPart(), residue.ImaginaryPart());
        var model = new StateSpaceModel(a, Matrix.Stack(identity, 2 * identity, 0 * identity), c, M("[0.2 0.1; 0.1 0.3]"), null, 0, true);
        var band = Assert.Single(Bands(model));
        Check.Relative(4.2472178, band.From, 1e-7);
        Check.Relative(16.433737, band.To, 1e-7);
    }

    [ExternalDataTheory]
    [InlineData("ring-slot-fit.mat", new[] { 0, 27.812003e9, 84.313065e9, 98.311339e9 })]
    [InlineData("four-port-fit.mat", new[] { 291.425585e6, 401.242967e6 })]
    [InlineData("four-port-fit.npz", new[] { 291.425585e6, 401.242967e6 })]
    public void FittedModelsHaveTheirKnownBands(string file, double[] hertz)
    {
        double[] edges = [.. Bands(Published(file, scattering: true)).SelectMany(band => new[] { band.From, band.To })];
        Assert.Equal(hertz.Length, edges.Length);
        Assert.All(hertz.Zip(edges), pair => Check.Relative(2 * Math.PI * pair.First, pair.Second, 1e-7));
    }

    [ExternalDataFact]
    public void TheSynchronousMachineHasItsKnownWorstPoint()
    {
        // The known figures, about −0.1507 near 10.19 rad/s, are of a point beside the minimum.
        var model = Published("synchronous-machine");
        var worst = Bands(model).MinBy(band => band.WorstValue);
        Assert.Equal(-0.1507, Dense.Dissipation(model, 10.19), 1e-4);
        Check.Relative(Enumerable.Range(0, 2000).Min(k => Dense.Dissipation(model, 9.5 + (k * 1e-3))), worst.WorstValue, 1e-5);
        Check.Relative(Dense.Dissipation(model, worst.WorstFrequency), worst.WorstValue, 1e-9);
    }

    private static IReadOnlyList<PassivityViolation> Bands(StateSpaceModel model) => PassivityTest.Run(model, detailed: true).Violations;
}
