using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>
/// A matrix typed as in MATLAB, '[1 2; 3 4+2i]', or as in Python, '[[1, 2], [3, 4+2j]]'; or pasted from the display of either, or from
/// a spreadsheet.
/// </summary>
internal static class MatrixText
{
    public static Matrix Parse(string text, string name)
    {
        text = PastedMatrix.Unwrapped(text, name);
        ReadOnlySpan<char> body = text.AsSpan().Trim();
        if (body is ['[', .., ']'])
        {
            return ReadRows(body[1..^1].Trim(), name, mayBeNested: true);
        }

        if (body.IsEmpty)
        {
            throw ModelChecks.Invalid($"{name} is empty text. Write a matrix such as '[1 2; 3 4]', or '[]' for one with no entries.");
        }

        if (DecimalComma.MayBeIn(body) && body.Contains(','))
        {
            throw ModelChecks.Invalid($"{name} is '{FileErrors.Shorten(body)}', which may be one number or two. "
                + "Write a decimal point, or put the entries in brackets.");
        }

        return AsSpreadsheet(text, name) is { IsEmpty: false } table
            ? table.ToMatrix(() => table.ShowsDecimalCommas, () => false)
            : PastedMatrix.ReadDisplay(text, name, rows => ReadRows(rows, name, mayBeNested: false));
    }

    /// <summary>
    /// A spreadsheet gives a rectangle of cells, with a tab or a semicolon between each two. Tabs that only align come in runs, and
    /// MATLAB's semicolons end the lines or are all in one.
    /// </summary>
    private static TextTable? AsSpreadsheet(string text, string name)
    {
        string[] lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        char separator = lines.Length > 1 && lines[0].Contains(';', StringComparison.Ordinal) ? ';' : '\t';
        string[] last = lines[^1].Split(separator, StringSplitOptions.TrimEntries);
        bool isRectangle = last.Length > 1 && Array.TrueForAll(lines, line => line.AsSpan().Count(separator) == last.Length - 1);
        bool hasOneNumberEach = last.Skip(last[0] is [var first, ..] && char.IsLetter(first) ? 1 : 0)
            .All(cell => (cell == "" && separator == '\t') || NumberText.TryParse(DecimalComma.ToPoints(cell), out _));
        bool isAligned = Array.TrueForAll(lines, line => line.Contains("\t\t", StringComparison.Ordinal));
        return isRectangle && hasOneNumberEach && !isAligned && !PastedMatrix.Recognizes(text)
            ? new TextTable(name, Encoding.UTF8.GetBytes(text), $"{separator}")
            : null;
    }

    private static Matrix ReadRows(ReadOnlySpan<char> body, string name, bool mayBeNested)
    {
        var builder = new MatrixBuilder(name);
        bool isNested = mayBeNested && body is ['[', ..];
        while (!body.IsEmpty)
        {
            ComputeContext.ThrowIfCancelled();
            int end = isNested ? body.IndexOf(']') : body.IndexOfAny(";\r\n");
            if (isNested && (end < 0 || body[0] != '['))
            {
                throw ModelChecks.Invalid($"{name} has unbalanced brackets near '{FileErrors.Shorten(body)}'.");
            }

            end = end < 0 ? body.Length : end;
            AddRow(builder, name, body[(isNested ? 1 : 0)..end].Trim());
            body = body[Math.Min(end + 1, body.Length)..].TrimStart(isNested ? ",; \t\r\n" : "");
        }

        return builder.ToMatrix();
    }

    private static void AddRow(MatrixBuilder builder, string name, ReadOnlySpan<char> row)
    {
        if (row.IsEmpty)
        {
            return;
        }

        RequireOneSeparator(row, name);
        foreach (Range part in Cells.Split(row is [.. var entries, ','] ? entries : row, ','))
        {
            ReadOnlySpan<char> group = row[part];
            if (group.IsWhiteSpace())
            {
                throw builder.NotANumber(group);
            }

            foreach (Range cell in Cells.Split(group, ' '))
            {
                builder.Add(group[cell]);
            }
        }

        builder.EndRow();
    }

    /// <summary>Where spaces part the entries, the comma in 0,5 may as well be a decimal comma.</summary>
    private static void RequireOneSeparator(ReadOnlySpan<char> row, string name)
    {
        List<Range> words = row.Contains(',') ? Cells.Split(row, ' ') : [];
        foreach (Range range in words.Count > 1 ? words : [])
        {
            string word = row[range].Trim(',').ToString();
            if (DecimalComma.IsIn(word) && DecimalComma.MayBeIn(word))
            {
                throw ModelChecks.Invalid($"{name} mixes separators, so '{FileErrors.Shorten(word)}' is ambiguous: it may be one number "
                    + "or two. Write a decimal point, or part all the entries in the same way.");
            }
        }
    }
}
