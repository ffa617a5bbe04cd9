using System.Buffers.Text;
using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>The digits of a number as it was written.</summary>
/// <param name="Significant">How many there are, from the first that is not 0.</param>
/// <param name="LastPlace">The power of ten of the last one.</param>
internal readonly record struct Digits(short Significant, short LastPlace);

/// <summary>The numbers of a block of data in their order, with the digits and the line of each.</summary>
internal sealed class NumberTable
{
    public const int MaxNumbers = 100_000_000;

    /// <summary>No double has a digit beyond this power of ten, either way.</summary>
    private const int FarthestPlace = 400;

    private readonly List<double> _values = [];
    private readonly List<Digits> _digits = [];
    private readonly List<int> _lineStarts = [], _lineNumbers = [];

    public int Count => _values.Count;

    public ReadOnlySpan<double> Values => CollectionsMarshal.AsSpan(_values);

    public ReadOnlySpan<Digits> Digits => CollectionsMarshal.AsSpan(_digits);

    /// <summary>The index of the first number of each line.</summary>
    public ReadOnlySpan<int> LineStarts => CollectionsMarshal.AsSpan(_lineStarts);

    /// <summary>The line of the file that holds the number with this index.</summary>
    public int LineOf(int index) => _lineStarts.BinarySearch(index) is var row && row >= 0 ? _lineNumbers[row] : _lineNumbers[~row - 1];

    /// <summary>How many numbers a row of <see cref="LineStarts"/> has.</summary>
    public int LengthOfRow(int row) => (row + 1 < _lineStarts.Count ? _lineStarts[row + 1] : Count) - _lineStarts[row];

    /// <summary>Adds the numbers of a line that is trimmed and not empty.</summary>
    public void AddLine(ReadOnlySpan<byte> line, int lineNumber)
    {
        _lineStarts.Add(Count);
        _lineNumbers.Add(lineNumber);
        while (!line.IsEmpty)
        {
            int length = line.IndexOfAny((byte)' ', (byte)'\t') is >= 0 and var blank ? blank : line.Length;
            ReadOnlySpan<byte> word = line[..length];
            bool isPlain = Utf8Parser.TryParse(word, out double value, out int used) && used == length && double.IsFinite(value);
            _values.Add(isPlain ? value : ParseUnusual(word, lineNumber));
            _digits.Add(DigitsOf(word));
            line = line[length..].TrimStart(" \t"u8);
            if (Count > MaxNumbers)
            {
                throw new PassivityException(PassivityError.ModelTooLarge, $"It has more than {MaxNumbers} numbers, which is the limit.");
            }
        }
    }

    /// <summary>Fortran's 1.0D-02, a typographic minus, and −inf, which is how programs write 0 in decibels.</summary>
    private static double ParseUnusual(ReadOnlySpan<byte> word, int lineNumber)
    {
        string text = Lines.Decode(word);
        if (NumberText.TryParse(text, out Complex value) && value is { Imaginary: 0, Real: < double.PositiveInfinity })
        {
            return value.Real;
        }

        string hint = text.Any(char.IsControl) ? ". It holds control characters, and a Touchstone file is plain text"
            : word.ContainsAny(",;"u8) ? ". Numbers have a decimal point, and spaces or tabs between them"
            : Ascii.IsValid(word) && char.IsAsciiLetter(text[0]) ? ". A comment starts with !"
            : "";
        throw TouchstoneErrors.AtLine(lineNumber, $"'{FileErrors.Shorten(text)}' is not a finite number{hint}");
    }

    private static Digits DigitsOf(ReadOnlySpan<byte> word)
    {
        int significant = 0, decimals = 0, exponent = 0, k = 0;
        bool isFraction = false;
        for (; k < word.Length && (word[k] | 0x20) is not ('e' or 'd'); k++)
        {
            if (char.IsAsciiDigit((char)word[k]))
            {
                significant += significant > 0 || word[k] != '0' ? 1 : 0;
                decimals += isFraction ? 1 : 0;
            }

            isFraction |= word[k] == '.';
        }

        bool isNegative = false;
        for (k++; k < word.Length; k++)
        {
            bool isDigit = char.IsAsciiDigit((char)word[k]);
            exponent = isDigit ? Math.Min((10 * exponent) + word[k] - '0', FarthestPlace) : exponent;
            isNegative |= !isDigit && word[k] != '+';
        }

        int lastPlace = Math.Max((isNegative ? -exponent : exponent) - decimals, -FarthestPlace);
        return new Digits((short)Math.Min(significant, FarthestPlace), (short)lastPlace);
    }
}
