using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Numerics;

public class ExtendedTests
{
    [Fact]
    public void ArithmeticKeepsThirtyDigits()
    {
        Extended third = 1 / (Extended)3, z = new Complex(2, -7);
        Assert.Equal(Math.ScaleB(1.0 / 3, -54), third.Real.Low, 1e-32);
        Assert.InRange(((z.Sqrt() * z.Sqrt()) - z).Size + ((z / third) - (3 * z)).Size, 0, 1e-29);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void TheSchurFormHasWilkinsonsRootsToTheLastDigit(double real, double imaginary)
    {
        // The coefficients of (x − w)(x − 2w)…(x − 17w) are exact in doubles, and LAPACK finds its middle roots to four digits.
        var unit = new Complex(real, imaginary);
        var p = Enumerable.Range(1, 17).Aggregate(
            new Complex[] { 1 }, (q, k) => [.. q.Append(0).Zip(q.Prepend(0), (high, low) => high - (k * unit * low))]);
        var s = ExtendedMatrix.Of(Balancing.Balanced(Matrix.BuildComplex(17, 17, (i, j) => i == 0 ? -p[j + 1] : i == j + 1 ? 1 : 0)));
        ExtendedSchur.Reduce(s, 17);
        Assert.All(
            Enumerable.Range(0, 17).Select(k => s[k][k].Rounded / unit).OrderBy(root => root.Real),
            (root, k) => Assert.InRange((root - (k + 1)).Magnitude, 0, 4e-15));
    }
}
