namespace PassivityTools;

public sealed partial class Matrix
{
    /// <summary>The entries in the given rows and columns, in that order.</summary>
    internal Matrix Select(int[] rows, int[] columns)
    {
        var result = new Matrix(rows.Length, columns.Length, IsComplex);
        for (int j = 0, width = Width; j < columns.Length; j++)
        {
            Span<double> source = ColumnData(columns[j]), target = result.ColumnData(j);
            for (int k = 0; k < target.Length; k++)
            {
                target[k] = source[width == 1 ? rows[k] : (2 * rows[k / 2]) + (k % 2)];
            }
        }

        return result;
    }
}
