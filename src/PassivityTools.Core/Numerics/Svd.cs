namespace PassivityTools.Core.Numerics;

/// <summary>The singular value decomposition, with the values in descending order.</summary>
internal static class Svd
{
    /// <summary>Rows or columns that differ in size by more than this make a matrix graded.</summary>
    private const double Graded = 1e3;

    public static double[] Values(Matrix a) => Decompose(a, false).Values;

    /// <summary>The thin form a = U·diag(Values)·Vᴴ. U and V have orthonormal columns, whatever the rank.</summary>
    public static (Matrix U, double[] Values, Matrix V) Of(Matrix a) => Decompose(a, true);

    private static (Matrix U, double[] Values, Matrix V) Decompose(Matrix a, bool wantVectors)
    {
        if (a.Rows < a.Columns)
        {
            (Matrix left, double[] same, Matrix right) = Decompose(a.Adjoint(), wantVectors);
            return (right, same, left);
        }

        if (a.Columns == 0)
        {
            return (a, [], new Matrix(0, 0, a.IsComplex));
        }

        Matrix work = Guard.WorkingCopy(a, out double scale);
        IBackend backend = Backend.For(a, a.Columns);
        int[]? rows = LargestFirst(work, true), columns = LargestFirst(work, false);
        (Matrix u, double[] values, Matrix v) = rows is null && columns is null
            ? backend.DecomposeSingular(work, wantVectors)
            : DecomposeGraded(backend, work, rows, columns, wantVectors);
        return (u, Guard.Rescale(values, scale), v);
    }

    /// <summary>
    /// Reflections would drown the small singular values of a graded matrix. Sorting it and taking the R of its QR factorization
    /// gathers the grading on the diagonal, where it does no harm.
    /// </summary>
    private static (Matrix U, double[] Values, Matrix V) DecomposeGraded(
        IBackend backend, Matrix a, int[]? rows, int[]? columns, bool wantVectors)
    {
        (Matrix q, Matrix r) = Qr.Of(Permute(Permute(a, rows, false).Transpose(), columns, false).Transpose());
        (Matrix v, double[] values, Matrix u) = backend.DecomposeSingular(r.Adjoint(), wantVectors);
        return (wantVectors ? Permute(q * u, rows, true) : u, values, Permute(v, columns, true));
    }

    /// <summary>The rows or the columns in descending order of size; null unless they are graded.</summary>
    private static int[]? LargestFirst(Matrix a, bool rows)
    {
        double[] keys = new double[rows ? a.Rows : a.Columns];
        for (int j = 0, shift = a.Width - 1; j < a.Columns; j++)
        {
            Span<double> column = a.ColumnData(j);
            for (int k = 0; k < column.Length; k++)
            {
                keys[rows ? k >> shift : j] -= Math.Abs(column[k]);
            }
        }

        int[] order = Ordering.Sort(keys);
        return keys[0] < Graded * keys[^1] ? order : null;
    }

    /// <summary>Moves row order[i] to row i, or back.</summary>
    private static Matrix Permute(Matrix a, int[]? order, bool back)
    {
        if (order is null)
        {
            return a;
        }

        var result = new Matrix(a.Rows, a.Columns, a.IsComplex);
        for (int j = 0; j < a.Columns; j++)
        {
            for (int i = 0; i < a.Rows; i++)
            {
                result.Set(back ? order[i] : i, j, a.At(back ? i : order[i], j));
            }
        }

        return result;
    }
}
