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
}
