using System.Text;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>
/// The references that a field solver states in comments, such as "! Port Impedance 30 -10" after each frequency. They may be complex and
/// change with frequency, and which definition of waves goes with them is not stated, so they are compared and never applied.
/// </summary>
internal sealed class CommentReferences
{
    /// <summary>References that differ by less than this fraction are the same one, written with other digits.</summary>
    private const double SameReference = 1e-4;

    private static readonly string[] Labels = ["Port Impedance", "Reference Impedance", "Z0"];

    /// <summary>The first list, and the first that differs from it. If any list differs from the references, one of these does.</summary>
    private readonly List<(int Line, List<double> Numbers)> _kept = [];

    private (int Line, List<double> Numbers)? _open;

    /// <summary>Takes the comment of each line in turn, since a list goes on in the comments that follow it.</summary>
    public void Read(ReadOnlySpan<byte> comment, int line, bool followsContent)
    {
        comment = comment.Trim(" \t"u8);
        if (_open is { } open && !followsContent && Numbers(comment) is { Count: > 0 } more)
        {
            open.Numbers.AddRange(more);
            return;
        }

        Close();
        foreach (string label in comment.IsEmpty || _kept.Count == 2 ? [] : Labels)
        {
            bool hasLabel = comment.Length >= label.Length && Ascii.EqualsIgnoreCase(comment[..label.Length], label);
            _open ??= hasLabel && Numbers(comment[label.Length..].TrimStart("s:= \t"u8)) is { Count: > 0 } numbers ? (line, numbers) : null;
        }
    }

    public void WarnIfOtherThan(double[] references)
    {
        Close();
        int m = references.Length;
        foreach ((int line, List<double> numbers) in _kept)
        {
            for (int port = 0; port < m; port++)
            {
                Complex stated = numbers.Count == 2 * m ? Pair(port)
                    : numbers.Count == 2 * m * m ? Pair(port * (m + 1))
                    : numbers[Math.Min(port, numbers.Count - 1)];
                if (Complex.Abs(stated - references[port]) > SameReference * references[port])
                {
                    string ohms = FormattableString.Invariant($"{stated.Real:G6}{stated.Imaginary:+0.####j;-0.####j;''}");
                    const string Advice = "Export it again, renormalized to real references.";
                    string cause = $"The comment in line {line} gives port {port + 1} a reference of {ohms} ohms";
                    ComputeContext.Warn($"{cause}, but the data is read with the declared {references[port]} ohms. {Advice}");
                    return;
                }
            }

            Complex Pair(int index) => new(numbers[2 * index], numbers[(2 * index) + 1]);
        }
    }

    /// <summary>Null unless the text is numbers alone, with or without their unit.</summary>
    private static List<double>? Numbers(ReadOnlySpan<byte> text)
    {
        List<double> numbers = [.. OptionLine.Words(Lines.Decode(text))
            .Where(word => !word.StartsWith("ohm", StringComparison.OrdinalIgnoreCase)).Select(OptionLine.Ohms)];
        return numbers.Exists(double.IsNaN) ? null : numbers;
    }

    private void Close()
    {
        if (_open is { } open && (_kept.Count == 0 || !AreSame(_kept[0].Numbers, open.Numbers)))
        {
            _kept.Add(open);
        }

        _open = null;

        static bool AreSame(List<double> first, List<double> second) => first.Count == second.Count
            && first.Zip(second, (x, y) => Math.Abs(x - y)).Max() <= SameReference * first.Max(Math.Abs);
    }
}
