using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Numerics.FactorizationTests;
using static PassivityTools.Tests.Numerics.Samples;

namespace PassivityTools.Tests.Numerics;

/// <summary>Matrices that stall or mislead iterations: cyclic, defective, graded, rank deficient, huge and tiny.</summary>
public class HardMatrixTests
{
    private static readonly int[] Sizes = [2, 3, 4, 7, 24, 110];

    private static readonly Dictionary<string, Func<int, int, int, double>> Families = new()
    {
        ["zero"] = (n, i, j) => 0,
        ["identity"] = (n, i, j) => i == j ? 1 : 0,
        ["ones"] = (n, i, j) => 1,
        ["cyclic shift"] = (n, i, j) => i == (j + 1) % n ? 1 : 0,
        ["delay line"] = (n, i, j) => i == j + 1 ? 1 : 0,
        ["nearly a delay line"] = (n, i, j) => i == j + 1 ? 1 : i == 0 && j == n - 1 ? 1e-13 : 0,
        ["Jordan block"] = (n, i, j) => i == j ? 0.5 : i == j + 1 ? 1 : 0,
        ["reversal"] = (n, i, j) => i + j == n - 1 ? 1 : 0,
        ["skew chain"] = (n, i, j) => Math.Abs(i - j) == 1 ? i - j : 0,
        ["weakly coupled swaps"] = (n, i, j) => (i ^ 1) == j ? 1 : i == (j + 1) % n ? 1e-9 : 0,
        ["Grcar"] = (n, i, j) => i == j + 1 ? -1 : j >= i && j <= i + 3 ? 1 : 0,
        ["Wilkinson"] = (n, i, j) => i == j ? Math.Abs((i % 21) - 10) : Math.Abs(i - j) == 1 ? (Math.Max(i, j) % 21 == 0 ? 1e-12 : 1) : 0,
        ["Hilbert"] = (n, i, j) => 1.0 / (i + j + 1),
        ["graded down"] = (n, i, j) => Math.Sin((i * i) + (3.0 * j * j) + (i * j) + 1) * Math.Pow(10, -160.0 * (i + j) / n),
        ["graded up"] = (n, i, j) => Math.Sin((i * i) + (3.0 * j * j) + (i * j) + 1) * Math.Pow(10, 160.0 * (i + j + 2 - (2 * n)) / n),
        ["huge"] = (n, i, j) => 1e300 * Math.Sin((i * j) + i + 1),
        ["tiny"] = (n, i, j) => 1e-300 * Math.Sin((i * j) + i + 1),
    };

    public static TheoryData<string> Names() => [.. Families.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EveryDecompositionConverges(string family)
    {
        foreach (int n in Sizes)
        {
            Matrix a = Matrix.Build(n, n, (i, j) => Families[family](n, i, j)), q = Qr.Of(Random(n, n, false)).Q;
            CheckAll(a);
            CheckAll(new Complex(0.6, 0.8) * a);
            CheckAll((q * a).TimesAdjoint(q));
        }
    }

    [Fact]
    public void SparseIntegerMatricesConverge()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            int n = random.Next(2, 9);
            double Entry() => random.Next(3) == 0 ? random.Next(-1, 2) : 0;
            CheckAll(trial % 3 == 0
                ? Matrix.BuildComplex(n, n, (_, _) => new Complex(Entry(), Entry()))
                : Matrix.Build(n, n, (_, _) => Entry()));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    [InlineData(200)]
    public void ACyclicShiftHasTheRootsOfUnityHoweverItIsScaled(int n)
    {
        Matrix shift = Matrix.Build(n, n, (i, j) => Families["cyclic shift"](n, i, j));
        Complex[] roots = [.. Enumerable.Range(0, n).Select(k => Complex.FromPolarCoordinates(1, 2 * Math.PI * k / n))];
        SameSpectrum(roots, Eigenvalues.Of(shift), 1e-13);
        SameSpectrum(roots, Eigenvalues.Of(shift.AsComplex()), 1e-13);
        double[] d = [.. Enumerable.Range(0, n).Select(k => Math.Pow(10, 6 * Math.Sin(k * k)))];
        SameSpectrum(roots, Eigenvalues.Of(shift.Scaled(d, [.. d.Select(scale => 1 / scale)])), 1e-11);
    }

    [Fact]
    public void BalancingUndoesAScalingWithPowersOfTwo()
    {
        Matrix a = Random(12, 12, true);
        double[] skew = [.. Enumerable.Range(0, 12).Select(k => Math.Pow(10, 20 * Math.Sin(k)))];
        Matrix skewed = a.Scaled(skew, [.. skew.Select(scale => 1 / scale)]);
        Assert.All(Balancing.Scales(skewed), scale => Assert.True(double.IsPow2(scale)));
        Assert.InRange(Balancing.Balanced(skewed).FrobeniusNorm(), 0, 2 * a.FrobeniusNorm());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void TheSingularValuesOfAGradedMatrixAreRelativelyAccurate(int layout)
    {
        // Scaled orthonormal rows or columns have the scales as their singular values.
        const int N = 20;
        double[] scales = [.. Enumerable.Range(0, N)
            .Select(k => Math.Pow(10, -3.0 * (layout == 0 ? k : layout == 1 ? N - 1 - k : 7 * k % N)))];
        Matrix q = Qr.Of(Random(N, N, layout == 2)).Q;
        foreach (Matrix a in new[] { q.Scaled(null, scales), q.Scaled(scales, null) })
        {
            Assert.All(CheckSvd(a), (value, k) => Check.Relative(Math.Pow(10, -3.0 * k), value, 1e-11));
        }
    }

    private static void CheckAll(Matrix a)
    {
        CheckSchur(a);
        CheckSvd(a);
        CheckHermitian(a.HermitianPart());
        Complex trace = Enumerable.Range(0, a.Rows).Aggregate(Complex.Zero, (sum, k) => sum + a.At(k, k));
        Complex excess = Eigenvalues.Of(a).Aggregate(trace, (rest, value) => rest - value);
        Assert.InRange(excess.Magnitude, 0, Tolerance * a.Rows * a.FrobeniusNorm());
    }
}
