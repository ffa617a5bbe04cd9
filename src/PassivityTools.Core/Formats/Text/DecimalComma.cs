namespace PassivityTools.Core.Formats.Text;

/// <summary>Numbers written as 0,5.</summary>
internal static class DecimalComma
{
    /// <summary>Whether the text is one number when its commas, if it has any, are decimal commas.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> text) => !text.Contains('.') && NumberText.TryParse(ToPoints(text), out _);

    public static bool IsIn(string number) => !ToPoints(number).SequenceEqual(number);

    /// <summary>Not so for 1,234, whose comma may group thousands.</summary>
    public static bool IsSurelyIn(string number) =>
        IsIn(number)
        && !(number.TrimStart('-', '+').Split(',') is [[not '0', ..] and { Length: <= 3 }, { Length: 3 } last]
            && last.All(char.IsAsciiDigit));

    /// <summary>The text with a point for each comma between two digits.</summary>
    public static ReadOnlySpan<char> ToPoints(ReadOnlySpan<char> text)
    {
        // In parentheses, a lone comma parts the real from the imaginary part.
        if (!text.Contains(',') || text.Trim() is ['(', .., not ('i' or 'j'), ')'])
        {
            return text;
        }

        char[] letters = text.ToArray();
        for (int k = 1; k < letters.Length - 1; k++)
        {
            if (letters[k] == ',' && char.IsAsciiDigit(letters[k - 1]) && char.IsAsciiDigit(letters[k + 1]))
            {
                letters[k] = '.';
            }
        }

        return letters;
    }
}
