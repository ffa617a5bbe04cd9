namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// The entries of [A B; C D] that may change: the least rectangle around them, and within it blocks that share no column.
/// </summary>
/// <param name="Rows">The rectangle's rows.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Blocks">In the rectangle's own indices.</param>
internal sealed record ChangePattern(int[] Rows, int[] Columns, (int[] Rows, int[] Columns)[] Blocks)
{
    /// <summary>How many entries may change.</summary>
    public int Size => Blocks.Sum(block => block.Rows.Length * block.Columns.Length);

    /// <param name="isAdjoint">True for the pattern of Δᴴ.</param>
    public static ChangePattern Of(ModelMatrices vary, int n, int m, bool isAdjoint = false)
    {
        int[] states = Entrywise.Indices(n), ports = [.. Enumerable.Range(n, m)];
        int[] RowsOf(ModelMatrices upper, ModelMatrices lower) =>
            [.. vary.HasFlag(upper) ? states : [], .. vary.HasFlag(lower) ? ports : []];
        int[] left = RowsOf(ModelMatrices.A, isAdjoint ? ModelMatrices.B : ModelMatrices.C);
        int[] right = RowsOf(isAdjoint ? ModelMatrices.C : ModelMatrices.B, ModelMatrices.D);
        (int[] Rows, int[] Columns)[] blocks =
            left.SequenceEqual(right) ? [(left, [.. states, .. ports])] : [(left, states), (right, ports)];
        blocks = Array.FindAll(blocks, block => block.Rows.Length > 0 && block.Columns.Length > 0);
        int[] rows = [.. blocks.SelectMany(block => block.Rows).Distinct().Order()];
        int[] columns = [.. blocks.SelectMany(block => block.Columns)];
        return new(rows, columns, Array.ConvertAll(blocks, block => (Positions(block.Rows, rows), Positions(block.Columns, columns))));
    }

    /// <summary>The rectangle of a whole matrix, with zeros for the entries that may not change.</summary>
    public Matrix Crop(Matrix whole) => Masked(whole.Select(Rows, Columns));

    public Matrix Masked(Matrix rectangle) =>
        Assemble([.. Blocks.Select(block => rectangle.Select(block.Rows, block.Columns))], rectangle.IsComplex);

    /// <summary>The rectangle with these blocks.</summary>
    public Matrix Assemble(Matrix[] parts, bool isComplex)
    {
        var rectangle = new Matrix(Rows.Length, Columns.Length, isComplex);
        for (int k = 0; k < parts.Length; k++)
        {
            rectangle.SetBlock(Blocks[k].Rows[0], Blocks[k].Columns[0], parts[k]);
        }

        return rectangle;
    }

    /// <summary>The whole matrix with its rectangle replaced.</summary>
    public Matrix Embed(Matrix rectangle, Matrix whole)
    {
        Matrix result = whole.Copy();
        result.SetBlock(Rows.FirstOrDefault(), Columns.FirstOrDefault(), rectangle);
        return result;
    }

    private static int[] Positions(int[] indices, int[] among) => Array.ConvertAll(indices, index => index - among[0]);
}
