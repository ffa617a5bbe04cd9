using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.NumPy;

/// <summary>The one matrix in an archive of scipy.sparse.save_npz, in the layouts csr, csc, coo, dia and bsr.</summary>
internal static class SparseArchive
{
    public static bool IsIn(Scope arrays) =>
        arrays.HasExactly("format") && arrays.HasExactly("shape") && arrays.HasExactly("data") && !arrays.Has("A");

    /// <param name="name">Of the matrix.</param>
    /// <param name="arrays">The archive's content.</param>
    /// <param name="readBlocks">Gives the array of three dimensions that bsr has for its data: its shape, and its entries by rows.</param>
    public static Variable Read(string name, Scope arrays, Func<(long[] Shape, Matrix Entries)> readBlocks)
    {
        string layout = arrays.Resolve("format").Variable.Text?.Invoke() ?? "";
        return List("shape").Data is [var height, var width]
            ? Variable.Array(name, [(long)height, (long)width], Fill)
            : throw FileErrors.Unreadable($"The sparse array {name} does not have two dimensions. Save it as a row or a column.");

        Matrix List(string part) => arrays.Resolve(part).Variable.ReadList();

        Matrix Fill(int rows, int columns) => layout switch
        {
            "csc" => SparseEntries.FromColumns(name, rows, columns, List("indptr").Data, List("indices").Data, Column(List("data"))),
            "csr" => SparseEntries.FromColumns(name, columns, rows, List("indptr").Data, List("indices").Data, Column(List("data")))
                .Transpose(),
            "coo" => FromCoordinates(
                name, rows, columns, arrays.Has("coords") ? List("coords").Transpose() : Pairs(List("row"), List("col")), List("data")),
            "dia" => FromDiagonals(name, rows, columns, List("offsets").Data, List("data")),
            "bsr" => FromBlocks(name, rows, columns, List("indptr").Data, List("indices").Data, readBlocks()),
            _ => throw FileErrors.Unreadable($"{name} has the unknown sparse layout '{FileErrors.Shorten(layout)}'. Save it as csr."),
        };

        Matrix Column(Matrix list) => list.Columns == 1 ? list : throw Misfit(name);

        Matrix Pairs(Matrix row, Matrix column) => row.Rows == column.Rows ? Matrix.Beside(row, column) : throw Misfit(name);
    }

    private static Matrix FromCoordinates(string name, int rows, int columns, Matrix places, Matrix values)
    {
        bool fits = places.Rows == values.Rows && places.Columns == 2 && values.Columns == 1;
        Matrix matrix = fits ? new Matrix(rows, columns, values.IsComplex) : throw Misfit(name);
        for (int k = 0; k < values.Rows; k++)
        {
            SparseEntries.Add(matrix, name, places.At(k, 0).Real, places.At(k, 1).Real, values.At(k, 0));
        }

        return matrix;
    }

    /// <summary>Row k of the values is the diagonal at offset k, with each entry in its own column.</summary>
    private static Matrix FromDiagonals(string name, int rows, int columns, Span<double> offsets, Matrix values)
    {
        Matrix matrix = offsets.Length == values.Rows ? new Matrix(rows, columns, values.IsComplex) : throw Misfit(name);
        for (int k = 0; k < offsets.Length; k++)
        {
            for (int j = 0; j < Math.Min(columns, values.Columns); j++)
            {
                if (j - offsets[k] >= 0 && j - offsets[k] < rows)
                {
                    SparseEntries.Add(matrix, name, j - offsets[k], j, values.At(k, j));
                }
            }
        }

        return matrix;
    }

    private static Matrix FromBlocks(
        string name, int rows, int columns, Span<double> starts, Span<double> blockColumns, (long[] Shape, Matrix Entries) blocks)
    {
        if (blocks.Shape is not [var count, > 0 and var height, > 0 and var width] || starts.Length != (rows / height) + 1
            || !SparseEntries.AreStarts(starts, (int)Math.Min(count, blockColumns.Length)))
        {
            throw Misfit(name);
        }

        var matrix = new Matrix(rows, columns, blocks.Entries.IsComplex);
        for (int band = 0, entry = 0; band < starts.Length - 1; band++)
        {
            for (int block = (int)starts[band]; block < starts[band + 1]; block++)
            {
                for (long k = 0; k < height * width; k++)
                {
                    (double row, double column) = ((band * height) + (k / width), (blockColumns[block] * width) + (k % width));
                    SparseEntries.Add(matrix, name, row, column, blocks.Entries.At(entry++, 0));
                }
            }
        }

        return matrix;
    }

    private static PassivityException Misfit(string name) =>
        FileErrors.Damaged($"the indices of the sparse matrix {name} do not fit its entries");
}
