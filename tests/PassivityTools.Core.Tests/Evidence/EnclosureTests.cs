using PassivityTools.Core.Evidence;

namespace PassivityTools.Tests.Evidence;

public class EnclosureTests
{
    [Fact]
    public void AProductKeepsWhatCancellationWouldLose()
    {
        double small = Math.ScaleB(1, -40);
        Enclosure row = Enclosure.Build(1, 2, (_, j) => j == 0 ? 1 + small : -1);
        Enclosure column = Enclosure.Build(2, 1, (i, _) => i == 0 ? 1 - small : 1);
        Assert.Equal(-small * small, (row * column).At(0, 0).Real);
        Assert.InRange((row * column).Radius[0, 0], 0, 1e-30);
    }

    [Fact]
    public void ComplexEntriesMultiplyAsComplexNumbers()
    {
        Enclosure x = Enclosure.Of(Make.M("[1+2i 3; 4 5-1i]"));
        Assert.Equal(new Complex(23, -10), (x.Adjoint * x).At(0, 1));
        Assert.Equal(new Complex(-8, 12), x.Times(new Complex(-2, 3)).At(1, 0));
        Assert.Equal(Math.Sqrt(56), x.FrobeniusNorm().Value, 1e-14);
    }

    /// <summary>Pascal's matrix has the determinant 1, and a condition number of about 16ⁿ/(πn): beyond one LU at order 20.</summary>
    [Theory]
    [InlineData(4, 1e-25)]
    [InlineData(12, 1e-15)]
    [InlineData(20, 1e-2)]
    public void ASolutionLiesWithinItsRadius(int order, double accuracy)
    {
        static double Pascal(int i, int j) => Enumerable.Range(1, j).Aggregate(1L, (product, k) => product * (i + k) / k);
        Enclosure m = Enclosure.Build(order, order, (i, j) => Pascal(i, j));
        Enclosure x = m.Solve(Enclosure.Build(order, 1, (i, _) => Enumerable.Range(0, order).Sum(j => Pascal(i, j))));
        Assert.All(Enumerable.Range(0, order), i => Assert.InRange(x.Radius[i, 0], Math.Abs(x.High[i, 0] - 1 + x.Low[i, 0]), accuracy));
    }

    [Theory]
    [InlineData("[1 2; 2 4]")]
    [InlineData("[1 2 3; 4 5 6; 7 8 9]")]
    [InlineData("[1 1i; 1i -1]")]
    public void ASingularMatrixHasNoInverse(string text) => Assert.False(Enclosure.Of(Make.M(text)).Inverse().IsKnown);

    [Theory]
    [InlineData("[1e-200 0; 0 1e200]", true)]
    [InlineData("[2 1i; -1i 1]", true)]
    [InlineData("[1 1i; -1i 1]", false)]
    [InlineData("[1 0; 0 -1e-200]", false)]
    [InlineData("[1 2; 2 1]", false)]
    public void DefinitenessDoesNotDependOnUnits(string text, bool expected) =>
        Assert.Equal(expected, Enclosure.Of(Make.M(text)).IsPositiveDefinite());

    [Fact]
    public void TheH2NormIsThatOfTheClosedForm()
    {
        static double Norm(StateSpaceModel model) => H2Norm.Of(LinearSystem.Of(model, new BlindHints())).Value;
        Assert.Equal(Math.Sqrt(1 / (2 * 1e-3 * 4)), Norm(Make.Ratio("1", "1 1e-3 4")), 1e-10);
        Assert.Equal(Math.Sqrt(1 / (1 - 0.81)), Norm(Make.Ratio("1 0", "1 -0.9", sampleTime: 1)), 1e-12);
    }
}
