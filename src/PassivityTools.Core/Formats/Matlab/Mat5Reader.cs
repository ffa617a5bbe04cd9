using System.IO.Compression;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Level 5 MAT-files: MATLAB's versions 5 to 7. Listing a variable unpacks only its header.</summary>
/// <remarks>
/// Octave declares an object whose class has a short name, such as ss, some bytes longer than it is, and so each struct around it.
/// These therefore end where their last field does.
/// </remarks>
internal sealed partial class Mat5Reader(Stream file, bool isBigEndian)
{
    public const int HeaderBytes = 128;

    private const int TagBytes = 8;

    private int _count, _objectCount;
    private Func<ObjectStore>? _objects;

    public IReadOnlyList<Variable> Read()
    {
        var variables = new List<Variable>();
        using var cursor = new BinaryCursor(new StreamWindow(file, 0, file.Length), isBigEndian);
        for (cursor.SkipTo(HeaderBytes); cursor.Position < file.Length;)
        {
            long start = cursor.Position;
            (uint type, long bytes) = (cursor.ReadUInt32(), cursor.ReadUInt32());
            bytes = type == Mat5Element.Array ? TrueLength(start, bytes) : bytes;
            cursor.SkipTo(start + TagBytes + bytes);
            FileLimits.RequireVariables(++_count);
            if (bytes > 0)
            {
                variables.Add(ReadVariable(() => Open(type == Mat5Element.Compressed, start, bytes), 0, null));
            }
        }

        return Variable.Latest(variables.Where(variable => variable.Name.Length > 0));
    }

    private long TrueLength(long start, long declared)
    {
        using BinaryCursor cursor = Open(isCompressed: false, start, declared);
        cursor.SkipTo(TagBytes);
        if (declared == 0 || Mat5Header.Read(cursor) is not { IsObject: true } header)
        {
            return declared;
        }

        _ = DescribeObject(header.Name, cursor, new Mat5Place(() => cursor, 0, 0), 1);
        return Mat5Element.Aligned(cursor.Position) - TagBytes;
    }

    private BinaryCursor Open(bool isCompressed, long start, long bytes) => isCompressed
        ? new(new ZLibStream(new StreamWindow(file, start + TagBytes, bytes), CompressionMode.Decompress), isBigEndian)
        : new(new StreamWindow(file, start, TagBytes + bytes), isBigEndian);

    /// <summary>Describes the array whose tag is at <paramref name="start"/>. A variable of the file has no name given here.</summary>
    private Variable ReadVariable(Func<BinaryCursor> open, long start, string? name)
    {
        using BinaryCursor first = open();
        first.SkipTo(start);
        long end = new Mat5Element(first).ArrayEnd;
        if (name is not null && end == first.Position)
        {
            return Empty(name);
        }

        Mat5Header header = Mat5Header.Read(first);
        header = header with { Name = name ?? header.Name };
        var body = new Mat5Place(open, first.Position, end) { IsWhole = name is null };
        if (name is null && header is { Name: "", Class: Mat5Header.ByteClass })
        {
            _objects = Variable.Once(() => ReadObjectStore(body));
        }

        return header.IsStruct ? new Variable(header.Name, "struct") { Fields = Variable.Once(() => ReadFields(header.Name, body)) }
            : header.IsObject ? DescribeObject(header.Name, first, body, 1)
            : Describe(header, first, body);
    }

    private Variable Describe(Mat5Header header, BinaryCursor cursor, Mat5Place body)
    {
        (string name, string shape) = (header.Name, string.Join(" x ", header.Shape));
        switch (header.Class)
        {
            case >= Mat5Header.SparseClass and <= Mat5Header.LastNumericClass:
                Variable array = Variable.Array(
                    name, header.Shape, (rows, columns) => body.Read(name, data => header.ReadMatrix(data, rows, columns)));
                return array with { MayBeFlat = true, IsBoolean = header.IsLogical };
            case Mat5Header.CharClass when header.Shape is [<= 1, <= FileLimits.MaxText / 4]:
                return new Variable(name, "text") { Text = () => body.Read(name, data => new Mat5Element(data).ReadText()) };
            case Mat5Header.CellClass:
                return Variable.Cells(name, header.Shape, () => ReadCells(name, body));
            case Mat5Header.ObjectClass:
                return Variable.Object(name, new Mat5Element(cursor).ReadText());
            case Mat5Header.OpaqueClass:
                return DescribeOpaque(name, cursor, body);
            default:
                string kind = header.Class == Mat5Header.CharClass ? "text" : "other";
                return new Variable(name, $"{shape} {(header.Class == Mat5Header.StructClass ? "struct array" : kind)}");
        }
    }

    /// <summary>The name of a type system, that of a class, and an array: a reference into the store, or the store's own cells.</summary>
    private Variable DescribeOpaque(string name, BinaryCursor cursor, Mat5Place body)
    {
        _ = new Mat5Element(cursor).ReadText();
        string className = new Mat5Element(cursor).ReadText();
        long start = cursor.Position;
        return className == "FileWrapper__"
            ? Variable.Deferred(name, className, Content)
            : Variable.Object(name, className, () => _objects?.Invoke().Follow(Content()).Properties?.Invoke() ?? []);

        Variable Content() => ReadVariable(body.Open, start, name);
    }

    /// <summary>The variable with no name holds the bytes of a small MAT-file, whose one struct has the store in its field MCOS.</summary>
    private ObjectStore ReadObjectStore(Mat5Place bytes)
    {
        const string Name = "The store of its objects";
        const int InnerHeaderBytes = 8;
        Mat5Place inner = bytes.Buffered(Name);
        IReadOnlyList<Variable> systems = ReadVariable(inner.Open, TagBytes + InnerHeaderBytes, Name).Fields?.Invoke() ?? [];
        return new ObjectStore(new Scope(systems).Find("MCOS")?.Opened().Items?.Invoke() ?? [], isBigEndian);
    }

    private static Variable Empty(string name) => Variable.Array(name, [0, 0], (_, _) => Matrix.Empty);
}
