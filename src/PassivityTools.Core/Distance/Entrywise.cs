using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>Operations on single entries and columns that the distances need.</summary>
internal static class Entrywise
{
    public static int[] Indices(int count) => [.. Enumerable.Range(0, count)];

    public static double[] ColumnNorms(this Matrix matrix) => [.. Indices(matrix.Columns).Select(k => matrix.Column(k).FrobeniusNorm())];

    /// <summary>Re leftₖᴴrightₖ for each column k of two matrices that are both real or both complex.</summary>
    public static double[] ColumnDots(Matrix left, Matrix right) =>
        [.. Indices(left.Columns).Select(k => Spans.Dot(left.ColumnData(k), right.ColumnData(k)))];

    /// <summary>The product entry by entry.</summary>
    public static Matrix EntrywiseTimes(this Matrix left, Matrix right) => right.IsComplex
        ? Matrix.BuildComplex(left.Rows, left.Columns, (i, j) => left.At(i, j) * right.At(i, j))
        : left.Copy().WeighInPlace(right);

    public static double Trace(this Matrix hermitian) => Enumerable.Range(0, hermitian.Rows).Sum(i => hermitian.At(i, i).Real);

    /// <summary>Multiplies each entry by its real weight. Only for a matrix that the caller has just created.</summary>
    public static Matrix WeighInPlace(this Matrix matrix, Matrix weights)
    {
        Span<double> entries = matrix.Data, factors = weights.Data;
        for (int k = 0, shift = matrix.Width - 1; k < entries.Length; k++)
        {
            entries[k] *= factors[k >> shift];
        }

        return matrix;
    }
}
