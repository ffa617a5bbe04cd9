using System.Globalization;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Numbers as people and programs spell them: 1.5, 1.0D-02, 4+2i, 1.5 + 0.0im, (1+2j), (1,2), Inf.</summary>
internal static class NumberText
{
    private const int Longest = 1100;

    private const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static bool TryParse(ReadOnlySpan<char> text, out Complex value)
    {
        value = default;
        text = text.Trim();
        if (text.Length is 0 or > Longest || text[^1] == '\0')
        {
            return false;
        }

        if (double.TryParse(text, Unsigned | NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out double real))
        {
            value = real;
            return true;
        }

        Span<char> plain = stackalloc char[text.Length];
        text.ToLowerInvariant(plain);
        plain.Replace('d', 'e');
        plain.Replace('\u2212', '-');
        return plain is ['(', .. var inner, ')'] ? TryPair(inner, out value) : TrySum(plain, out value);
    }

    /// <summary>Python puts a sum in parentheses; Octave and Fortran put the two parts there, with a comma.</summary>
    private static bool TryPair(ReadOnlySpan<char> text, out Complex value)
    {
        int comma = text.IndexOf(',');
        if (comma < 0)
        {
            // A spreadsheet's (1.5) means −1.5, so only a complex number may stand in parentheses.
            return TrySum(text.Trim(), out value) && text.TrimEnd()[^1] is 'i' or 'j' or 'm';
        }

        bool isPair = TryReal(text[..comma], out double real) & TryReal(text[(comma + 1)..], out double imaginary);
        value = new Complex(real, imaginary);
        return isPair;
    }

    private static bool TrySum(ReadOnlySpan<char> text, out Complex value)
    {
        int unit = text.EndsWith("im") ? 2 : text is [.., 'i' or 'j'] ? 1 : 0;
        double real = 0, imaginary = 0;
        bool isNumber;
        if (unit == 0)
        {
            isNumber = TryReal(text, out real);
        }
        else
        {
            text = text[..^unit];
            int split = LastSign(text);
            ReadOnlySpan<char> factor = text[split..].TrimEnd();
            isNumber = split == 0 || TryReal(text[..split], out real);
            if (factor is [] or ['+' or '-'])
            {
                imaginary = factor is ['-'] ? -1 : 1;
            }
            else
            {
                isNumber &= TryReal(factor is [.. var digits, '*'] ? digits : factor, out imaginary);
            }
        }

        value = new Complex(real, imaginary);
        return isNumber;
    }

    /// <summary>Where the imaginary term starts. Old versions of NumPy write 1+-2j.</summary>
    private static int LastSign(ReadOnlySpan<char> text)
    {
        int k = text.Length - 1;
        while (k > 0 && !(text[k] is '+' or '-' && text[k - 1] is not ('e' or '+')))
        {
            k--;
        }

        return Math.Max(k, 0);
    }

    private static bool TryReal(ReadOnlySpan<char> text, out double value)
    {
        text = text.Trim();
        text = text.StartsWith("+-") ? text[1..] : text;
        bool isNegative = text is ['-', ..], isNumber = true;
        text = text is ['+' or '-', .. var rest] ? rest.TrimStart() : text;
        value = text switch
        {
            "inf" or "\u221e" => double.PositiveInfinity,
            "na" => double.NaN,
            _ => 0,
        };
        if (value == 0)
        {
            isNumber = double.TryParse(text, Unsigned, CultureInfo.InvariantCulture, out value);
        }

        value = isNegative ? -value : value;
        return isNumber;
    }
}
