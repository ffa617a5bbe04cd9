using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Numerics;

/// <summary>Ascending eigenvalues and orthonormal eigenvectors of a Hermitian matrix. It reads the lower triangle.</summary>
internal static class HermitianEigen
{
    public static double[] Values(Matrix a) => Solve(a, 0).Values;

    public static (double[] Values, Matrix Vectors) Of(Matrix a) => Solve(a, a.Rows);

    /// <summary>The lowest <paramref name="count"/> eigenpairs, or all if there are fewer.</summary>
    public static (double[] Values, Matrix Vectors) Lowest(Matrix a, int count) =>
        count <= 0 ? ([], new Matrix(a.Rows, 0, a.IsComplex)) : Solve(a, Math.Min(count, a.Rows));

    private static (double[] Values, Matrix Vectors) Solve(Matrix a, int count)
    {
        if (Guard.Order(a) == 0)
        {
            return ([], a);
        }

        // A few eigenvectors cost the managed side little more than its Hessenberg reduction, where LAPACK would find them all.
        IBackend backend = count > 0 && 8 * count <= a.Rows ? Backend.ForSchur(a) : Backend.For(a, a.Rows);
        (double[] values, Matrix vectors) = backend.DiagonalizeHermitian(Guard.WorkingCopy(a, out double scale), count);
        return (Guard.Rescale(values, scale), vectors);
    }
}
