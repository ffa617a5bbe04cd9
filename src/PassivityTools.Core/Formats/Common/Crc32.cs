namespace PassivityTools.Core.Formats.Common;

/// <summary>The checksum of a zip entry, which ZipArchive reports but does not verify.</summary>
internal sealed class Crc32
{
    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(Remainder)];

    public uint Value { get; private set; }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        uint state = ~Value;
        foreach (byte next in bytes)
        {
            state = Table[(byte)(state ^ next)] ^ (state >> 8);
        }

        Value = ~state;
    }

    private static uint Remainder(int first)
    {
        uint state = (uint)first;
        for (int bit = 0; bit < 8; bit++)
        {
            state = (state >> 1) ^ (0xEDB88320 * (state & 1));
        }

        return state;
    }
}
