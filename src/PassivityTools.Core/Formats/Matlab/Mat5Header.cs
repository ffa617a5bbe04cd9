using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>What opens each array of a level 5 MAT-file, and the way to read the numbers that follow it.</summary>
internal sealed record Mat5Header(string Name, long Flags, long[] Shape)
{
    public const int CellClass = 1, StructClass = 2, ObjectClass = 3, CharClass = 4, SparseClass = 5, DoubleClass = 6;
    public const int ByteClass = 9, LastNumericClass = 15, OpaqueClass = 17, ComplexFlag = 0x800;

    private const int LogicalFlag = 0x200, MaxDimensions = 64;

    public long Class => Flags & 0xFF;

    public bool IsStruct => Class == StructClass && IsSingle;

    public bool IsObject => Class == ObjectClass && IsSingle;

    public bool IsLogical => (Flags & LogicalFlag) != 0;

    private bool IsSingle => Array.TrueForAll(Shape, size => size == 1);

    public static Mat5Header Read(BinaryCursor cursor)
    {
        long flags = new Mat5Element(cursor).ReadNumbers(2) is [double word, _]
            ? (long)word
            : throw FileErrors.Damaged("a variable has no class");
        long[] shape = (flags & 0xFF) == OpaqueClass
            ? [1, 1]
            : Array.ConvertAll(new Mat5Element(cursor).ReadNumbers(MaxDimensions), size => (long)size);
        return shape.Length >= 2
            ? new Mat5Header(new Mat5Element(cursor).ReadText(), flags, shape)
            : throw FileErrors.Damaged("a variable has no size");
    }

    public Matrix ReadMatrix(BinaryCursor cursor, int rows, int columns)
    {
        // Octave gives a sparse logical matrix the class of a dense one. Its row indices betray it.
        var first = new Mat5Element(cursor);
        if (Class != SparseClass && !(IsLogical && first.IsInt32))
        {
            return ReadParts(cursor, first, rows, columns);
        }

        double[] rowIndices = first.ReadNumbers(FileLimits.MaxEntries), starts = new Mat5Element(cursor).ReadNumbers(columns + 1);
        first = new Mat5Element(cursor);

        // MATLAB may tag the bytes of a logical matrix as doubles. Every entry that it stores is 1.
        Matrix values = IsLogical && first.Bytes <= rowIndices.Length
            ? Matrix.Build((int)first.Bytes, 1, (_, _) => 1)
            : ReadParts(cursor, first, (int)Math.Min(first.Count, FileLimits.MaxEntries), 1);
        return SparseEntries.FromColumns(Name, rows, columns, starts, rowIndices, values);
    }

    private Matrix ReadParts(BinaryCursor cursor, Mat5Element real, int rows, int columns)
    {
        RequireCount(real);
        var matrix = new Matrix(rows, columns, (Flags & ComplexFlag) != 0);
        real.ReadInto(matrix.Data, matrix.Width);
        if (matrix.IsComplex && !matrix.Data.IsEmpty)
        {
            RequireCount(new Mat5Element(cursor)).ReadInto(matrix.Data[1..], 2);
        }

        return matrix;

        Mat5Element RequireCount(Mat5Element part) => part.Count == rows * columns
            ? part
            : throw FileErrors.Damaged($"{Name} should have {rows * columns} entries, and has {part.Count}");
    }
}
