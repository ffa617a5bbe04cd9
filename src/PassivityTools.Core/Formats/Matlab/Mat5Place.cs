using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Where the data of an array start and end, in a variable of a level 5 MAT-file that can be opened again and again.</summary>
internal sealed record Mat5Place(Func<BinaryCursor> Open, long Start, long End)
{
    /// <summary>True for the variable itself, whose end and checksum are checked. For a field, listing its struct has done that.</summary>
    public bool IsWhole { get; init; }

    public T Read<T>(string name, Func<BinaryCursor, T> read)
    {
        FileLimits.RequireBytes(name, End);
        using BinaryCursor cursor = Open();
        cursor.SkipTo(Start);
        T content = read(cursor);
        if (IsWhole)
        {
            cursor.RequireEnd(Mat5Element.Aligned(End));
        }

        return content;
    }

    /// <summary>The same data in memory, for an array with many parts: packed data can only be read from their start.</summary>
    public Mat5Place Buffered(string name) => Read(name, cursor =>
    {
        cursor.SkipTo(Mat5Element.Aligned(Start));
        (MemoryStream copy, bool isBigEndian) = (cursor.Copy(End - cursor.Position), cursor.IsBigEndian);
        return new Mat5Place(() => new BinaryCursor(new StreamWindow(copy, 0, copy.Length), isBigEndian), 0, copy.Length);
    });
}
