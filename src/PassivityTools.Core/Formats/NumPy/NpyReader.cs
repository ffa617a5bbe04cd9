using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.NumPy;

/// <summary>NumPy's .npy arrays, and .npz archives of them. An array of objects is a pickle, and is never loaded.</summary>
internal static class NpyReader
{
    private const int LongestPickleOfNone = 512;

    public static ReadOnlySpan<byte> Signature => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static Variable Read(string name, Stream file) =>
        Describe(name, () => new StreamWindow(file, 0, file.Length), file.Length, null);

    public static IReadOnlyList<Variable> Read(string name, ZipArchive archive)
    {
        FileLimits.RequireVariables(archive.Entries.Count);
        var variables = new List<Variable>();
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.Name.EndsWith(".npy", StringComparison.OrdinalIgnoreCase)))
        {
            variables.Add(Describe(entry.FullName[..^4], entry.Open, entry.Length, entry.Crc32));
        }

        if (new Scope(variables) is var arrays && SparseArchive.IsIn(arrays))
        {
            return [SparseArchive.Read(name, arrays, () => ReadByRows(archive.GetEntry("data.npy")))];
        }

        return variables.Count > 0 ? variables : throw FileErrors.Unreadable(archive.GetEntry("[Content_Types].xml") is null
            ? "It is a zip archive with no NumPy arrays. Unpack it, and import the model's file or folder."
            : "It is a workbook or another Office document. Save the matrices in one folder as A.csv, B.csv, C.csv and D.csv.");
    }

    /// <summary>An array of any number of dimensions, as one list.</summary>
    private static (long[] Shape, Matrix Entries) ReadByRows(ZipArchiveEntry? entry)
    {
        Variable list = entry is null ? throw FileErrors.Truncated() : Describe("data", entry.Open, entry.Length, entry.Crc32, true);
        return (list.Shape, list.ReadList());
    }

    private static Variable Describe(string name, Func<Stream> open, long length, uint? checksum, bool asList = false)
    {
        using var first = new BinaryCursor(open(), false);
        string header = ReadHeader(name, first), type = Value(header, "descr", '\'', '\'');
        long[] shape = Array.ConvertAll(
            Value(header, "shape", '(', ')').Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            size => Integer(size.TrimEnd('L')) ?? throw FileErrors.Damaged($"the shape of {name} makes no sense"));
        bool isByColumns = Value(header, "fortran_order", ':', 'e').Trim() == "Tru";
        (char kind, int size) = type.Length > 2 && Integer(type[2..]) is long count and <= FileLimits.MaxText / 4
            ? (type[1], (int)count)
            : ('?', 0);
        var part = kind == 'c' ? new NumberType('f', size / 2) : new NumberType(kind == 'b' ? 'u' : kind, size);
        long start = first.Position;
        if (kind is 'U' or 'S' && shape is [] or [1])
        {
            Encoding encoding = kind == 'S' ? Encoding.UTF8 : new UTF32Encoding(type[0] == '>', false);
            int bytes = kind == 'S' ? size : 4 * size;
            return new Variable(name, "text")
            {
                Text = () => Body(bytes, cursor => encoding.GetString(cursor.ReadBytes(bytes)).TrimEnd('\0')),
            };
        }

        if (type is [_, 'O', ..])
        {
            bool isNone = shape is [] && length - start is > 0 and <= LongestPickleOfNone
                && IsPickleOfNone(first.ReadBytes(length - start));
            return isNone ? Variable.Null(name) : new Variable(name, "pickled objects, which are never loaded");
        }

        long entries = (long)shape.Aggregate(1.0, (product, side) => Math.Min(product * side, long.MaxValue / 2));
        return !part.IsSupported || (asList && isByColumns) ? new Variable(name, "array of an unsupported type")
            : Variable.Array(name, asList ? [entries] : shape, ReadMatrix) with { Shape = shape, IsBoolean = kind == 'b' };

        Matrix ReadMatrix(int rows, int columns) => Body((long)rows * columns * size, cursor =>
        {
            Matrix stored = isByColumns ? new(rows, columns, kind == 'c') : new(columns, rows, kind == 'c');
            cursor.ReadNumbers(part, stored.Data);
            return isByColumns ? stored : stored.Transpose();
        });

        T Body<T>(long bytes, Func<BinaryCursor, T> read)
        {
            if (start + bytes != length)
            {
                throw start + bytes > length ? FileErrors.Truncated() : FileErrors.Damaged($"{name} is longer than its shape allows");
            }

            using var cursor = new BinaryCursor(open(), type[0] == '>') { Checksum = checksum is null ? null : new Crc32() };
            cursor.SkipTo(start);
            T content = read(cursor);
            return cursor.Checksum?.GetCurrentHashAsUInt32() == checksum
                ? content
                : throw FileErrors.Damaged($"the checksum of {name} is wrong");
        }
    }

    /// <summary>
    /// NumPy saves SciPy's dt=None as a pickle. Its last opcodes tell it without any being run: None, append, tuple, a memo, build, stop.
    /// </summary>
    private static bool IsPickleOfNone(byte[] pickle) => pickle
        is [.., (byte)']', 0x94, (byte)'N', (byte)'a', (byte)'t', 0x94, (byte)'b', (byte)'.']
        or [.., (byte)']', (byte)'q', _, (byte)'N', (byte)'a', (byte)'t', (byte)'q', _, (byte)'b', (byte)'.'];

    private static string ReadHeader(string name, BinaryCursor cursor)
    {
        byte[] start = cursor.ReadBytes(8);
        if (!start.AsSpan().StartsWith(Signature) || start[6] is < 1 or > 3)
        {
            throw FileErrors.Damaged($"{name} is no NumPy array of version 1 to 3");
        }

        long length = start[6] == 1 && cursor.ReadBytes(2) is var size ? size[0] | (size[1] << 8) : cursor.ReadUInt32();
        return Encoding.Latin1.GetString(cursor.ReadBytes(length)).Replace('"', '\'');
    }

    /// <summary>The header is a Python dictionary. This takes what stands between two marks after a key.</summary>
    private static string Value(string header, string key, char opening, char closing)
    {
        int at = header.LastIndexOf($"'{key}'", StringComparison.Ordinal);
        int from = at < 0 ? -1 : header.IndexOf(opening, at + key.Length + 2), to = from < 0 ? -1 : header.IndexOf(closing, from + 1);
        return to < 0 ? throw FileErrors.Damaged($"an array's header has no {key}") : header[(from + 1)..to];
    }

    private static long? Integer(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long value) ? value : null;
}
