using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>How a pair of numbers spells a complex value. Angles are in degrees.</summary>
internal enum PairFormat
{
    MagnitudeAngle,
    DecibelAngle,
    RealImaginary,
}

/// <summary>A line such as "# GHz S MA R 50". Its words come in any order, and each has a default.</summary>
internal sealed record OptionLine
{
    /// <summary>The unit of frequency is 10 to this power, in hertz.</summary>
    public int UnitExponent { get; private init; } = 9;

    /// <summary>S, Y, Z, H or G.</summary>
    public char Parameter { get; private init; } = 'S';

    public PairFormat Format { get; private init; } = PairFormat.MagnitudeAngle;

    /// <summary>One for all ports, or, since version 1.1, one for each.</summary>
    public double[] References { get; private init; } = [NetworkData.DefaultOhms];

    /// <summary>Parses what follows the #.</summary>
    public static bool TryParse(string text, out OptionLine options, out string fault)
    {
        (options, fault) = (new OptionLine(), "");
        string[] words = Words(text);
        var given = new HashSet<string>();
        for (int k = 0; k < words.Length && fault.Length == 0; k++)
        {
            string word = words[k], upper = word.ToUpperInvariant();
            double[] ohms = upper == "R" ? [.. words.Skip(k + 1).Select(Ohms).TakeWhile(value => value > 0)] : [];
            k += ohms.Length;
            (options, string? kind) = upper switch
            {
                "HZ" => (options with { UnitExponent = 0 }, "unit"),
                "KHZ" => (options with { UnitExponent = 3 }, "unit"),
                "MHZ" => (options with { UnitExponent = 6 }, "unit"),
                "GHZ" => (options with { UnitExponent = 9 }, "unit"),
                "S" or "Y" or "Z" or "H" or "G" => (options with { Parameter = upper[0] }, "parameter"),
                "MA" => (options with { Format = PairFormat.MagnitudeAngle }, "format"),
                "DB" => (options with { Format = PairFormat.DecibelAngle }, "format"),
                "RI" => (options with { Format = PairFormat.RealImaginary }, "format"),
                "R" => (ohms.Length == 0 ? options : options with { References = ohms }, "reference"),
                _ => (options, null),
            };
            fault = kind is null
                ? $"the option line has '{FileErrors.Shorten(word)}'. It takes Hz, kHz, MHz or GHz; S, Y, Z, H or G; MA, DB or RI; "
                    + "and R with a positive real number of ohms"
                : given.Add(kind) ? "" : $"the option line gives the {kind} twice";
        }

        return fault.Length == 0;
    }

    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The resistance that a word spells; NaN unless it is real and finite.</summary>
    public static double Ohms(string word) =>
        NumberText.TryParse(word, out Complex value) && value.Imaginary == 0 && double.IsFinite(value.Real) ? value.Real : double.NaN;

    public bool SaysTheSameAs(OptionLine other) =>
        (UnitExponent, Parameter, Format) == (other.UnitExponent, other.Parameter, other.Format)
        && References.SequenceEqual(other.References);
}
