using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Numerics.Samples;

namespace PassivityTools.Tests.Numerics;

/// <summary>Bad matrices, cancellation and concurrent callers. Order 3 is always managed; order 90 may go to LAPACK.</summary>
public class RobustnessTests
{
    private static readonly Func<Matrix, object>[] Decompositions =
    [
        a => Schur.Of(a), Eigenvalues.Of, a => Qr.Of(a),
        a => Svd.Of(a), Svd.Values, a => HermitianEigen.Of(a), HermitianEigen.Values, a => HermitianEigen.Lowest(a, 1),
    ];

    [Theory]
    [InlineData(3, double.NaN)]
    [InlineData(3, double.PositiveInfinity)]
    [InlineData(90, double.NaN)]
    [InlineData(90, double.NegativeInfinity)]
    public void AnEntryThatIsNotFiniteIsAnErrorAndNeverAHang(int n, double entry)
    {
        Matrix a = Random(n, n, false).PlusIdentity(n);
        a.Set(2, 1, entry);
        Assert.All(Decompositions, decompose => Check.Fails(PassivityError.NotConverged, () => decompose(a), "NaN or infinity"));
        Assert.True(new Lu(a).IsSingular);
        Assert.Null(Cholesky.Factor(a));
        Assert.Equal(Math.Abs(entry), a.SpectralNorm());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(90)]
    public void SingularAndIndefiniteMatricesAreRecognized(int n)
    {
        var lu = new Lu(Matrix.Build(n, n, (i, j) => j + 1));
        Assert.True(lu.IsSingular);
        Assert.Equal(0, lu.ReciprocalCondition());
        Assert.False(lu.Solve(Random(n, 1, true)).IsFinite());
        Assert.Null(Cholesky.Factor(Matrix.Build(n, n, (i, j) => 1)));
        Assert.Null(Cholesky.Factor(Matrix.Build(n, n, (i, j) => i != j ? 0 : i < n - 1 ? 1 : -1e-300)));
    }

    [Fact]
    public void TheConditionOfAHilbertMatrixIsFound() =>
        Check.Relative(1 / 943656.0, new Lu(Matrix.Build(5, 5, (i, j) => 1.0 / (i + j + 1))).ReciprocalCondition(), 1e-9);

    [Fact]
    public void CancellationStopsEveryOperation()
    {
        Matrix a = Random(90, 90, false);
        using (new ComputeContext { Cancellation = new CancellationToken(canceled: true) }.Enter())
        {
            Func<Matrix, object>[] operations =
                [.. Decompositions, m => m * m, m => new Lu(m), Cholesky.Factor, m => Triangular.SolveLower(m, m)];
            Assert.All(operations, operation => Assert.Throws<OperationCanceledException>(() => operation(a)));
        }
    }

    [Fact]
    public void CancellationReachesARunningIteration()
    {
        Matrix a = Random(1500, 1500, false);
        using var source = new CancellationTokenSource();
        var canceller = new Thread(() =>
        {
            Thread.Sleep(30);
            source.Cancel();
        });
        using (new ComputeContext { Cancellation = source.Token }.Enter())
        {
            canceller.Start();
            Assert.Throws<OperationCanceledException>(() => Backend.Managed(a).ReduceToSchur(a.ClearBelow(1), Matrix.Identity(a.Rows)));
        }

        canceller.Join();
    }

    [Fact]
    public void ConcurrentCallersGetExactlyWhatOneCallerGets()
    {
        Matrix a = Random(190, 190, false);
        Matrix Work() => Matrix.Beside(a * a, new Lu(a).Inverse(), Schur.Of(a).T, HermitianEigen.Of(a).Vectors, Qr.Of(a).Q);
        Matrix expected = Work();
        var results = new Matrix[20];
        Thread[] threads = [.. Enumerable.Range(0, results.Length).Select(k => new Thread(() => results[k] = Work()))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.All(results, result => Check.Close(expected, result, 0));
    }
}
