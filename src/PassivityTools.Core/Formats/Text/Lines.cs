using System.Globalization;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Reads text line by line, whatever ends its lines.</summary>
internal sealed class Lines(ReadOnlyMemory<byte> text, int linesBefore = 0)
{
    private const int LongestLine = 1 << 26;

    public ReadOnlyMemory<byte> Rest { get; private set; } = text;

    /// <summary>Of the line read last, from 1.</summary>
    public int Number { get; private set; } = linesBefore;

    /// <summary>A reader that goes on from here by itself.</summary>
    public Lines Fork() => new(Rest, Number);

    public bool TryNext(out ReadOnlySpan<byte> line)
    {
        ComputeContext.ThrowIfCancelled();
        ReadOnlySpan<byte> rest = Rest.Span;
        int end = rest.IndexOfAny((byte)'\n', (byte)'\r');
        line = end < 0 ? rest : rest[..end];
        Rest = Rest[(end < 0 ? rest.Length : rest[end..].StartsWith("\r\n"u8) ? end + 2 : end + 1)..];
        Number += rest.IsEmpty ? 0 : 1;
        return !rest.IsEmpty;
    }

    public static string Decode(ReadOnlySpan<byte> line)
    {
        FileLimits.RequireBytes("A line", line.Length, LongestLine);
        return TextContent.Decode(line);
    }

    /// <summary>A spreadsheet's #N/A or #DIV/0! is a cell, however much it looks like a comment.</summary>
    public static bool IsBlankOrComment(ReadOnlySpan<char> line) =>
        line.TrimStart() is [] or ['#' or '%', ..] && !line.StartsWith("#N/A") && !line[..Math.Min(8, line.Length)].ContainsAny('!', '?');

    /// <summary>The next line that is neither blank nor a comment; null at the end.</summary>
    private string? NextContent()
    {
        while (TryNext(out ReadOnlySpan<byte> bytes))
        {
            string line = Decode(bytes);
            if (!IsBlankOrComment(line))
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>The numbers on the next line of content, which must be there and have so many.</summary>
    public Complex[] NextNumbers(string name, int? count = null)
    {
        string line = NextContent() ?? throw FileErrors.Truncated();
        List<Range> cells = Cells.Split(line, ' ');
        var numbers = new Complex[cells.Count];
        for (int k = 0; k < numbers.Length; k++)
        {
            if (!NumberText.TryParse(line.AsSpan(cells[k]), out numbers[k]))
            {
                throw ModelChecks.Invalid(
                    $"{name} has '{FileErrors.Shorten(line.AsSpan(cells[k]))}' in line {Number}, which is not a number.");
            }
        }

        return numbers.Length == (count ?? numbers.Length) ? numbers
            : numbers.Length < count && Rest.IsEmpty ? throw FileErrors.Truncated()
            : throw FileErrors.Damaged($"line {Number}, in {name}, should have {count} numbers and has {numbers.Length}");
    }

    public void RequireEnd(string name)
    {
        if (NextContent() is not null)
        {
            throw FileErrors.Damaged($"{name} has more entries than it declares, from line {Number}");
        }
    }

    /// <summary>A count or a size. One too large for the type still reaches the check of the limits.</summary>
    public static long ToSize(ReadOnlySpan<char> text) =>
        double.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out double size) && size >= 0
            ? (long)Math.Min(size, 1e18)
            : throw FileErrors.Damaged($"it has '{FileErrors.Shorten(text)}' where a size should be");

    public long[] NextSizes()
    {
        string line = NextContent() ?? throw FileErrors.Truncated();
        return [.. Cells.Split(line, ' ').Select(cell => ToSize(line.AsSpan(cell)))];
    }
}
