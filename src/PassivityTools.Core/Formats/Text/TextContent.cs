using System.Text;
using System.Text.Unicode;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextContent
{
    /// <summary>Whether a file that starts so is text in some encoding.</summary>
    public static bool IsText(ReadOnlySpan<byte> head) => WideEncoding(head) is not null || !head.Contains((byte)0);

    /// <summary>The whole stream as UTF-8 with no byte-order mark.</summary>
    public static ReadOnlyMemory<byte> Read(Stream stream)
    {
        FileLimits.RequireBytes("Its text", stream.Length);
        byte[] bytes = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(bytes);
        if (WideEncoding(bytes) is { } encoding)
        {
            FileLimits.RequireBytes("Its text", bytes.Length, FileLimits.MaxBytes / 2);
            bytes = Encoding.Convert(encoding, Encoding.UTF8, bytes);
        }

        ReadOnlyMemory<byte> text = bytes;
        while (text.Span is [0xEF, 0xBB, 0xBF, ..])
        {
            text = text[3..];
        }

        // DOS programs end a file with Ctrl+Z.
        return text.Span is [.., 0x1A] ? text[..^1] : text;
    }

    /// <summary>Text that is not UTF-8 is taken as Latin-1. Only titles and names can tell the difference.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    private static Encoding? WideEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [> 8, 0, > 8, 0, ..] or [> 8, 0] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 8, 0, > 8, ..] or [0, > 8] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
