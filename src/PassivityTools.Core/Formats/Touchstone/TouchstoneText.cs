using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>Which entries of each matrix a file holds. A triangle stands for a symmetric matrix.</summary>
internal enum MatrixFormat
{
    Full,
    Lower,
    Upper,
}

/// <summary>What the lines of a Touchstone file say: its options, its keywords and its numbers, not yet cut into matrices.</summary>
internal sealed partial class TouchstoneText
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

    private PassivityException Fault(FormattableString cause) => TouchstoneErrors.AtLine(Math.Max(_line, 1), cause);
}
