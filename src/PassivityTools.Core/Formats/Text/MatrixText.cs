using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>A matrix typed as in MATLAB, '[1 2; 3 4+2i]', or as in Python, '[[1, 2], [3, 4+2j]]'.</summary>
internal static class MatrixText
{
    public static Matrix Parse(string text, string name)
    {
        ReadOnlySpan<char> body = text.AsSpan().Trim();
        bool isBracketed = body is ['[', .., ']'];
        body = isBracketed ? body[1..^1].Trim() : body;
        if (body.IsEmpty && !isBracketed)
        {
            throw ModelChecks.Invalid($"{name} is empty text. Write a matrix such as '[1 2; 3 4]', or '[]' for one with no entries.");
        }

        if (!isBracketed && DecimalComma.MayBeIn(body) && body.Contains(','))
        {
            throw ModelChecks.Invalid($"{name} is '{FileErrors.Shorten(body)}', which may be one number or two. "
                + "Write a decimal point, or put the entries in brackets.");
        }

        var builder = new MatrixBuilder(name);
        bool isNested = isBracketed && body is ['[', ..];
        while (!body.IsEmpty)
        {
            ComputeContext.ThrowIfCancelled();
            int end = isNested ? body.IndexOf(']') : body.IndexOfAny(";\r\n");
            if (isNested && (end < 0 || body[0] != '['))
            {
                throw ModelChecks.Invalid($"{name} has unbalanced brackets near '{FileErrors.Shorten(body)}'.");
            }

            end = end < 0 ? body.Length : end;
            AddRow(builder, body[(isNested ? 1 : 0)..end].Trim());
            body = body[Math.Min(end + 1, body.Length)..].TrimStart(isNested ? ",; \t\r\n" : "");
        }

        return builder.ToMatrix();
    }

    private static void AddRow(MatrixBuilder builder, ReadOnlySpan<char> row)
    {
        if (row.IsEmpty)
        {
            return;
        }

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
}
