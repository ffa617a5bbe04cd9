using System.Globalization;
using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>Which entries of each matrix a file holds. A triangle stands for a symmetric matrix.</summary>
internal enum MatrixFormat
{
    Full,
    Lower,
    Upper,
}

/// <summary>What the lines of a Touchstone file say: its options, its keywords and its numbers, not yet cut into matrices.</summary>
internal sealed class TouchstoneText
{
    private readonly Dictionary<string, int> _keywordLines = [];
    private Section _section;
    private int _line;

    public TouchstoneText(ReadOnlyMemory<byte> text)
    {
        var lines = new Lines(text);
        while (lines.TryNext(out ReadOnlySpan<byte> line))
        {
            _line = lines.Number;
            ReadOnlySpan<byte> content = Content(line, out ReadOnlySpan<byte> comment);
            CommentReferences.Read(comment, _line, followsContent: !content.IsEmpty);
            if (!content.IsEmpty)
            {
                Read(content);
            }
        }

        if (Network.Count == 0)
        {
            throw Fault($"the file ends {(_section == Section.Information ? "before [End Information]" : "with no network data")}");
        }
    }

    private enum Section
    {
        Header,
        References,
        Modes,
        Information,
        Network,
        Noise,
        End,
    }

    public bool IsVersion2 => _keywordLines.ContainsKey("VERSION");

    /// <summary>Null when the file has no option line.</summary>
    public OptionLine? Options { get; private set; }

    public int OptionLineNumber { get; private set; }

    public int? PortCount { get; private set; }

    public int? FrequencyCount { get; private set; }

    public int? NoiseFrequencyCount { get; private set; }

    /// <summary>Whether a two-port runs 11, 12, 21, 22; null when the file does not say.</summary>
    public bool? IsTwoPortByRows { get; private set; }

    public MatrixFormat MatrixFormat { get; private set; }

    /// <summary>From [Reference]; null without that keyword.</summary>
    public List<double>? References { get; private set; }

    /// <summary>From [Mixed-Mode Order]; null without that keyword.</summary>
    public List<string>? Modes { get; private set; }

    public NumberTable Network { get; } = new();

    public NumberTable Noise { get; } = new();

    public CommentReferences CommentReferences { get; } = new();

    /// <summary>A line without its comment and its outer blanks, and with every kind of blank as a space or a tab.</summary>
    public static ReadOnlySpan<byte> Content(ReadOnlySpan<byte> line, out ReadOnlySpan<byte> comment)
    {
        int mark = line.IndexOf((byte)'!');
        comment = mark < 0 ? [] : line[(mark + 1)..];
        line = mark < 0 ? line : line[..mark];
        if (!Ascii.IsValid(line) || line.ContainsAny("\f\v"u8))
        {
            line = Encoding.UTF8.GetBytes(string.Join(' ', OptionLine.Words(Lines.Decode(line).Replace('\uFEFF', ' '))));
        }

        return line.Trim(" \t"u8);
    }

    /// <summary>The keyword of a line such as "[Number of Ports] 2", as NUMBEROFPORTS; null if the line has none.</summary>
    public static string? Keyword(ReadOnlySpan<byte> content) =>
        content[0] == '[' && content.IndexOf((byte)']') is > 0 and var end
            ? string.Concat(Lines.Decode(content[1..end]).Where(letter => letter is not (' ' or '\t' or '_' or '-'))).ToUpperInvariant()
            : null;

    /// <summary>The line of a keyword that the file has, named as <see cref="Keyword"/> does.</summary>
    public int LineOf(string keyword) => _keywordLines[keyword];

    private void Read(ReadOnlySpan<byte> content)
    {
        string? keyword = Keyword(content);
        if (_section == Section.Information)
        {
            _section = keyword == "ENDINFORMATION" ? Section.Header : _section;
        }
        else if (_section == Section.End)
        {
            throw Fault($"only comments may follow [End]");
        }
        else if (keyword is not null)
        {
            int end = content.IndexOf((byte)']') + 1;
            ReadKeyword(keyword, FileErrors.Shorten(Lines.Decode(content[..end])), Lines.Decode(content[end..]).Trim());
        }
        else if (content[0] == '#')
        {
            ReadOptions(Lines.Decode(content[1..]));
        }
        else if (_section is Section.References or Section.Modes)
        {
            ReadList(Lines.Decode(content));
        }
        else
        {
            _section = _section == Section.Noise ? Section.Noise : Section.Network;
            (_section == Section.Noise ? Noise : Network).AddLine(content, _line);
        }
    }

    private void ReadOptions(string text)
    {
        bool isValid = OptionLine.TryParse(text, out OptionLine options, out string fault);
        if (Options is null)
        {
            Options = !isValid ? throw Fault($"{fault}")
                : Network.Count > 0 ? throw Fault($"the option line must come before the data")
                : options;
            OptionLineNumber = _line;
        }
        else if (isValid && !options.SaysTheSameAs(Options) && _keywordLines.TryAdd("#", _line))
        {
            ComputeContext.Warn($"Line {_line} is another option line, and differs from line {OptionLineNumber}. Only the first counts.");
        }
    }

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

    private PassivityException Fault(FormattableString cause) => TouchstoneErrors.AtLine(Math.Max(_line, 1), cause);
}
