using System.Buffers.Binary;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Level 4 MAT-files: for each variable, five integers, its name, its real part and its imaginary part.</summary>
internal static class Mat4Reader
{
    private const int HeaderBytes = 20, TextKind = 1, SparseKind = 2;

    private static readonly NumberType[] Precisions = [new('f', 8), new('f', 4), new('i', 4), new('i', 2), new('u', 2), new('u', 1)];

    /// <summary>The format has no signature, so this asks whether the first header makes sense.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> head) => head.Length >= HeaderBytes && ReadHeader(head) is not null;

    public static IReadOnlyList<Variable> Read(Stream file)
    {
        var variables = new List<Variable>();
        using var cursor = new BinaryCursor(new StreamWindow(file, 0, file.Length), false);
        while (cursor.Position < file.Length)
        {
            FileLimits.RequireVariables(variables.Count + 1);
            Header header = ReadHeader(cursor.ReadBytes(HeaderBytes)) ?? throw FileErrors.Damaged("a variable's header makes no sense");
            string name = TextContent.Decode(cursor.ReadBytes(header.NameBytes)).Split('\0')[0];
            long start = cursor.Position;
            double bytes = (double)header.Rows * header.Columns * header.Type.Size * (header.IsComplex ? 2 : 1);
            cursor.SkipTo(bytes <= file.Length ? start + (long)bytes : throw FileErrors.Truncated());
            variables.Add(Describe(name, header, () => new BinaryCursor(new StreamWindow(file, start, (long)bytes), header.IsBigEndian)));
        }

        return Variable.Latest(variables);
    }

    /// <summary>The first integer has the decimal digits M0PT: the machine, the precision and the kind.</summary>
    private static Header? ReadHeader(ReadOnlySpan<byte> bytes)
    {
        bool isBigEndian = BinaryPrimitives.ReadUInt32LittleEndian(bytes) >= 1000;
        int[] words = new int[5];
        for (int k = 0; k < words.Length; k++)
        {
            words[k] = isBigEndian
                ? BinaryPrimitives.ReadInt32BigEndian(bytes[(4 * k)..])
                : BinaryPrimitives.ReadInt32LittleEndian(bytes[(4 * k)..]);
        }

        (int precision, int kind) = Math.DivRem(words[0] - (isBigEndian ? 1000 : 0), 10);
        return (precision, kind, words) is ( >= 0 and <= 5, >= 0 and <= SparseKind, [_, >= 0, >= 0, 0 or 1, > 0 and <= 4096])
            ? new Header(isBigEndian, Precisions[precision], kind, words[1], words[2], words[3] == 1, words[4])
            : null;
    }

    private static Variable Describe(string name, Header header, Func<BinaryCursor> open)
    {
        return header.Kind switch
        {
            TextKind when header is { Rows: <= 1, Columns: <= FileLimits.MaxText } =>
                new Variable(name, "text")
                {
                    Text = () => TextContent.Decode(Array.ConvertAll(Stored().Data.ToArray(), code => (byte)code)),
                },
            TextKind => new Variable(name, $"{header.Rows} x {header.Columns} text"),
            SparseKind => new Variable(name, "sparse") { Numbers = () => FromTriplets(name, Stored()) },
            _ => Variable.Array(name, [header.Rows, header.Columns], (_, _) => Stored()) with { MayBeFlat = true },
        };

        Matrix Stored()
        {
            // The rows of a sparse matrix's list are its entries.
            FileLimits.RequireShape(
                name, header.Rows, header is { Kind: SparseKind, Columns: <= 4 } ? 1 : header.Columns, FileLimits.MaxEntries);
            using BinaryCursor cursor = open();
            var matrix = new Matrix(header.Rows, header.Columns, header.IsComplex);
            for (int part = 0; part < matrix.Width && !matrix.Data.IsEmpty; part++)
            {
                cursor.ReadNumbers(header.Type, matrix.Data[part..], matrix.Width);
            }

            return matrix;
        }
    }

    /// <summary>Each row has two indices and a value, with a fourth column if that is complex. The last row gives the shape.</summary>
    private static Matrix FromTriplets(string name, Matrix list)
    {
        int last = list is { Rows: > 0, Columns: 3 or 4 }
            ? list.Rows - 1
            : throw FileErrors.Damaged($"the sparse matrix {name} has no shape");
        (long rows, long columns) = ((long)list.At(last, 0).Real, (long)list.At(last, 1).Real);
        FileLimits.RequireShape(name, rows, columns);
        var matrix = new Matrix((int)rows, (int)columns, list.Columns == 4 || list.IsComplex);
        for (int k = 0; k < last; k++)
        {
            Complex value = list.Columns == 4 ? new Complex(list.At(k, 2).Real, list.At(k, 3).Real) : list.At(k, 2);
            SparseEntries.Add(matrix, name, list.At(k, 0).Real - 1, list.At(k, 1).Real - 1, value);
        }

        return matrix;
    }

    private sealed record Header(bool IsBigEndian, NumberType Type, int Kind, int Rows, int Columns, bool IsComplex, int NameBytes);
}
