using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Numerics;

/// <summary>Which part of a square matrix is a triangular factor. The rest is never read.</summary>
internal enum Triangle
{
    Lower,
    UnitLower,
    Upper,
}

/// <summary>
/// The seam: all O(n³) work. The matrices of one call are not empty, agree in shape, and are all real or all complex.
/// Those given to an iteration are finite and well within range. Arguments are overwritten; the callers make the copies.
/// </summary>
internal interface IBackend
{
    /// <summary>Fills the zero matrix <paramref name="product"/>.</summary>
    void Multiply(Matrix a, bool adjointA, Matrix b, bool adjointB, Matrix product);

    /// <summary>Leaves L and U in a. Step k exchanged rows k and pivots[k]. A zero pivot is passed over.</summary>
    void FactorLu(Matrix a, int[] pivots);

    /// <summary>Replaces the lower triangle with L; false unless a is positive definite.</summary>
    bool FactorCholesky(Matrix a);

    void SolveTriangular(Matrix t, Triangle triangle, bool adjoint, Matrix b);

    /// <summary>Leaves R in the upper triangle and returns the thin Q.</summary>
    Matrix FactorQr(Matrix a);

    /// <summary>Leaves H on and above the subdiagonal, and returns Q if it is wanted.</summary>
    Matrix? ReduceToHessenberg(Matrix a, bool wantQ);

    /// <summary>The eigenvalues of a Hessenberg matrix. Given z, it leaves the Schur form in h and multiplies z by the vectors.</summary>
    Complex[] ReduceToSchur(Matrix h, Matrix? z);

    /// <summary>From the lower triangle, all eigenvalues in ascending order if count is 0, or else the lowest count eigenpairs.</summary>
    (double[] Values, Matrix Vectors) DiagonalizeHermitian(Matrix a, int count);

    /// <summary>The thin SVD of a matrix with no more columns than rows. U and V are empty unless wanted.</summary>
    (Matrix U, double[] Values, Matrix V) DecomposeSingular(Matrix a, bool wantVectors);
}
