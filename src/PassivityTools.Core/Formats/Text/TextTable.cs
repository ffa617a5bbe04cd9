using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>One matrix as CSV or plain text, as spreadsheets, programs and people save it.</summary>
internal sealed class TextTable
{
    /// <summary>The one that yields the most numbers wins. A tie goes to the earliest that is in use: 0,5;1,5 has two cells.</summary>
    private const string Separators = ";\t| ,";

    private const int SampleLines = 4;

    private readonly List<ReadOnlyMemory<byte>> _lines;
    private readonly string _name;
    private readonly char _separator;
    private readonly bool _hasRowLabels;

    public TextTable(string name, ReadOnlyMemory<byte> text, string separators = Separators)
    {
        (_name, _lines) = (name, ContentLines(name, text));
        if (IsEmpty)
        {
            return;
        }

        // The last lines are the surest to be data.
        string[] sample = [.. _lines.TakeLast(SampleLines).Select(line => Lines.Decode(line.Span))];
        _separator = separators.MaxBy(separator =>
            (sample.Sum(line => Split(line, separator).Count(IsNumber)), Array.TrueForAll(sample, line => line.Contains(separator))));
        string[] last = Row(_lines.Count - 1);
        bool endsWithLabel = last.Length > 1 && IsLabel(last[0]);
        int start = 0;
        while (start < _lines.Count && !IsData(start, last.Length, endsWithLabel))
        {
            start++;
        }

        // pandas and R leave the corner empty above a column of row numbers, and pandas numbers the columns too.
        start += start + 1 < _lines.Count && Row(start) is ["", .. var names] && IsCounting(names) && Row(start + 1)[0] == "0" ? 1 : 0;
        bool hasCorner = start > 0 && Row(start - 1) is ["", not "", ..] above && above.Length == last.Length;
        string? header = start > 0 ? FileErrors.Shorten(Lines.Decode(_lines[start - 1].Span)) : null;
        Doubts.AddRange(header is null ? [] : [$"In {name}, the line '{header}' was taken as a header."]);
        _lines.RemoveRange(0, start);
        _hasRowLabels = endsWithLabel ? !Rows.Any(row => IsNumber(row[0])) : hasCorner && Rows.All(row => row[0].All(char.IsAsciiDigit));
    }

    public bool IsEmpty => _lines.Count == 0;

    /// <summary>Whether the file shows by itself that commas in this model's files are decimal commas. A is square, for one.</summary>
    public bool ShowsDecimalCommas => (_name == "A" && _lines.Count == 1 && MayBeOneColumn)
        || Rows.Any(row => (_separator == ';' && row.Length > 1) || row.Any(DecimalComma.IsSurelyIn));

    /// <summary>Whether the file, being A, shows that this model's files start with the column numbers, as pandas writes them.</summary>
    public bool ShowsColumnNumbers => StartsWithCounting && _lines.Count == Row(0).Length + 1;

    /// <summary>What may have been misread, for the case that the shapes turn out not to fit.</summary>
    public List<string> Doubts { get; } = [];

    private IEnumerable<string[]> Rows => Enumerable.Range(0, _lines.Count).Select(Row);

    private bool MayBeOneColumn => _separator == ',' && _lines.TrueForAll(line => DecimalComma.MayBeIn(Lines.Decode(line.Span)));

    private bool StartsWithCounting => _lines.Count > 1 && !_hasRowLabels && IsCounting(Row(0));

    /// <summary>The two questions, about all the files of the model, are asked only if this file leaves them open.</summary>
    public Matrix ToMatrix(Func<bool> usesDecimalCommas, Func<bool> usesColumnNumbers)
    {
        bool isAmbiguous = MayBeOneColumn, isOneColumn = isAmbiguous && usesDecimalCommas();
        if (isAmbiguous && !isOneColumn)
        {
            Doubts.Add($"The commas in {_name} were read as separators; if they are decimal commas, write points.");
        }

        IEnumerable<string[]> rows = isOneColumn ? _lines.Select(line => new[] { Lines.Decode(line.Span) }) : WithoutMargins();
        var builder = new MatrixBuilder(_name);
        (string? withComma, string? withPoint) = (null, null);
        foreach (string[] row in rows.Skip(StartsWithCounting && usesColumnNumbers() ? 1 : 0))
        {
            foreach (string cell in row)
            {
                builder.Add(NumberText.TryParse(DecimalComma.ToPoints(cell), out Complex entry) ? entry : throw builder.NotANumber(cell));
                withComma ??= DecimalComma.IsIn(cell) ? cell : null;
                withPoint ??= cell.Contains('.', StringComparison.Ordinal) ? cell : null;
            }

            builder.EndRow();
        }

        if (withComma is not null && (withPoint is not null || !usesDecimalCommas()))
        {
            throw ModelChecks.Invalid($"{_name} has '{withComma}'{(withPoint is null ? "" : $" and '{withPoint}'")}, so a mark may be "
                + "decimal or may group thousands. Write decimal points, and no separator for thousands.");
        }

        return builder.ToMatrix();
    }

