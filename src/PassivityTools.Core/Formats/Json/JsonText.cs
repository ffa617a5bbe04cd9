using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Json;

/// <summary>Parses JSON as programs and people write it: with comments, trailing commas, and NaN.</summary>
internal static class JsonText
{
    public static JsonDocument Parse(ReadOnlyMemory<byte> text)
    {
        // Nesting is limited where it is followed; this larger bound only keeps the parser's work linear.
        const int MaxDepth = 8 * FileLimits.MaxDepth;
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = MaxDepth,
        };
        text = Utf8.IsValid(text.Span) ? text : Encoding.Convert(Encoding.Latin1, Encoding.UTF8, text.ToArray());
        try
        {
            return JsonDocument.Parse(QuoteNonFinite(text), options);
        }
        catch (JsonException error)
        {
            throw error.Message.Contains($"depth of {MaxDepth}", StringComparison.Ordinal)
                ? FileLimits.TooDeep()
                : FileErrors.Unreadable(
                    $"It is truncated or not valid JSON, at line {error.LineNumber + 1}: {error.Message.Split(" LineNumber:")[0]}");
        }
    }

    /// <summary>Python writes bare NaN and Infinity, which JSON forbids. In quotes they reach the check that names the matrix.</summary>
    private static ReadOnlyMemory<byte> QuoteNonFinite(ReadOnlyMemory<byte> json)
    {
        ReadOnlySpan<byte> text = json.Span;
        if (text.IndexOf("NaN"u8) < 0 && text.IndexOf("Inf"u8) < 0)
        {
            return json;
        }

        FileLimits.RequireBytes("Its text", text.Length, FileLimits.MaxBytes / 2);
        using var quoted = new MemoryStream();
        bool isInString = false;
        for (int k = 0, length; k < text.Length; k += length)
        {
            int sign = text[k] == '-' ? 1 : 0;
            ReadOnlySpan<byte> rest = isInString ? [] : text[(k + sign)..];
            int word = rest.StartsWith("Infinity"u8) ? 8 : rest.StartsWith("NaN"u8) || rest.StartsWith("Inf"u8) ? 3 : 0;
            length = word > 0 ? sign + word : text[k] == '\\' && k + 1 < text.Length ? 2 : 1;
            isInString ^= text[k] == '"';
            ReadOnlySpan<byte> quote = word > 0 ? "\""u8 : [];
            quoted.Write(quote);
            quoted.Write(text.Slice(k, length));
            quoted.Write(quote);
        }

        return quoted.ToArray();
    }
}
