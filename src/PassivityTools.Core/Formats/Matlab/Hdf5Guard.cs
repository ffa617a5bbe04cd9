using System.Runtime.CompilerServices;
using PassivityTools.Core.Formats.Common;
using PureHDF.VOL.Native;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>
/// PureHDF trusts its file: it follows cycles for ever and opens the targets of external links. All that it reads comes through
/// this stream, which therefore can bound its work and its depth, and stop it before a link.
/// </summary>
internal sealed class Hdf5Guard(Stream file) : StreamWindow(file, 0, file.Length)
{
    // A chunk's index is read again for each chunk, so a sound file is read many times over.
    private long _budget = (256 * file.Length) + (1 << 20);
    private int _lastSingleBytes;
    private PassivityException? _verdict;

    /// <summary>Runs calls of PureHDF, which reports a damaged file by exceptions of any type, and swallows some of ours.</summary>
    public T Run<T>(Func<T> read)
    {
        try
        {
            T result = read();
            return _verdict is null ? result : throw _verdict;
        }
        catch (Exception error) when (error is not (PassivityException or OperationCanceledException))
        {
            ComputeContext.ThrowIfCancelled();
            throw _verdict ?? FileErrors.Damaged($"its HDF5 structure is broken or unsupported ({FileErrors.Shorten(error.Message)})");
        }
    }

    public override int Read(Span<byte> buffer)
    {
        _budget -= Math.Min(buffer.Length, Length) + 16;
        if (_budget < 0 || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            _verdict ??= FileErrors.Damaged("its HDF5 structure refers to itself");
        }

        int count = _verdict is null ? base.Read(buffer) : 0;
        if (count == 0 && !buffer.IsEmpty)
        {
            _verdict ??= FileErrors.Truncated();
        }

        // A link message starts with three bytes that are read singly: version 1, flags with "has a type", and type 64 if external.
        _lastSingleBytes = count == 1 ? (_lastSingleBytes << 8) | buffer[0] : 0;
        if ((_lastSingleBytes & 0xFF08FF) == 0x010840)
        {
            _verdict ??= FileErrors.Unreadable(
                "It has a link to another file, which is not followed. Save the matrices in the file itself.");
        }

        // PureHDF allocates a heap of names at its declared size, which stands after the signature and four more bytes.
        if (buffer.SequenceEqual("HEAP"u8) && Peek(4) > Length)
        {
            _verdict ??= FileErrors.Truncated();
        }

        return _verdict is null ? count : throw _verdict;
    }

    private uint Peek(int offset)
    {
        (long position, byte[] word) = (Position, new byte[4]);
        Position += offset;
        _ = base.Read(word);
        Position = position;
        return BitConverter.ToUInt32(word);
    }

    /// <summary>Keeps every chunk of one dataset, so that each is unpacked once whatever its shape, and bounds their total size.</summary>
    public sealed class ChunkCache(string name) : IReadingChunkCache
    {
        private readonly Dictionary<ulong, Memory<byte>> _chunks = [];
        private long _bytes;

        public Memory<byte> GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader)
        {
            ComputeContext.ThrowIfCancelled();
            if (!_chunks.TryGetValue(chunkIndex, out Memory<byte> chunk))
            {
                _chunks[chunkIndex] = chunk = chunkReader();
                FileLimits.RequireBytes(name, _bytes += chunk.Length);
            }

            return chunk;
        }
    }
}
