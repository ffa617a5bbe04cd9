using System.Buffers.Binary;
using System.IO.Hashing;

namespace PassivityTools.Core.Formats.Common;

/// <summary>Reads forwards through a stream, which may be one that is being unpacked, in either byte order. It owns the stream.</summary>
internal sealed class BinaryCursor(Stream stream, bool isBigEndian) : IDisposable
{
    private const int Block = 1 << 16;

    public long Position { get; private set; }

    public bool IsBigEndian => isBigEndian;

    /// <summary>Sees every byte that is read.</summary>
    public Crc32? Checksum { get; init; }

    public void Dispose() => stream.Dispose();

    public uint ReadUInt32()
    {
        Span<byte> bytes = stackalloc byte[4];
        Fill(bytes);
        return IsBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }

    /// <summary>For names and headers.</summary>
    public byte[] ReadBytes(long count)
    {
        byte[] bytes = count is >= 0 and <= FileLimits.MaxText
            ? new byte[count]
            : throw FileErrors.Damaged($"a name or header takes {count} bytes");
        Fill(bytes);
        return bytes;
    }

    /// <summary>The next bytes, in memory that grows only as they arrive, so that a false count costs nothing.</summary>
    public MemoryStream Copy(long count)
    {
        var copy = new MemoryStream();
        for (byte[] buffer = new byte[Math.Clamp(count, 0, Block)]; copy.Length < count;)
        {
            Span<byte> block = buffer.AsSpan(0, (int)Math.Min(Block, count - copy.Length));
            Fill(block);
            copy.Write(block);
        }

        return copy;
    }

    /// <summary>Fills every <paramref name="stride"/>-th place of the target, from its first.</summary>
    public void ReadNumbers(NumberType type, Span<double> target, int stride = 1)
    {
        int size = type.Size, count = (target.Length + stride - 1) / stride;
        byte[] buffer = new byte[Math.Min(Block, (long)count * size)];
        for (int done = 0; done < count;)
        {
            Span<byte> block = buffer.AsSpan(0, Math.Min(count - done, Block / size) * size);
            Fill(block);
            for (; !block.IsEmpty; block = block[size..])
            {
                target[stride * done++] = type.Decode(block, IsBigEndian);
            }
        }
    }

    public void SkipTo(long position)
    {
        if (position < Position)
        {
            throw FileErrors.Damaged("a variable is longer than it declares");
        }

        if (stream.CanSeek && Checksum is null)
        {
            stream.Position = Position = position <= stream.Length ? position : throw FileErrors.Truncated();
        }

        for (byte[] buffer = new byte[Math.Min(Block, position - Position)]; Position < position;)
        {
            Fill(buffer.AsSpan(0, (int)Math.Min(Block, position - Position)));
        }
    }

    /// <summary>Reads on to the end, where a packed stream has its checksum, and checks that the end comes by the given position.</summary>
    public void RequireEnd(long latest)
    {
        byte[] buffer = new byte[256];
        for (int count; !stream.CanSeek && (count = stream.Read(buffer)) > 0;)
        {
            Position += Position + count <= latest ? count : throw FileErrors.Damaged("a variable is longer than it declares");
        }
    }

    public void Fill(Span<byte> bytes)
    {
        ComputeContext.ThrowIfCancelled();
        Position += stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? bytes.Length
            : throw FileErrors.Truncated();
        Checksum?.Append(bytes);
    }
}
