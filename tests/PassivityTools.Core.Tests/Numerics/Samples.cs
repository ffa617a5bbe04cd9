namespace PassivityTools.Tests.Numerics;

/// <summary>Seeded matrices, and checks that share no code with the back ends.</summary>
internal static class Samples
{
    public const double Tolerance = 5e-14;

    public static Matrix Random(int rows, int columns, bool isComplex, int seed = 0)
    {
        var random = new Random((seed * 7919) + (rows * 31) + columns);
        double Next() => (2 * random.NextDouble()) - 1;
        return isComplex
            ? Matrix.BuildComplex(rows, columns, (_, _) => new Complex(Next(), Next()))
            : Matrix.Build(rows, columns, (_, _) => Next());
    }

    public static Matrix PlainProduct(Matrix a, Matrix b) => Matrix.BuildComplex(a.Rows, b.Columns, (i, j) =>
    {
        Complex sum = 0;
        for (int k = 0; k < a.Columns; k++)
        {
            sum += a.At(i, k) * b.At(k, j);
        }

        return sum;
    });

    public static void Orthonormal(Matrix q) => Check.Close(Matrix.Identity(q.Columns), q.AdjointTimes(q), Tolerance);

    public static void ZeroBelow(Matrix a, int subdiagonals) => Assert.Equal(0, (a - a.Copy().ClearBelow(subdiagonals)).MaxAbs());

    /// <summary>Pairs each expected value with the nearest unused actual one.</summary>
    public static void SameSpectrum(IEnumerable<Complex> expected, Complex[] actual, double tolerance)
    {
        var unused = actual.ToList();
        foreach (Complex value in expected)
        {
            Complex nearest = unused.MinBy(other => (other - value).Magnitude);
            Assert.True((nearest - value).Magnitude <= tolerance, $"Expected {value}; the nearest is {nearest}.");
            unused.Remove(nearest);
        }

        Assert.Empty(unused);
    }
}
