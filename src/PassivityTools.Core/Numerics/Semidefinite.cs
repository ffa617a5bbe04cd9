namespace PassivityTools.Core.Numerics;

internal static class Semidefinite
{
    /// <summary>F with orthogonal columns, for which FFᴴ is the part of a Hermitian matrix with eigenvalues above the floor.</summary>
    public static Matrix Factor(Matrix hermitian, double floor)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(hermitian);
        double[] roots = [.. values.Where(value => value > floor).Select(Math.Sqrt)];
        return vectors.ColumnRange(values.Length - roots.Length, roots.Length).Scaled(null, roots);
    }

    /// <summary>The same with a floor that is relative to a unit diagonal, so that a row in small units counts in full.</summary>
    public static Matrix ScaledFactor(Matrix hermitian, double floor)
    {
        double[] roots = [.. Enumerable.Range(0, hermitian.Rows).Select(k => Math.Sqrt(Math.Max(0, hermitian.At(k, k).Real)))];
        double[] scales = Array.ConvertAll(roots, root => root > 0 ? 1 / root : 0);
        return Factor(hermitian.Scaled(scales, scales), floor).Scaled(roots, null);
    }

    /// <summary>
    /// Y and Z that together are a basis, with YᴴMY = I and MZ = 0, from a Cholesky factorization that passes over the pivots that cancel
    /// to below a share of their diagonal entry. Unlike eigenvectors, they keep the sparsity and the grading of M.
    /// </summary>
    public static (Matrix Range, Matrix Kernel) SplitBasis(Matrix m, double cancellation)
    {
        int n = m.Rows;
        Matrix rest = m.AsComplex().Copy(), basis = Matrix.Identity(n).AsComplex();
        List<int> open = [.. Enumerable.Range(0, n)], pivots = [];
        double Share(int k) => m.At(k, k).Real > 0 ? rest.At(k, k).Real / m.At(k, k).Real : 0;
        double[] weights = [.. Enumerable.Repeat(1.0, n)];
        while (open.Count > 0 && open.MaxBy(Share) is var pivot && Share(pivot) > cancellation)
        {
            ComputeContext.ThrowIfCancelled();
            open.Remove(pivot);
            pivots.Add(pivot);
            double diagonal = rest.At(pivot, pivot).Real;
            weights[pivot] = 1 / Math.Sqrt(diagonal);
            foreach (int j in open.Where(j => rest.At(j, pivot) != 0))
            {
                Complex factor = -Complex.Conjugate(rest.At(j, pivot)) / diagonal;
                Spans.AddMultiple(factor, rest.ComplexData.Slice(pivot * n, n), rest.ComplexData.Slice(j * n, n));
                Spans.AddMultiple(factor, basis.ComplexData.Slice(pivot * n, n), basis.ComplexData.Slice(j * n, n));
            }
        }

        int[] all = [.. Enumerable.Range(0, n)];
        basis = basis.RealIfPossible().Scaled(null, weights);
        return (basis.Select(all, [.. pivots.Order()]), basis.Select(all, [.. open]));
    }
}
