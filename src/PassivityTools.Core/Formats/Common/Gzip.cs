using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace PassivityTools.Core.Formats.Common;

/// <summary>Gzip, as Octave's save -zip and Matrix Market collections use it. With -append, a file has several members in a row.</summary>
internal static class Gzip
{
    private const int ShortestFile = 18, TrailerBytes = 8, BestRatio = 1032, Block = 1 << 16;

    /// <summary>GZipStream ends in silence where a file is cut, so the end must match the trailer: a checksum and a size.</summary>
    public static MemoryStream Unpack(Stream file)
    {
        byte[] trailer = new byte[TrailerBytes], buffer = new byte[Block];
        file.Position = file.Length >= ShortestFile ? file.Length - TrailerBytes : throw FileErrors.Truncated();
        file.ReadExactly(trailer);
        long lastSize = BinaryPrimitives.ReadUInt32LittleEndian(trailer.AsSpan(4));
        FileLimits.RequireBytes("Unpacked, it", lastSize <= BestRatio * file.Length ? lastSize : throw FileErrors.Truncated());

        var content = new MemoryStream((int)lastSize);
        using var packed = new GZipStream(new StreamWindow(file, 0, file.Length), CompressionMode.Decompress);
        for (int count; (count = packed.Read(buffer)) > 0;)
        {
            FileLimits.RequireBytes("Unpacked, it", content.Length + count);
            content.Write(buffer, 0, count);
        }

        bool isWhole = (lastSize > 0 || content.Length == 0) && lastSize <= content.Length
            && Crc32.HashToUInt32(content.GetBuffer().AsSpan((int)(content.Length - lastSize), (int)lastSize))
                == BinaryPrimitives.ReadUInt32LittleEndian(trailer);
        return isWhole ? content : throw FileErrors.Truncated();
    }
}
