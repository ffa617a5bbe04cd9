namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>
/// The precision of the program that wrote a column of numbers. Programs drop trailing zeros, so "1" among numbers of nine digits is no
/// coarser than they are. A program keeps either so many decimals or so many significant digits, and the column's longest show how many.
/// </summary>
internal readonly record struct WrittenPrecision(int Significant, int LastPlace)
{
    /// <summary>Digits beyond these are the rounding errors of the program that computed them.</summary>
    private const int TrustedDigits = 15;

    private const int LowestPlace = -300, HighestPlace = 300;

    private static readonly double[] HalfUnits =
        [.. Enumerable.Range(LowestPlace, HighestPlace - LowestPlace + 1).Select(place => Math.Pow(10, place) / 2)];

    /// <summary>That of a column with no numbers yet.</summary>
    public static WrittenPrecision None => new(0, HighestPlace);

    public WrittenPrecision Including(Digits digits) =>
        new(Math.Max(Significant, digits.Significant), Math.Min(LastPlace, digits.LastPlace));

    /// <summary>The most that writing can have changed a number with these digits.</summary>
    public double RoundingError(Digits digits)
    {
        int bySignificance = digits.LastPlace + digits.Significant - Math.Min(Significant, TrustedDigits);
        int place = digits.Significant == 0 ? LastPlace : Math.Max(LastPlace, bySignificance);
        return HalfUnits[Math.Clamp(place, LowestPlace, HighestPlace) - LowestPlace];
    }
}
