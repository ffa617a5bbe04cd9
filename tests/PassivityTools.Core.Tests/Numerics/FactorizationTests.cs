using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Numerics.Samples;

namespace PassivityTools.Tests.Numerics;

/// <summary>Residuals of every factorization, at orders on both sides of the kernels' block sizes.</summary>
public class FactorizationTests
{
    private static readonly int[] Sizes = [0, 1, 2, 3, 4, 5, 8, 13, 17, 33, 50, 79, 131, 210];

    public static TheoryData<int, bool> Orders()
    {
        var data = new TheoryData<int, bool>();
        foreach (int n in Sizes)
        {
            data.Add(n, false);
            data.Add(n, true);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void LuSolvesRealAndComplexSystems(int n, bool isComplex)
    {
        Matrix a = Random(n, n, isComplex);
        var lu = new Lu(a);
        Assert.False(lu.IsSingular);
        foreach (Matrix b in new[] { Random(n, 1, false, 1), Random(n, 3, true, 1), Random(n, n + 2, isComplex, 1) })
        {
            Check.Close(b, a * lu.Solve(b), 1e-11);
            Check.Close(b, a.AdjointTimes(lu.SolveAdjoint(b)), 1e-11);
            Assert.Equal(isComplex || b.IsComplex, lu.Solve(b).IsComplex);
        }

        double exact = n == 0 ? 1 : 1 / (a.OneNorm() * lu.Inverse().OneNorm());
        Assert.InRange(lu.ReciprocalCondition(), exact * (1 - 1e-9), 4 * exact);
        Check.Close(Random(n, n, isComplex), a, 0);
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void CholeskyFactorsAndItsTrianglesSolve(int n, bool isComplex)
    {
        Matrix root = Random(n, n, isComplex), a = root.TimesAdjoint(root).PlusIdentity(1), l = Cholesky.Factor(a), u = l.Adjoint();
        ZeroBelow(u, 0);
        Check.Close(a, l * u, Tolerance);
        foreach (Matrix b in new[] { Random(n, 2, !isComplex, 1), Random(n, n + 1, isComplex, 1) })
        {
            Check.Close(b, l * Triangular.SolveLower(l, b), Tolerance);
            Check.Close(b, u * Triangular.SolveLower(l, b, adjoint: true), Tolerance);
            Check.Close(b, u * Triangular.SolveUpper(u, b), Tolerance);
            Check.Close(b, l * Triangular.SolveUpper(u, b, adjoint: true), Tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void QrAndSvdRebuildTallSquareAndWideMatrices(int n, bool isComplex)
    {
        foreach (Matrix a in new[] { Random(n, n, isComplex), Random(n + 7, n, isComplex), Random(n / 2, n, isComplex) })
        {
            (Matrix q, Matrix r) = Qr.Of(a);
            Orthonormal(q);
            ZeroBelow(r, 0);
            Check.Close(a, q * r, Tolerance);
            CheckSvd(a);
        }
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void HermitianEigenpairsHaveSmallResiduals(int n, bool isComplex) => CheckHermitian(Random(n, n, isComplex).HermitianPart());

    [Theory]
    [MemberData(nameof(Orders))]
    public void TheSchurFormIsSimilarToTheMatrix(int n, bool isComplex)
    {
        Matrix a = Random(n, n, isComplex);
        Complex[] values = CheckSchur(a);
        SameSpectrum(values, Eigenvalues.Of(a), 1e-11);
    }

    internal static double[] CheckSvd(Matrix a)
    {
        (Matrix u, double[] values, Matrix v) = Svd.Of(a);
        Assert.Equal(Math.Min(a.Rows, a.Columns), values.Length);
        Assert.Equal(values.Select(Math.Abs).OrderDescending(), values);
        Assert.Equal(a.IsComplex, u.IsComplex);
        Orthonormal(u);
        Orthonormal(v);
        Check.Close(a, u.Scaled(null, values).TimesAdjoint(v), Tolerance);
        Check.Close(Matrix.Diagonal(values), Matrix.Diagonal(Svd.Values(a)), Tolerance);
        Check.Relative(values.FirstOrDefault(), a.SpectralNorm(), Tolerance);
        return values;
    }

    internal static double[] CheckHermitian(Matrix a)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(a);
        Assert.Equal(values.Order(), values);
        Assert.Equal(a.IsComplex, vectors.IsComplex);
        Orthonormal(vectors);
        Check.Close(a, vectors.Scaled(null, values).TimesAdjoint(vectors), Tolerance);
        Check.Close(Matrix.Diagonal(values), Matrix.Diagonal(HermitianEigen.Values(a)), Tolerance);
        (double[] lowest, Matrix few) = HermitianEigen.Lowest(a, 3);
        double bound = Tolerance * a.FrobeniusNorm();
        Orthonormal(few);
        SameSpectrum(values.Take(3).Select(value => (Complex)value), [.. lowest.Select(value => (Complex)value)], bound);
        Assert.InRange(((a * few) - few.Scaled(null, lowest)).FrobeniusNorm(), 0, bound);
        return values;
    }

    internal static Complex[] CheckSchur(Matrix a)
    {
        (Matrix t, Matrix z, Complex[] values) = Schur.Of(a);
        Assert.Equal(a.IsComplex, t.IsComplex);
        Orthonormal(z);
        ZeroBelow(t, a.IsComplex ? 0 : 1);
        Check.Close(a, (z * t).TimesAdjoint(z), Tolerance);
        (t, z) = Schur.ToComplex(t, z);
        Orthonormal(z);
        ZeroBelow(t, 0);
        Check.Close(a, (z * t).TimesAdjoint(z), Tolerance);
        Assert.All(values, (value, k) => Assert.InRange((value - t.At(k, k)).Magnitude, 0, 1e-15 * value.Magnitude));
        return values;
    }
}
