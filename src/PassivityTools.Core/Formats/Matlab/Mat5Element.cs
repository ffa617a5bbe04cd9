using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>The tag of a data element in a level 5 MAT-file, and the ways to read the data that follow it.</summary>
internal readonly struct Mat5Element
{
    public const int Int8 = 1, Int32 = 5, UInt32 = 6, Double = 9, Array = 14, Compressed = 15, Utf8 = 16, Utf16 = 17, Utf32 = 18;

    private readonly BinaryCursor _cursor;
    private readonly uint _type, _bytes;
    private readonly long _end;

    /// <summary>Reads the tag that follows at the next multiple of 8 bytes.</summary>
    public Mat5Element(BinaryCursor cursor)
    {
        cursor.SkipTo(Aligned(cursor.Position));
        uint word = cursor.ReadUInt32();

        // Up to four bytes of data share eight with their tag.
        (_type, _bytes) = word >> 16 == 0 ? (word, cursor.ReadUInt32()) : (word & 0xFFFF, word >> 16);
        (_cursor, _end) = (cursor, cursor.Position + _bytes);
    }

    public long Bytes => _bytes;

    public long Count => _bytes / Type.Size;

    public bool IsInt32 => _type == Int32;

    private NumberType Type => _type switch
    {
        Int8 => new('i', 1),
        2 or Utf8 => new('u', 1),
        3 => new('i', 2),
        4 or Utf16 => new('u', 2),
        Int32 => new('i', 4),
        UInt32 or Utf32 => new('u', 4),
        7 => new('f', 4),
        Double => new('f', 8),
        12 => new('i', 8),
        13 => new('u', 8),
        _ => throw FileErrors.Damaged($"it has data of the unknown type {_type}"),
    };

    /// <summary>Where the array that this tag announces ends.</summary>
    public long ArrayEnd => _type == Array ? _end : throw FileErrors.Damaged($"it has data of type {_type} where a variable should be");

    public static long Aligned(long position) => (position + 7) & ~7L;

    public byte[] ReadBytes() => _cursor.ReadBytes(_bytes);

    public string ReadText()
    {
        (int size, bool isBigEndian) = (Type.Size, _cursor.IsBigEndian);
        return size == 1 ? TextContent.Decode(ReadBytes())
            : size == 2 ? new UnicodeEncoding(isBigEndian, false).GetString(ReadBytes())
            : new UTF32Encoding(isBigEndian, false).GetString(ReadBytes());
    }

    public double[] ReadNumbers(long most)
    {
        double[] numbers = Count <= most ? new double[Count] : throw FileErrors.Damaged($"it has {Count} numbers where {most} at most fit");
        ReadInto(numbers, 1);
        return numbers;
    }

    public void ReadInto(Span<double> target, int stride)
    {
        _cursor.ReadNumbers(Type, target, stride);
        _cursor.SkipTo(_end);
    }
}
