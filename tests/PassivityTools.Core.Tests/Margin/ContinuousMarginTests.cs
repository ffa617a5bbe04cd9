using PassivityTools.Core;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Margin;

public class ContinuousMarginTests
{
    [Theory]
    [InlineData(2, -1, 3)]
    [InlineData(1, -3, 1)]
    [InlineData(2e9, -1e9, 50)]
    [InlineData(2e-9, -1e-9, 3)]
    [InlineData(2, -1e-12, 3e-12)]
    public void OnePoleWithANegativeResidueHasItsClosedForm(double rate, double residue, double d)
    {
        // T = d + r/(s + a) is lowest at s = 0, so Ξ is the lesser root of (d − ξ)(a − ξ) + r.
        double xi = 2 * ((rate * d) + residue) / (rate + d + Math.Sqrt(((rate - d) * (rate - d)) - (4 * residue)));
        var model = new StateSpaceModel(-rate * M("1"), M("1"), residue * M("1"), d * M("1"), sampleTime: 0);
        foreach (var method in Enum.GetValues<XiMethod>())
        {
            var result = PassivityMargin.Find(model, method);
            Assert.InRange(xi, result.LowerBound, result.UpperBound);
            Check.Relative(xi, result.Xi, 1e-7);
            Assert.Equal(XiLimit.PositiveRealness, result.LimitedBy);
        }
    }

    [Theory]
    [InlineData(2, 0.5, 0.5, double.PositiveInfinity, XiLimit.PositiveRealness)]
    [InlineData(2, -0.5, -0.5, double.PositiveInfinity, XiLimit.PositiveRealness)]
    [InlineData(2, 7, 2, 0, XiLimit.Stability)]
    [InlineData(-2, 7, -2, 0, XiLimit.Stability)]
    public void APositiveResidueLeavesThePoleOrDToSetXi(double rate, double d, double xi, double frequency, XiLimit limit)
    {
        foreach (var method in Enum.GetValues<XiMethod>())
        {
            var result = PassivityMargin.Find(new StateSpaceModel(-rate * M("1"), M("1"), M("1"), d * M("1"), sampleTime: 0), method);
            Assert.Equal((xi, frequency, limit), (result.Xi, result.Frequency, result.LimitedBy));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void TheBracketSeparatesAPositivePopovFunctionFromOneThatIsNot(int seed)
    {
        var model = Stable(new Random(seed), seed < 10 ? 2 + seed : 40, 1 + (seed % 3), seed % 4 == 3);
        model = model with { D = model.D.PlusIdentity(3 * (seed % 2)) };
        double G(double xi, double frequency) =>
            Dense.Least(double.IsInfinity(frequency) ? model.D : Dense.Response(model, new Complex(-xi, frequency))) - (2 * xi);
        XiResult[] results = [.. Enum.GetValues<XiMethod>().Select(method => PassivityMargin.Find(model, method))];
        Assert.All(results, result => Assert.Equal(results[0].Xi, result.Xi, 1e-10));
        Assert.All(results, result => Assert.True(G(result.UpperBound + 1e-12, result.Frequency) < 0));
        Assert.All(Dense.Grid(model, 60).Append(results[0].Frequency), frequency => Assert.True(G(results[0].LowerBound, frequency) > 0));
    }

    [Fact]
    public void ASingularFeedthroughIsNamed()
    {
        var result = PassivityMargin.Find(Ratio("1", "1, 1"));
        Assert.Equal((0, PassivityStatus.Passive, double.PositiveInfinity), (result.Xi, result.Status, result.Frequency));
        Assert.Contains("D + D^H is singular", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void TheBracketOfAMarginalModelIsItsOwnRounding(double unit)
    {
        // T = (d − 1/(s + 1)) with d one rounding below 1, in other units of both time and gain, has Ξ = (d − 1)/2 of that unit.
        double d = Math.BitDecrement(1), scale = Math.ScaleB(1, Math.ILogB(unit));
        Matrix one = scale * M("1");
        var result = PassivityMargin.Find(new StateSpaceModel(-one, one, -one, d * one, null, 0));
        Assert.Equal(PassivityStatus.Passive, result.Status);
        Assert.InRange(scale * (d - 1) / 2, result.LowerBound, result.UpperBound);
        Assert.InRange(result.UpperBound - result.LowerBound, 0, 1e-12 * scale);
    }

    [Fact]
    public void AMarginBelowTheToleranceKeepsItsSign()
    {
        var result = PassivityMargin.Find(Continuous("-1", "1", "-1", "1.00000000002"));
        Assert.InRange(result.LowerBound, 0.99e-11, 1.0001e-11);
        Assert.False(result.IsClamped);
    }

    [Fact]
    public void ABoundThatOnlyTheStatusGivesIsMarked()
    {
        var result = PassivityMargin.Find(Continuous("-1", "1", "-1", "1.00000000002"), tolerance: 0.01);
        Assert.Equal((true, 0), (result.IsClamped, result.LowerBound));
    }

    [Fact]
    public void AnEIsRemoved()
    {
        var model = Continuous("-2", "1", "-1", "3");
        double xi = (5 - Math.Sqrt(5)) / 2;
        Assert.Equal(xi, PassivityMargin.Find(Continuous("-8", "4", "-1", "3", "4")).Xi, 1e-10);
        Assert.Equal(xi, PassivityMargin.Find(AsDescriptor(model, new Random(1))).Xi, 1e-10);
    }

    [Fact]
    public void AnImproperModelHasNoMarginOrNamesTheWayToOne()
    {
        var result = PassivityMargin.Find(Ratio("1, 2, 2", "1, 1"));
        Assert.Equal((0, double.PositiveInfinity), (result.Xi, result.Frequency));
        var refusal = Check.Fails(PassivityError.DiscreteModelRequired, () => PassivityMargin.Find(Ratio("-1, 2, 2", "1, 1")));
        Assert.Equal(Remedy.ConvertToDiscrete, refusal.Remedy);
    }

    [ExternalDataTheory]
    [InlineData("rlc_serkan200.mat", 0.28124199443, 1e-11)]
    [InlineData("example-n-6-m-3.mat", 0.00131918996543, 1e-13)]
    [InlineData("build.mat", 0, 0)]
    [InlineData("MNA_1.mat", 0, 0)]
    [InlineData("iss.mat", -0.0002897850089, 1e-12)]
    [InlineData("CDplayer.mat", -204.349876327, 1e-9)]
    public void PublishedModelsHaveTheirKnownXi(string file, double xi, double tolerance) =>
        Assert.Equal(xi, PassivityMargin.Find(Published(file)).Xi, tolerance);
}
