using System.Runtime.InteropServices;

namespace PassivityTools.Core.Formats.Common;

/// <summary>How a binary file stores a real number. The kind is NumPy's letter: 'f' floating, 'i' signed or 'u' unsigned.</summary>
internal readonly record struct NumberType(char Kind, int Size)
{
    public bool IsSupported => Kind is 'f' or 'i' or 'u' && (Size is 2 or 4 or 8 || (Size == 1 && Kind != 'f'));

    /// <summary>The number that starts these bytes, which may be left reversed.</summary>
    public double Decode(Span<byte> bytes, bool isBigEndian)
    {
        if (isBigEndian == BitConverter.IsLittleEndian)
        {
            bytes[..Size].Reverse();
        }

        return Decode(bytes);
    }

    private double Decode(ReadOnlySpan<byte> bytes) => (Kind, Size) switch
    {
        ('f', 8) => MemoryMarshal.Read<double>(bytes),
        ('f', 4) => MemoryMarshal.Read<float>(bytes),
        ('f', _) => (double)MemoryMarshal.Read<Half>(bytes),
        ('i', 8) => MemoryMarshal.Read<long>(bytes),
        ('i', 4) => MemoryMarshal.Read<int>(bytes),
        ('i', 2) => MemoryMarshal.Read<short>(bytes),
        ('i', _) => (sbyte)bytes[0],
        (_, 8) => MemoryMarshal.Read<ulong>(bytes),
        (_, 4) => MemoryMarshal.Read<uint>(bytes),
        (_, 2) => MemoryMarshal.Read<ushort>(bytes),
        _ => bytes[0],
    };
}
