using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Numerics.Managed;
using static PassivityTools.Tests.Numerics.Samples;

namespace PassivityTools.Tests.Numerics;

public class ProductTests
{
    [Theory]
    [InlineData(0, 3, 2)]
    [InlineData(3, 0, 2)]
    [InlineData(1, 1, 1)]
    [InlineData(5, 7, 3)]
    [InlineData(301, 45, 1)]
    [InlineData(1, 300, 47)]
    [InlineData(24, 32, 8)]
    [InlineData(197, 261, 9)]
    [InlineData(67, 70, 131)]
    public void EveryFormOfTheProductMatchesTheDefinition(int rows, int depth, int columns)
    {
        for (int types = 0; types < 4; types++)
        {
            Matrix a = Random(rows, depth, types % 2 == 1), b = Random(depth, columns, types >= 2, 1), expected = PlainProduct(a, b);
            foreach (Matrix product in new[] { a * b, a.Adjoint().AdjointTimes(b), a.TimesAdjoint(b.Adjoint()) })
            {
                Check.Close(expected, product, 1e-14);
                Assert.Equal(types > 0, product.IsComplex);
            }
        }
    }

    [Theory]
    [InlineData(3000, 40, 61)]
    [InlineData(211, 300, 333)]
    public void AProductCutForThreadsActsAsItsFactorsDo(int rows, int depth, int columns)
    {
        Matrix a = Random(rows, depth, true), b = Random(depth, columns, true, 1), x = Random(columns, 1, true, 2);
        foreach (Matrix product in new[] { a * b, a.Adjoint().AdjointTimes(b), a.TimesAdjoint(b.Adjoint()) })
        {
            Check.Close(PlainProduct(a, PlainProduct(b, x)), PlainProduct(product, x), 1e-14);
        }
    }

    [Fact]
    public void NaNSpreadsOnlyToItsOwnRow()
    {
        Matrix a = Random(50, 50, false), b = Random(50, 50, false, 1), expected = a * b;
        a.Set(49, 3, double.NaN);
        Assert.True(double.IsNaN((a * b).At(49, 0).Real));
        Check.Close(expected.RowRange(0, 49), (a * b).RowRange(0, 49), 0);
        Check.Close(PlainProduct(b, b), b * b, 1e-14);
    }

    [Fact]
    public void ShapesThatDisagreeAreRefused() => Assert.Throws<ArgumentException>(() => Random(2, 3, false) * Random(2, 3, false));

    [Fact]
    public void ThreadsDoEachPieceOnceAndPassOnAFailure()
    {
        int[] visits = new int[1000];
        Threads.For(visits.Length, 8, 7, (first, count) =>
        {
            for (int k = first; k < first + count; k++)
            {
                Interlocked.Increment(ref visits[k]);
            }
        });
        Assert.All(visits, count => Assert.Equal(1, count));
        Assert.Throws<TimeoutException>(() => Threads.For(100, 1, 10, (_, _) => throw new TimeoutException()));
    }

    [Fact]
    public void ARecyclerReusesOnlyWhatDidNotSurvive()
    {
        Matrix a = Random(120, 120, false), expected = a * a, survivor, dead;
        using (var recycler = new Recycler())
        {
            (survivor, dead) = (a * a, a + a);
            recycler.KeepOnly(survivor);
            Matrix reborn = new(120, 120), fresh = a.Copy();
            Assert.Same(dead.Storage, reborn.Storage);
            Assert.Equal(0, reborn.MaxAbs());
            recycler.KeepOnly(survivor, fresh);
        }

        Assert.NotSame(dead.Storage, a.Copy().Storage);
        Check.Close(expected, survivor, 0);
    }

    [Fact]
    public void AnInnerRecyclerLeavesTheOuterOnesMatricesAlone()
    {
        Matrix a = Random(120, 120, false), first, second;
        using var outer = new Recycler();
        first = a.Copy();
        using (var inner = new Recycler())
        {
            second = a.Copy();
            inner.KeepOnly(second);
        }

        Matrix third = a + a;
        Check.Close(a, first, 0);
        Check.Close(a, second, 0);
        outer.KeepOnly(first, third);
        Assert.Same(second.Storage, a.Copy().Storage);
    }

    [Fact]
    public void TheTextOfASmallMatrixReadsBackExactly()
    {
        Assert.Equal("[1 2-0.5i; 3 4+2i]", Matrix.FromRows([[1, 2], [3, 4]], [[0, -0.5], [0, 2]]).ToString());
        Assert.Equal("20 x 30 matrix", new Matrix(20, 30).ToString());
        Matrix a = 1e-7 * Random(4, 3, true);
        Check.Close(a, MatrixText.Parse(a.ToString(), "A"), 0);
    }
}
