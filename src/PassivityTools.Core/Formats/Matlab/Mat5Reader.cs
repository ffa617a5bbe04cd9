using System.IO.Compression;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Level 5 MAT-files: MATLAB's versions 5 to 7. Listing a variable unpacks only its header.</summary>
internal sealed class Mat5Reader(Stream file, bool isBigEndian)
{
    public const int HeaderBytes = 128, CharClass = 4, DoubleClass = 6, ComplexFlag = 0x800;

    private const int CellClass = 1, StructClass = 2, ObjectClass = 3, SparseClass = 5, LastNumericClass = 15, OpaqueClass = 17;
    private const int LogicalFlag = 0x200, MaxDimensions = 64;

    private int _count;

    public IReadOnlyList<Variable> Read()
    {
        var variables = new List<Variable>();
        using var cursor = new BinaryCursor(new StreamWindow(file, 0, file.Length), isBigEndian);
        for (cursor.SkipTo(HeaderBytes); cursor.Position < file.Length;)
        {
            long start = cursor.Position;
            (uint type, long bytes) = (cursor.ReadUInt32(), cursor.ReadUInt32());
            cursor.SkipTo(start + 8 + bytes);
            FileLimits.RequireVariables(++_count);

            // The variable with no name is MATLAB's own store for the content of objects.
            if (bytes > 0 && ReadVariable(() => Open(type == Mat5Element.Compressed, start, bytes)) is { Name.Length: > 0 } variable)
            {
                variables.Add(variable);
            }
        }

        return variables;
    }

    private BinaryCursor Open(bool isCompressed, long start, long bytes) => isCompressed
        ? new(new ZLibStream(new StreamWindow(file, start + 8, bytes), CompressionMode.Decompress), isBigEndian)
        : new(new StreamWindow(file, start, 8 + bytes), isBigEndian);

    private Variable ReadVariable(Func<BinaryCursor> open)
    {
        using BinaryCursor first = open();
        long end = new Mat5Element(first).ArrayEnd;
        Header header = ReadHeader(first);
        if (!header.IsStruct)
        {
            return Describe(header, first, new Place(open, first.Position, end));
        }

        var body = new Place(open, first.Position, end);
        IReadOnlyList<Variable>? fields = null;
        return new Variable(header.Name, "struct")
        {
            Fields = () => fields ??= body.Read(header.Name, cursor => ReadFields(cursor, open, 1)),
        };
    }

    /// <summary>Lists the fields at every depth in one pass, since a packed struct can only be read from its start.</summary>
    private List<Variable> ReadFields(BinaryCursor cursor, Func<BinaryCursor> open, int depth)
    {
        double[] width = new Mat5Element(cursor).ReadNumbers(1);
        byte[] names = new Mat5Element(cursor).ReadBytes();
        if (names.Length > 0 && width is not [>= 1 and <= FileLimits.MaxText])
        {
            throw FileErrors.Damaged("a struct's field names have no length");
        }

        var fields = new List<Variable>();
        foreach (byte[] padded in names.Length == 0 ? [] : names.Chunk((int)width[0]))
        {
            FileLimits.RequireVariables(++_count);
            string name = TextContent.Decode(padded).Split('\0')[0];
            long end = new Mat5Element(cursor).ArrayEnd;
            FileLimits.RequireBytes($"The struct that holds {name}", end);
            Header? header = end == cursor.Position ? null : ReadHeader(cursor) with { Name = name };
            if (header is { IsStruct: true } && depth < FileLimits.MaxDepth)
            {
                List<Variable> inner = ReadFields(cursor, open, depth + 1);
                fields.Add(new Variable(name, "struct") { Fields = () => inner });
            }
            else
            {
                fields.Add(header is null ? Variable.Array(name, [0, 0], (_, _) => Matrix.Empty)
                    : header.IsStruct ? Variable.Refused(name, FileLimits.TooDeep())
                    : Describe(header, cursor, new Place(open, cursor.Position, null)));
            }

            cursor.SkipTo(end);
        }

        return fields;
    }

