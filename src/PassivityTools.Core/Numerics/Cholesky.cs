namespace PassivityTools.Core.Numerics;

internal static class Cholesky
{
    /// <summary>The lower triangular L with a = LLᴴ, from the lower triangle of a; null unless a is finite and positive definite.</summary>
    public static Matrix? Factor(Matrix a)
    {
        int n = Guard.Order(a);
        Matrix l = a.Copy();
        if (!a.IsFinite() || (n > 0 && !Backend.ForProduct(a, n).FactorCholesky(l)))
        {
            return null;
        }

        for (int j = 1; j < n; j++)
        {
            l.ColumnData(j)[..(j * l.Width)].Clear();
        }

        // Some libraries let the NaN of an overflow pass for a positive pivot.
        return l.IsFinite() ? l : null;
    }
}
