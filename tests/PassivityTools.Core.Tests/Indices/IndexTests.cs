using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Indices;

public class IndexTests
{
    private const double Inf = double.PositiveInfinity;

    [Theory]
    [InlineData("2, 14, 20", "1, 4, 10", 2, 2.0 / 7, 5.0 / 9)]
    [InlineData("1, 1, 5, 0.1", "1, 2, 3, 4", 0.025, 0.258323694, 0.9512195122)]
    [InlineData("1, 0", "1, 0.2, 1", 0, 0.2, 1)]
    [InlineData("1, 0", "1, 0, 1", 0, 0, 1)]
    [InlineData("1", "1, 1", 0, 1, 1)]
    [InlineData("0.7, 0", "1, 0.3", 0, 1 / 0.7, 1)]
    [InlineData("1, 2.5", "1, 3, 2", 0, 0.5, 1)]
    [InlineData("1, 0, 1", "1, 1, 1", 0, 1, 1)]
    [InlineData("1, 1", "1", 1, 0, 1)]
    [InlineData("3", "1", 3, 1.0 / 3, 0.5)]
    [InlineData("0", "1, 1", 0, Inf, 1)]
    [InlineData("1", "1, 1, 0", -1, -Inf, 2.2360679775)]
    [InlineData("1, -1", "1, 2", -0.5, -Inf, 3)]
    [InlineData("1, 2", "1, -1", -Inf, -0.5, 3)]
    [InlineData("-1, 0", "1, 0, 1", -Inf, -Inf, Inf)]
    [InlineData("1", "1, 0, 0", -Inf, -Inf, Inf)]
    [InlineData("1", "1, 0, 1", -Inf, -Inf, Inf)]
    public void ScalarModelsHaveTheIndicesOfTheirFormula(string numerator, string denominator, double input, double output, double relative)
    {
        var model = Ratio(numerator, denominator);
        foreach (var form in new[] { model, Discretization.ToDiscrete(model, 0.37), InOtherUnits(model, new Random(1), 1, 1e9) })
        {
            var result = PassivityIndices.Find(form);
            Assert.Equal(input, result.InputIndex, input == 0 ? 0 : 1e-9);
            Assert.Equal(output, result.OutputIndex, 1e-9);
            Assert.Equal(relative, result.RelativeIndex, 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds), 18, MemberType = typeof(Make))]
    public void EachIndexIsAttainedAtItsFrequencyAndNowhereExceeded(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 2 + (seed % 6), 1 + (seed % 3), 1, seed % 4 == 0);
        model = model with { D = model.D.PlusIdentity(0.3) };
        model = seed % 2 == 0 ? model : Discretization.ToDiscrete(model, 0.5);
        var result = PassivityIndices.Find(model);
        Matrix Inverse(Matrix t) => new Lu(t).Inverse();
        AssertLeast(result.InputIndex, result.InputFrequency, t => Dense.Least(t) / 2);
        AssertLeast(result.OutputIndex, result.OutputFrequency, t => Dense.Least(Inverse(t)) / 2);
        AssertLeast(-result.RelativeIndex, result.RelativeFrequency, t => -Dense.Gain((-t).PlusIdentity(1) * Inverse(t.PlusIdentity(1))));

        void AssertLeast(double index, double frequency, Func<Matrix, double> measure)
        {
            Assert.Equal(index, measure(double.IsInfinity(frequency) ? model.D : Dense.ResponseAt(model, frequency)), 1e-10);
            Assert.All(Dense.Grid(model), other => Assert.True(measure(Dense.ResponseAt(model, other)) >= index - 1e-10));
        }
    }

    [Fact]
    public void ANarrowDipSetsTheInputIndex() => Check.Relative(
        PassivityTest.Run(Cases.Load("narrow-dip"), detailed: true).Violations[0].WorstValue / 2,
        PassivityIndices.Find(Cases.Load("narrow-dip")).InputIndex,
        1e-8);

    [Fact]
    public void TiedPortsHaveTheOutputIndexOfTheOnePortTheyShare() =>
        Check.Relative(
            PassivityIndices.Find(Cases.Load("twins")).OutputIndex, PassivityIndices.Find(Cases.Load("tied-ports")).OutputIndex, 1e-9);

    [Fact]
    public void AScatteringModelIsRefused() => Check.Fails(
        PassivityError.ImmittanceModelRequired,
        () => PassivityIndices.Find(Cases.Load("real") with { IsScattering = true }),
        "need an immittance");
}
