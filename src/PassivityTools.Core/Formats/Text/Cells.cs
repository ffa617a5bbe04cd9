using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Cuts a line of text into cells.</summary>
internal static class Cells
{
    /// <summary>More than any matrix has, with room for labels. The rest of a longer line stays in its last cell.</summary>
    private const int Most = 2 * ModelChecks.MaxStates;

    /// <summary>
    /// Quotes and parentheses keep a cell together. The separator ' ' means any run of white space, and there, as in MATLAB,
    /// "1 + 2i" is one cell and "1 +2i" is two.
    /// </summary>
    public static List<Range> Split(ReadOnlySpan<char> line, char separator)
    {
        var cells = new List<Range>();
        int start = separator == ' ' ? SkipSpace(line, 0) : 0;
        bool isQuoted = false, isEnclosed = false;
        for (int k = start; k < line.Length && cells.Count < Most; k++)
        {
            char letter = line[k];
            isQuoted ^= letter == '"';
            isEnclosed = letter == '(' ? !isQuoted : isEnclosed && letter != ')';
            if (isQuoted || isEnclosed || !(separator == ' ' ? char.IsWhiteSpace(letter) : letter == separator))
            {
                continue;
            }

            int next = separator == ' ' ? SkipSpace(line, k) : k + 1;
            if (separator == ' ' && line[next..] is ['+' or '-' or '\u2212', ' ', ..])
            {
                k = SkipSpace(line, next + 1) - 1;
                continue;
            }

            cells.Add(start..k);
            (start, k) = (next, next - 1);
        }

        if (separator != ' ' || start < line.Length)
        {
            cells.Add(start..line.Length);
        }

        return cells;
    }

    private static int SkipSpace(ReadOnlySpan<char> line, int from) => line.Length - line[from..].TrimStart().Length;
}
