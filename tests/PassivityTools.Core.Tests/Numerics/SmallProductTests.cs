using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Numerics;

public class SmallProductTests
{
    [Fact]
    public void EveryOrderGivesTheSumOfProducts()
    {
        var random = new Random(2);
        for (int m = 1; m <= 14; m++)
        {
            Matrix Draw() => Matrix.BuildComplex(m, m, (_, _) => new Complex(random.Next(-9, 9), random.Next(-9, 9)));
            (Matrix a, Matrix b) = (Draw(), Draw());
            Complex Entry(int i, int j) => Enumerable.Range(0, m).Aggregate(Complex.Zero, (sum, k) => sum + (a.At(i, k) * b.At(k, j)));
            Assert.Equal(0, (SmallProduct.Of(a, b) - Matrix.BuildComplex(m, m, Entry)).MaxAbs());
        }
    }
}
