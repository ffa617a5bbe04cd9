namespace PassivityTools.Core.Formats.Common;

/// <summary>A read-only stretch of a file with a position of its own. Disposing it leaves the file open.</summary>
internal class StreamWindow(Stream file, long start, long length) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        ComputeContext.ThrowIfCancelled();
        if (Position < 0 || Position >= length)
        {
            return 0;
        }

        file.Position = start + Position;
        int count = file.Read(buffer[..(int)Math.Min(buffer.Length, length - Position)]);
        Position += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : length);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
