using static System.FormattableString;

namespace PassivityTools.Core.Formats.Common;

/// <summary>Turns the sparse layouts of files into dense matrices.</summary>
internal static class SparseEntries
{
    /// <summary>Adds to the entry at indices that count from 0, so that repeated entries sum.</summary>
    public static void Add(Matrix matrix, string name, double row, double column, Complex value)
    {
        if (!IsIndex(row, matrix.Rows) || !IsIndex(column, matrix.Columns))
        {
            throw FileErrors.Damaged(
                Invariant($"{name} is {matrix.Rows} x {matrix.Columns}, but has an entry at ({row + 1}, {column + 1})"));
        }

        Complex old = matrix.At((int)row, (int)column);
        matrix.Set((int)row, (int)column, old == 0 ? value : old + value);
    }

    /// <summary>Compressed columns: column j has the entries from starts[j] up to starts[j + 1].</summary>
    public static Matrix FromColumns(string name, int rows, int columns, Span<double> starts, Span<double> rowIndices, Matrix values)
    {
        Matrix matrix = starts.Length == columns + 1 && AreStarts(starts, Math.Min(rowIndices.Length, values.Rows))
            ? new Matrix(rows, columns, values.IsComplex)
            : throw FileErrors.Damaged($"the index of the sparse matrix {name} does not fit its entries");
        for (int j = 0; j < columns; j++)
        {
            for (int k = (int)starts[j]; k < starts[j + 1]; k++)
            {
                Add(matrix, name, rowIndices[k], j, values.At(k, 0));
            }
        }

        return matrix;
    }

    /// <summary>Whether these are whole numbers that rise from 0 and stay within the entries that are stored.</summary>
    public static bool AreStarts(Span<double> starts, int stored)
    {
        bool isSound = starts is [0, ..];
        for (int k = 1; isSound && k < starts.Length; k++)
        {
            isSound = IsIndex(starts[k], stored + 1) && starts[k - 1] <= starts[k];
        }

        return isSound;
    }

    private static bool IsIndex(double index, int count) => index >= 0 && index < count && double.IsInteger(index);
}
