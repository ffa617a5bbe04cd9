using System.Globalization;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>The keywords of version 2.</summary>
internal sealed partial class TouchstoneText
{
    private void ReadKeyword(string keyword, string written, string argument)
    {
        if (!_keywordLines.TryAdd(keyword, _line))
        {
            throw Fault($"{written} was already given in line {_keywordLines[keyword]}");
        }

        if (!IsVersion2 || (Network.Count > 0 && keyword is not ("NOISEDATA" or "END")))
        {
            throw IsVersion2 ? Fault($"{written} must come before the data") : Fault($"{written} needs a line [Version] 2.0 before it");
        }

        _section = Section.Header;
        switch (keyword)
        {
            case "VERSION":
                _ = Choice("2.0", "2.1");
                break;
            case "NUMBEROFPORTS":
                PortCount = Count(ModelChecks.MaxPorts);
                break;
            case "NUMBEROFFREQUENCIES":
                FrequencyCount = Count(NumberTable.MaxNumbers);
                break;
            case "NUMBEROFNOISEFREQUENCIES":
                NoiseFrequencyCount = Count(NumberTable.MaxNumbers);
                break;
            case "TWOPORTDATAORDER":
                IsTwoPortByRows = Choice("12_21", "21_12") == 0;
                break;
            case "MATRIXFORMAT":
                MatrixFormat = (MatrixFormat)Choice(Enum.GetNames<MatrixFormat>());
                break;
            case "REFERENCE":
                (References, _section) = ([], Section.References);
                ReadList(argument);
                break;
            case "MIXEDMODEORDER":
                (Modes, _section) = ([], Section.Modes);
                ReadList(argument);
                break;
            case "BEGININFORMATION":
                _section = Section.Information;
                break;
            case "NETWORKDATA" or "NOISEDATA" or "END":
                _section = argument.Length > 0 ? throw Fault($"{written} must stand alone on its line")
                    : keyword switch { "NETWORKDATA" => Section.Network, "NOISEDATA" => Section.Noise, _ => Section.End };
                break;
            default:
                throw Fault($"{written} is not a keyword of Touchstone 2.0 or 2.1");
        }

        int Choice(params string[] choices) =>
            Array.FindIndex(choices, choice => choice.Equals(argument, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
                ? index
                : throw Fault($"{written} is '{FileErrors.Shorten(argument)}', and must be {string.Join(" or ", choices)}");

        int Count(int limit) =>
            int.TryParse(argument, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0 && count <= limit
                ? count
                : throw Fault($"{written} is '{FileErrors.Shorten(argument)}', and must be a whole number from 1 to {limit}");
    }

    /// <summary>A list has an item for each port, on as many lines as it likes.</summary>
    private void ReadList(string text)
    {
        string[] words = OptionLine.Words(text);
        if (_section == Section.Modes)
        {
            Modes!.AddRange(words);
        }
        else
        {
            References!.AddRange(words.Select(word => OptionLine.Ohms(word) is > 0 and var ohms
                ? ohms
                : throw Fault($"the reference '{FileErrors.Shorten(word)}' is not a positive real number of ohms")));
        }

        _section = (_section == Section.Modes ? Modes!.Count : References!.Count) >= PortCount ? Section.Header : _section;
    }
}
