using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>An uncompressed level 5 MAT-file, which every version of MATLAB, Octave and SciPy loads.</summary>
internal static class Mat5Writer
{
    public static void Write(Stream stream, StateSpaceModel model)
    {
        stream.Write(Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file, written by PassivityTools".PadRight(116)));
        stream.Write(MemoryMarshal.AsBytes<ushort>([0, 0, 0, 0, 0x0100, ('M' << 8) | 'I']));
        foreach ((string name, Matrix matrix) in StoredModel.Matrices(model))
        {
            WriteMatrix(stream, name, matrix);
        }

        if (!model.IsDiscreteAssumed)
        {
            WriteMatrix(stream, "Ts", new Matrix(1, 1, false, [model.SampleTime]));
        }

        if (model.ReferenceImpedance is { } ohms)
        {
            WriteMatrix(stream, StoredModel.ReferenceImpedance, new Matrix(1, ohms.Count, false, [.. ohms]));
        }

        WriteMatrix(stream, "scattering", new Matrix(1, 1, false, [model.IsScattering ? 1 : 0]));
        WriteText(stream, "name", model.Name);
    }

    private static void WriteMatrix(Stream stream, string name, Matrix matrix)
    {
        ComputeContext.ThrowIfCancelled();
        int flags = Mat5Header.DoubleClass | (matrix.IsComplex ? Mat5Header.ComplexFlag : 0);
        WriteHeader(stream, name, flags, matrix.Rows, matrix.Columns, matrix.Width * ElementBytes(8 * matrix.Rows * matrix.Columns));
        WriteElement(stream, Mat5Element.Double, MemoryMarshal.AsBytes(matrix.RealPart().Data));
        if (matrix.IsComplex)
        {
            WriteElement(stream, Mat5Element.Double, MemoryMarshal.AsBytes(matrix.ImaginaryPart().Data));
        }
    }

    // Readers disagree on the length of UTF-16 text with surrogate pairs, and agree on that of UTF-32.
    private static void WriteText(Stream stream, string name, string text)
    {
        int[] letters = [.. text.EnumerateRunes().Select(letter => letter.Value)];
        bool isWide = letters.Length < text.Length;
        ReadOnlySpan<byte> data = isWide ? MemoryMarshal.AsBytes<int>(letters) : MemoryMarshal.AsBytes(text.AsSpan());
        WriteHeader(stream, name, Mat5Header.CharClass, Math.Min(1, letters.Length), letters.Length, ElementBytes(data.Length));
        WriteElement(stream, isWide ? Mat5Element.Utf32 : Mat5Element.Utf16, data);
    }

    private static void WriteHeader(Stream stream, string name, int flags, int rows, int columns, int dataBytes)
    {
        stream.Write(MemoryMarshal.AsBytes<int>([Mat5Element.Array, (2 * ElementBytes(8)) + ElementBytes(name.Length) + dataBytes]));
        WriteElement(stream, Mat5Element.UInt32, MemoryMarshal.AsBytes<int>([flags, 0]));
        WriteElement(stream, Mat5Element.Int32, MemoryMarshal.AsBytes<int>([rows, columns]));
        WriteElement(stream, Mat5Element.Int8, Encoding.ASCII.GetBytes(name));
    }

    private static void WriteElement(Stream stream, int type, ReadOnlySpan<byte> data)
    {
        stream.Write(MemoryMarshal.AsBytes<int>([type, data.Length]));
        stream.Write(data);
        stream.Write(new byte[-data.Length & 7]);
    }

    private static int ElementBytes(int dataBytes) => 8 + ((dataBytes + 7) & ~7);
}
