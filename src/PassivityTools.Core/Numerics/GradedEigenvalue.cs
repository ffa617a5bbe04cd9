namespace PassivityTools.Core.Numerics;

/// <summary>The least eigenvalue of a Hermitian matrix whose rows may be in very different units.</summary>
internal static class GradedEigenvalue
{
    /// <summary>An eigenvalue above this share of the largest entry has twelve digits from a plain solve.</summary>
    private const double PlainShare = 1e-4;

    /// <summary>
    /// A plain solve errs by ε‖W‖, which may swamp the answer. A Cholesky factor of W − σI is blind to the scaling, and for σ just below
    /// the eigenvalue, that stands out in the inverse.
    /// </summary>
    public static double Least(Matrix w)
    {
        double estimate = HermitianEigen.Values(w)[0], size = w.MaxAbs();
        if (Math.Abs(estimate) >= PlainShare * size)
        {
            return estimate;
        }

        for (double gap = 4 * Precision.Epsilon * size; gap > 0 && gap < size; gap *= 10)
        {
            if (Cholesky.Factor(w.PlusIdentity(gap - estimate)) is { } factor)
            {
                Matrix inverse = Triangular.SolveLower(factor, Matrix.Identity(w.Rows));
                return estimate - gap + (1 / HermitianEigen.Values(inverse.AdjointTimes(inverse))[^1]);
            }
        }

        return estimate;
    }
}
