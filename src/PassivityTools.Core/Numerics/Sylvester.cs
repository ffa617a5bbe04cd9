namespace PassivityTools.Core.Numerics;

/// <summary>
/// Solves AX − XB = C for A and B in Schur form, by halving the larger of them, so that the work lies in matrix products. The error grows
/// as their eigenvalues draw near, and a shared eigenvalue gives entries that are not finite.
/// </summary>
internal static class Sylvester
{
    public static Matrix Solve(Matrix a, Matrix b, Matrix c)
    {
        int p = a.Rows, q = b.Rows;
        if (p == 0 || q == 0)
        {
            return c;
        }

        if (p <= 2 && q <= 2)
        {
            return SolveSmall(a, b, c);
        }

        ComputeContext.ThrowIfCancelled();
        if (p >= q)
        {
            int k = Middle(a), rest = p - k;
            Matrix lower = Solve(a.Block(k, rest, k, rest), b, c.RowRange(k, rest));
            return Matrix.Stack(Solve(a.Block(0, k, 0, k), b, c.RowRange(0, k) - (a.Block(0, k, k, rest) * lower)), lower);
        }
        else
        {
            int k = Middle(b), rest = q - k;
            Matrix left = Solve(a, b.Block(0, k, 0, k), c.ColumnRange(0, k));
            return Matrix.Beside(left, Solve(a, b.Block(k, rest, k, rest), c.ColumnRange(k, rest) + (left * b.Block(0, k, k, rest))));
        }
    }

    /// <summary>A row near the middle that cuts no 2×2 block.</summary>
    public static int Middle(Matrix t) => t.Rows / 2 is var k && t.At(k, k - 1) == 0 ? k : k + 1;

    /// <summary>(I ⊗ A − Bᵀ ⊗ I)·vec X = vec C.</summary>
    private static Matrix SolveSmall(Matrix a, Matrix b, Matrix c)
    {
        int p = a.Rows, size = p * b.Rows;
        var kronecker = new Matrix(size, size, a.IsComplex || b.IsComplex);
        for (int j = 0; j < size; j++)
        {
            for (int i = 0; i < size; i++)
            {
                kronecker.Set(i, j, (i / p == j / p ? a.At(i % p, j % p) : 0) - (i % p == j % p ? b.At(j / p, i / p) : 0));
            }
        }

        Matrix x = new Lu(kronecker).Solve(new Matrix(size, 1, c.IsComplex, c.Data.ToArray()));
        return new Matrix(p, b.Rows, x.IsComplex, x.Data.ToArray());
    }
}
