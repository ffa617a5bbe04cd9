using MathNet.Numerics.LinearAlgebra;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>Each operation of the seam on a random real matrix: the managed kernels, LAPACK, and the nearest that MathNet has.</summary>
internal static class Kernels
{
    public static void Print(IEnumerable<int> orders) => Report.Table(
        ["Operation", "Order", "Managed, ms", "LAPACK, ms", "MathNet, ms"], orders.SelectMany(Rows));

    private static IEnumerable<string[]> Rows(int n)
    {
        Matrix a = RandomModels.Gaussian(new Random(n), n, n), definite = a.TimesAdjoint(a).HermitianPart().PlusIdentity(1);
        Matrix<double> theirs = CreateMatrix.DenseOfRowArrays(a.Real), theirDefinite = CreateMatrix.DenseOfRowArrays(definite.Real);
        (string Name, Action<IBackend> Seam, Action? MathNet)[] operations =
        [
            ("Product", side => side.Multiply(a, false, a, false, new Matrix(n, n)), () => theirs.Multiply(theirs)),
            ("LU", side => side.FactorLu(a.Copy(), new int[n]), () => theirs.LU()),
            ("Cholesky", side => side.FactorCholesky(definite.Copy()), () => theirDefinite.Cholesky()),
            ("Triangular solve", side => side.SolveTriangular(definite, Triangle.Lower, false, a.Copy()), null),
            ("QR", side => side.FactorQr(a.Copy()), () => theirs.QR()),
            ("Eigenvalues", side => ReduceToSchur(side, a.Copy(), false), () => theirs.Evd(Symmetricity.Asymmetric)),
            ("Schur form", side => ReduceToSchur(side, a.Copy(), true), null),
            ("Symmetric eigenvectors", side => side.DiagonalizeHermitian(definite.Copy(), n),
                () => theirDefinite.Evd(Symmetricity.Symmetric)),
            ("SVD", side => side.DecomposeSingular(a.Copy(), true), () => theirs.Svd()),
        ];
        IBackend? lapack = Backend.Lapack();
        return operations.Select(operation => new[]
        {
            operation.Name, $"{n}", Milliseconds(() => operation.Seam(Backend.Managed(a))),
            Milliseconds(lapack is null ? null : () => operation.Seam(lapack)), Milliseconds(operation.MathNet),
        });
    }

    private static void ReduceToSchur(IBackend side, Matrix a, bool wantVectors)
    {
        Matrix? z = side.ReduceToHessenberg(a, wantVectors);
        side.ReduceToSchur(a.ClearBelow(1), z);
    }

    private static string Milliseconds(Action? work) => Report.Figure(work is null ? double.NaN : 1000 * Timing.Best(work, 1));
}
