namespace PassivityTools;

// Cutting matrices up and joining them.
public sealed partial class Matrix
{
    /// <summary>Joins rows of blocks. Null is a zero block; every block row and column needs one block that is not null.</summary>
    internal static Matrix FromBlocks(params Matrix?[][] blocks)
    {
        int[] heights = new int[blocks.Length], widths = new int[blocks[0].Length];
        int rows = 0, columns = 0;
        bool isComplex = false;
        for (int i = 0; i < heights.Length; i++)
        {
            for (int j = 0; j < widths.Length; j++)
            {
                if (blocks[i][j] is { } block)
                {
                    rows += block.Rows - heights[i];
                    columns += block.Columns - widths[j];
                    (heights[i], widths[j]) = (block.Rows, block.Columns);
                    isComplex |= block.IsComplex;
                }
            }
        }

        var result = new Matrix(rows, columns, isComplex);
        for (int i = 0, row = 0; i < heights.Length; row += heights[i++])
        {
            for (int j = 0, column = 0; j < widths.Length; column += widths[j++])
            {
                if (blocks[i][j] is { } block)
                {
                    RequireShape(block, heights[i], widths[j]);
                    result.SetBlock(row, column, block);
                }
            }
        }

        return result;
    }

    internal static Matrix Beside(params Matrix[] blocks) => FromBlocks([blocks]);

    internal static Matrix Stack(params Matrix[] blocks) => FromBlocks(Array.ConvertAll(blocks, block => new Matrix?[] { block }));

    internal Matrix Block(int row, int rows, int column, int columns)
    {
        var result = new Matrix(rows, columns, IsComplex);
        for (int j = 0; j < columns; j++)
        {
            ColumnData(column + j).Slice(row * Width, rows * Width).CopyTo(result.ColumnData(j));
        }

        return result;
    }

    internal Matrix RowRange(int first, int count) => Block(first, count, 0, Columns);

    internal Matrix ColumnRange(int first, int count) => Block(0, Rows, first, count);

    internal Matrix Column(int column) => ColumnRange(column, 1);

    /// <summary>Only for a matrix that the caller has just created, and that is complex if the block is.</summary>
    internal void SetBlock(int row, int column, Matrix block)
    {
        if (block.IsComplex && !IsComplex)
        {
            throw new InvalidOperationException("A complex block does not fit in a real matrix.");
        }

        Matrix source = IsComplex ? block.AsComplex() : block;
        for (int j = 0; j < block.Columns; j++)
        {
            source.ColumnData(j).CopyTo(ColumnData(column + j)[(row * Width)..]);
        }
    }

    /// <summary>Only for a matrix that the caller has just created: zeroes all below the given number of subdiagonals.</summary>
    internal Matrix ClearBelow(int subdiagonals)
    {
        for (int j = 0; j < Math.Min(Columns, Rows - subdiagonals); j++)
        {
            ColumnData(j)[((j + subdiagonals + 1) * Width)..].Clear();
        }

        return this;
    }

    private static void RequireShape(Matrix matrix, int rows, int columns)
    {
        if (matrix.Rows != rows || matrix.Columns != columns)
        {
            throw new ArgumentException($"Expected a {rows} x {columns} matrix, and got {matrix.Rows} x {matrix.Columns}.");
        }
    }
}
