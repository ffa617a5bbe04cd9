using System.Globalization;
using System.Text.RegularExpressions;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Takes off what MATLAB, Octave and NumPy print around the entries of a matrix.</summary>
internal static partial class PastedMatrix
{
    /// <summary>Whether a file that starts so is such a display, in which a table's reader would skip a line that matters.</summary>
    public static bool Recognizes(string head) =>
        head.AsSpan().ContainsAny("*(:h") && (ArrayCall().IsMatch(head) || head.Split('\n', '\r').Any(IsFactorOrHeading));

    /// <summary>The text without "A =", NumPy's array( ) and a closing semicolon, and with continued lines joined.</summary>
    public static string Unwrapped(string text, string name)
    {
        if (text.AsSpan().ContainsAny("=>") && Assignment().Match(text) is { Success: true } assignment)
        {
            text = text[assignment.Length..];
        }

        text = text.AsSpan().TrimEnd().EndsWith("];") ? text.TrimEnd()[..^1] : text;
        if (text.Contains('(', StringComparison.Ordinal) && ArrayCall().Match(text) is { Success: true } call)
        {
            // What follows the last bracket is a dtype or a shape. A line break is no end of a row.
            text = text[(call.Length - 1)..Math.Max(call.Length, text.LastIndexOf(']') + 1)].ReplaceLineEndings(" ");
        }

        if (text.Contains("...", StringComparison.Ordinal))
        {
            // MATLAB continues a line with the dots. NumPy puts them in the place of entries, and then nests its brackets.
            text = text.AsSpan().Count('[') > 1 ? text : Continuation().Replace(text, " ");
            if (text.Contains("...", StringComparison.Ordinal))
            {
                throw ModelChecks.Invalid($"{name} has '...' where entries were left out. Save it in a file, or print all of it.");
            }
        }

        // NumPy pads the real parts, as in [1. +2.j 3.5+1.j]. The longest one has no padding, which tells this from [1.0 +2.0j].
        bool mayBePadded = text.Contains('j', StringComparison.Ordinal) && UnpaddedComplex().IsMatch(text);
        return mayBePadded ? PaddedComplex().Replace(text, "$1$2") : text;
    }

    /// <summary>MATLAB's display: perhaps a common factor, and blocks of columns under headings, each of which is read as rows.</summary>
    public static Matrix ReadDisplay(string text, string name, Func<string, Matrix> readRows)
    {
        List<List<string>> blocks = [[]];
        int exponent = 0;
        foreach (string line in text.Split('\n', '\r').Select(line => line.Trim()).Where(line => line.Length > 0))
        {
            ComputeContext.ThrowIfCancelled();
            if (line[^1] == '*' && blocks is [[]] && Factor().Match(line) is { Success: true } factor)
            {
                exponent = int.Parse(factor.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            }
            else if (line[0] is 'C' or 'x' or 'u' && Heading().IsMatch(line))
            {
                blocks.Add([]);
            }
            else if (line[0] == '(' && SparseEntry().IsMatch(line))
            {
                throw ModelChecks.Invalid($"{name} is the display of a sparse matrix, which does not give its size. Display full({name}).");
            }
            else if (!(line[^1] == 'x' && Title().IsMatch(line)))
            {
                blocks[^1].Add(line[0] is 'x' or 'y' ? RowLabel().Replace(line, "") : line);
            }
        }

        Matrix[] parts = [.. blocks.Where(block => block.Count > 0).Select(block => readRows(string.Join('\n', block)))];
        if (parts.Length == 0 || Array.Exists(parts, part => part.Rows != parts[0].Rows))
        {
            throw ModelChecks.Invalid($"{name} is a display that lacks some of its rows. Copy all of it.");
        }

        ModelChecks.RequireSize(parts.Sum(part => (long)part.Columns), 1);
        Matrix matrix = Matrix.Beside(parts);
        if (exponent != 0 && !matrix.IsComplex && LostEntry().IsMatch(text))
        {
            ComputeContext.Warn($"{name} shows 0.0000 for an entry that is small but not zero. Display it with mat2str({name}, 17).");
        }

        double[] entries = Array.ConvertAll(matrix.Data.ToArray(), entry => TimesPowerOfTen(entry, exponent));
        return new Matrix(matrix.Rows, matrix.Columns, matrix.IsComplex, entries);
    }

    private static bool IsFactorOrHeading(string line) => Factor().IsMatch(line.Trim()) || ColumnRange().IsMatch(line.Trim());

    /// <summary>Moves the decimal point, so that 1.2340 under 1.0e+03 is exactly 1234.</summary>
    private static double TimesPowerOfTen(double number, int exponent)
    {
        if (exponent == 0 || !double.IsFinite(number))
        {
            return number;
        }

        string[] parts = number.ToString("R", CultureInfo.InvariantCulture).Split('E');
        exponent += parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return double.Parse(FormattableString.Invariant($"{parts[0]}E{exponent}"), CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"\A(?>\s*)(>>[^\r\n=]*[\r\n](?>\s*)|>>+ *)?[A-Za-z_][\w.]* *=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"\A\s*((np|numpy)\.)?(array|matrix)\(\s*\[")]
    private static partial Regex ArrayCall();

    [GeneratedRegex(@"\.\.\.[ \t]*(\r\n?|\n)")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"[0-9.][+-][0-9]+\.[0-9]*(e[+-][0-9]+)?j")]
    private static partial Regex UnpaddedComplex();

    [GeneratedRegex(@"(\.[0-9]*) +([+-][0-9]+\.[0-9]*j)")]
    private static partial Regex PaddedComplex();

    [GeneratedRegex(@"\A1\.0*e([+-]?[0-9]{1,3}) *\*\z")]
    private static partial Regex Factor();

    [GeneratedRegex(@"\AColumns? [0-9]+( (through|and|to) [0-9]+)?:?\z")]
    private static partial Regex ColumnRange();

    /// <summary>A range of columns, or the names of the states or inputs over the matrices of an ss object.</summary>
    [GeneratedRegex(@"\A(Columns? [0-9]+( (through|and|to) [0-9]+)?:?|([xu][0-9]+\s*)+)\z")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\A[xy][0-9]+\s+")]
    private static partial Regex RowLabel();

    [GeneratedRegex(@"\A([0-9]+[x×][0-9]+ [\w ]*matrix|(Diagonal|Permutation) Matrix)\z")]
    private static partial Regex Title();

    [GeneratedRegex(@"\A\([0-9]+, ?[0-9]+\)\s+[^(\s]")]
    private static partial Regex SparseEntry();

    [GeneratedRegex(@"(\s|-)0\.0000+(\s|\z)")]
    private static partial Regex LostEntry();
}
