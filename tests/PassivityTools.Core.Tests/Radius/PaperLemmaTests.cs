using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Radius;

/// <summary>The lemmas of Mehrmann and Van Dooren, on skewed realizations of seeded models with a known certificate X = TᴴT.</summary>
public class PaperLemmaTests
{
    private const int States = 4;
    private const int Ports = 2;

    public static TheoryData<int> Seeds => [0, 1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NormalizingMinimizesTheTraceAndKeepsTheDeterminant(int seed)
    {
        (StateSpaceModel model, Matrix x) = Draw(seed);
        StateSpaceModel normalized = Normalization.Normalize(model, x).Model;
        double[] best = Spectrum(normalized, Matrix.Identity(States));
        var random = new Random(seed);
        foreach (double condition in new[] { 1.1, 3, 30 })
        {
            Matrix t = AwkwardModels.Skew(random, States, condition, model.IsComplex);
            double[] other = Spectrum(AwkwardModels.Transformed(normalized, new Lu(t).Inverse()), t.AdjointTimes(t));
            Assert.True(best.Sum() < other.Sum());
            Assert.Equal(best.Sum(Math.Log), other.Sum(Math.Log), 1e-9);
        }

        Assert.True(best.Sum() < Spectrum(model, x).Sum());
        Assert.Equal(best.Sum(Math.Log), Spectrum(model, x).Sum(Math.Log), 1e-9);

        static double[] Spectrum(StateSpaceModel model, Matrix x) => DenseRadius.Scaled(model, DenseRadius.WHat(model, x), 1);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheSolutionSetsShrinkAsTheShiftGrows(int seed)
    {
        (StateSpaceModel model, Matrix given) = Draw(seed);
        double xi = PassivityMargin.Find(model).Xi;
        foreach (double larger in new[] { 0.3 * xi, 0.9 * xi })
        {
            // The extremal solutions lie on the boundary of their set, and so inside that of every smaller shift.
            foreach (StorageChoice storage in new[] { StorageChoice.Minimal, StorageChoice.Maximal })
            {
                Matrix x = Normalization.Normalize(model.Shifted(larger), storage).X;
                Assert.Equal(larger, Normalization.Normalize(model, x).Xi, 1e-8);
                Assert.All(new[] { -0.5, 0, 0.99 * larger }, smaller => Assert.True(Least(smaller, x) > 0));
                Assert.True(Least(1.01 * larger, x) < 0);
            }
        }

        Assert.True(Least(1.0001 * xi, given) < 0);
        Assert.True(Least(1.0001 * xi, Normalization.Normalize(model).X) < 0);

        double Least(double shift, Matrix x) => HermitianEigen.Values(Dense.W(model.Shifted(shift), x))[0];
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheMinimumOverGammaIsTheMaximumOverUnitaryMatrices(int seed)
    {
        (StateSpaceModel model, Matrix x) = Draw(seed);
        (Matrix f1, Matrix f2) = Factors(model, x);
        XRadiusResult result = PassivityRadius.Of(model, x);
        double g = Math.Pow(Matrix.Beside(result.Gamma * f1, f2 / result.Gamma).SpectralNorm(), 2);
        var random = new Random(seed);
        for (int trial = 0; trial < 20; trial++)
        {
            Assert.True(H(AwkwardModels.Unitary(random, States + Ports, true)) <= g);
        }

        // The unitary factor of the perturbation maps its right vector to its left one.
        (Matrix u, _, Matrix v) = Svd.Of(result.Perturbation);
        Check.Relative(g, H(u.TimesAdjoint(v)), 1e-9);
        Check.Relative(1 / g, result.Radius, 1e-9);

        double H(Matrix q) => 2 * (f1 * q).TimesAdjoint(f2).HermitianPart().SpectralNorm();
    }

    [Fact]
    public void NoRealizationOfTheScalarExampleBeatsTheOneWithEqualBAndC()
    {
        StateSpaceModel balanced = Cases.Load("scalar");
        double xi = Cases.Expected("scalar", "xi");
        Check.Relative(xi, PassivityRadius.Of(balanced).Radius, 1e-10);
        foreach (double t in new[] { 0.3, 0.9, 1.1, 3 })
        {
            Assert.True(PassivityRadius.Of(balanced with { B = t * balanced.B, C = balanced.C / t }).UpperBound < xi);
        }
    }

    /// <summary>Fᵢ = R⁻ᴴEᵢ, where Ŵ = RᴴR.</summary>
    internal static (Matrix F1, Matrix F2) Factors(StateSpaceModel model, Matrix x)
    {
        int n = model.StateCount, m = model.PortCount;
        Matrix inverse = Triangular.SolveLower(Cholesky.Factor(DenseRadius.WHat(model, x)), Matrix.Identity((2 * n) + m));
        return (Matrix.Beside(inverse.ColumnRange(0, n), inverse.ColumnRange(2 * n, m)), inverse.ColumnRange(n, n + m));
    }

    private static (StateSpaceModel Model, Matrix X) Draw(int seed)
    {
        bool isComplex = seed % 2 == 1;
        Matrix t = AwkwardModels.Skew(new Random(100 + seed), States, 10, isComplex);
        StateSpaceModel normalized = RandomModels.Passive(States, Ports, seed, isComplex);
        return (AwkwardModels.Transformed(normalized, new Lu(t).Inverse()), t.AdjointTimes(t).HermitianPart());
    }
}