    private static List<ReadOnlyMemory<byte>> ContentLines(string name, ReadOnlyMemory<byte> text)
    {
        var content = new List<ReadOnlyMemory<byte>>();
        var lines = new Lines(text);
        for (ReadOnlyMemory<byte> rest = text; lines.TryNext(out ReadOnlySpan<byte> line); rest = lines.Rest)
        {
            // A spreadsheet saves a blank row as a row of separators.
            if (!line.Trim(",; \t\""u8).IsEmpty && !Lines.IsBlankOrComment(Lines.Decode(line)))
            {
                content.Add(rest[..line.Length]);
            }

            if (content.Count > 2 * ModelChecks.MaxStates)
            {
                throw FileLimits.MatrixTooLarge($"{name} has more than {ModelChecks.MaxStates} rows");
            }
        }

        return content;
    }

    /// <summary>Drops row labels, and empty cells beside the matrix, such as a separator at the end of each line makes.</summary>
    private IEnumerable<string[]> WithoutMargins()
    {
        string[] top = Row(0), bottom = Row(_lines.Count - 1);
        int first = _hasRowLabels ? 1 : _lines.Count > 1 ? Math.Min(Start(top), Start(bottom)) : 0, end = Math.Max(End(top), End(bottom));
        if (first > 0 || end < top.Length)
        {
            Doubts.Add(_hasRowLabels
                ? $"In {_name}, '{FileErrors.Shorten(top[0])}' was taken as a row label."
                : $"In {_name}, empty cells at the edge were left out.");
        }

        return Rows.Select(row => row[(_hasRowLabels ? 1 : Math.Min(first, Start(row)))..Math.Clamp(end, End(row), row.Length)]);

        static int Start(string[] row) => Math.Max(0, Array.FindIndex(row, cell => cell.Length > 0));
        static int End(string[] row) => Math.Max(1, Array.FindLastIndex(row, cell => cell.Length > 0) + 1);
    }

    /// <summary>A full row with a bad cell is still data, so that the error names the cell, unless a header follows it.</summary>
    private bool IsData(int index, int width, bool hasLabel)
    {
        string[] row = Row(index), cells = [.. row.Skip(hasLabel ? 1 : 0).Where(cell => cell.Length > 0)];
        return cells.Any(IsNumber) && (cells.All(IsNumber)
            || (row.Length == width && (_separator != ' ' || IsNumber(cells[0]))
                && (index + 1 == _lines.Count || Row(index + 1).Any(IsNumber))));
    }

    private string[] Row(int index) => Split(Lines.Decode(_lines[index].Span), _separator);

    private static string[] Split(string line, char separator)
    {
        ComputeContext.ThrowIfCancelled();
        return [.. Cells.Split(line, separator).Select(range => Unquoted(line.AsSpan(range).Trim()).ToString())];
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell) =>
        cell is ['"', .., '"'] or ['\'', .., '\''] ? cell[1..^1].Trim() : cell;

    /// <summary>A bare i or j is more likely the name of a column.</summary>
    private static bool IsNumber(string cell) =>
        cell is not ("i" or "j" or "I" or "J" or "im" or "Im") && NumberText.TryParse(DecimalComma.ToPoints(cell), out _);

    private static bool IsLabel(string cell) => cell is [var letter, ..] && char.IsLetter(letter) && !IsNumber(cell);

    private static bool IsCounting(string[] cells) => cells.Length > 0 && Enumerable.Range(0, cells.Length).All(k => cells[k] == $"{k}");
}