    private static Header ReadHeader(BinaryCursor cursor)
    {
        long flags = new Mat5Element(cursor).ReadNumbers(2) is [double word, _]
            ? (long)word
            : throw FileErrors.Damaged("a variable has no class");
        long[] shape = (flags & 0xFF) == OpaqueClass
            ? [1, 1]
            : Array.ConvertAll(new Mat5Element(cursor).ReadNumbers(MaxDimensions), size => (long)size);
        return shape.Length >= 2
            ? new Header(new Mat5Element(cursor).ReadText(), flags, shape)
            : throw FileErrors.Damaged("a variable has no size");
    }

    private static Variable Describe(Header header, BinaryCursor cursor, Place body)
    {
        string name = header.Name;
        switch (header.Class)
        {
            case >= SparseClass and <= LastNumericClass:
                return Variable.Array(
                    name, header.Shape, (rows, columns) => body.Read(name, data => ReadMatrix(data, header, rows, columns)));
            case CharClass when header.Shape is [<= 1, <= FileLimits.MaxText / 4]:
                return new Variable(name, "text") { Text = () => body.Read(name, data => new Mat5Element(data).ReadText()) };
            case ObjectClass:
                return Variable.Object(name, new Mat5Element(cursor).ReadText());
            case OpaqueClass:
                // The name of the type system comes before that of the class.
                _ = new Mat5Element(cursor).ReadText();
                return Variable.Object(name, new Mat5Element(cursor).ReadText());
            default:
                string kind = header.Class switch
                {
                    CellClass => "cell array",
                    StructClass => "struct array",
                    CharClass => "text",
                    _ => "other",
                };
                return new Variable(name, $"{string.Join(" x ", header.Shape)} {kind}");
        }
    }

    private static Matrix ReadMatrix(BinaryCursor cursor, Header header, int rows, int columns)
    {
        // Octave gives a sparse logical matrix the class of a dense one. Its row indices betray it.
        var first = new Mat5Element(cursor);
        bool isLogical = (header.Flags & LogicalFlag) != 0;
        if (header.Class != SparseClass && !(isLogical && first.IsInt32))
        {
            return ReadParts(cursor, first, header, rows, columns);
        }

        double[] rowIndices = first.ReadNumbers(FileLimits.MaxEntries), starts = new Mat5Element(cursor).ReadNumbers(columns + 1);
        first = new Mat5Element(cursor);

        // MATLAB may tag the bytes of a logical matrix as doubles. Every entry that it stores is 1.
        Matrix values = isLogical && first.Bytes <= rowIndices.Length
            ? Matrix.Build((int)first.Bytes, 1, (_, _) => 1)
            : ReadParts(cursor, first, header, (int)Math.Min(first.Count, FileLimits.MaxEntries), 1);
        return SparseEntries.FromColumns(header.Name, rows, columns, starts, rowIndices, values);
    }

    private static Matrix ReadParts(BinaryCursor cursor, Mat5Element real, Header header, int rows, int columns)
    {
        RequireCount(real);
        var matrix = new Matrix(rows, columns, (header.Flags & ComplexFlag) != 0);
        real.ReadInto(matrix.Data, matrix.Width);
        if (matrix.IsComplex && !matrix.Data.IsEmpty)
        {
            RequireCount(new Mat5Element(cursor)).ReadInto(matrix.Data[1..], 2);
        }

        return matrix;

        Mat5Element RequireCount(Mat5Element part) => part.Count == rows * columns
            ? part
            : throw FileErrors.Damaged($"{header.Name} should have {rows * columns} entries, and has {part.Count}");
    }

    private sealed record Header(string Name, long Flags, long[] Shape)
    {
        public long Class => Flags & 0xFF;

        public bool IsStruct => Class == StructClass && Array.TrueForAll(Shape, size => size == 1);
    }

    /// <summary>Where a variable's data start. A field has no end of its own to check: listing its struct has done that.</summary>
    private sealed record Place(Func<BinaryCursor> Open, long Start, long? End)
    {
        public T Read<T>(string name, Func<BinaryCursor, T> read)
        {
            FileLimits.RequireBytes(name, End ?? 0);
            using BinaryCursor cursor = Open();
            cursor.SkipTo(Start);
            T content = read(cursor);
            if (End is { } end)
            {
                cursor.RequireEnd((end + 7) & ~7L);
            }

            return content;
        }
    }
}
