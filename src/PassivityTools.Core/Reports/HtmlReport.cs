using System.Globalization;
using PassivityTools.Core.Gate;

namespace PassivityTools.Core.Reports;

/// <summary>One page that needs no network and runs no script: a summary table, then a section for each entry.</summary>
internal static class HtmlReport
{
    private const int MaxBands = 8;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Passivity report</title>
        <style>
        body { margin: 0 auto; padding: 8px 24px 24px; max-width: 1100px; background: #f6f8fa; color: #1f2328;
            font: 15px/1.45 system-ui, sans-serif; }
        h1 { margin: 16px 0 0; font-size: 26px; }
        h2 { margin: 0; font-size: 19px; }
        h2, p, a { overflow-wrap: anywhere; }
        h2 .status { margin-left: 8px; vertical-align: 2px; }
        p { margin: 6px 0; }
        a { color: #1f5fbf; text-decoration: none; }
        section { margin-top: 16px; padding: 14px 20px; background: #fff; border: 1px solid #d8dee4; border-radius: 8px;
            overflow-x: auto; break-inside: avoid; }
        table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
        th, td { padding: 5px 10px; text-align: right; white-space: nowrap; }
        th { color: #57606a; font-weight: 600; }
        td { border-top: 1px solid #eaeef2; }
        .summary tr :is(th, td):nth-child(-n+3) { text-align: left; white-space: normal; }
        .bands { width: auto; margin-top: 10px; }
        .status { padding: 2px 10px; border-radius: 12px; font-size: 13px; font-weight: 600; white-space: nowrap; background: #e4e8ec; }
        .StrictlyPassive { background: #d5f5dd; color: #116329; }
        .Passive { background: #dcecff; color: #0a4a9e; }
        .NotPassive { background: #ffe0de; color: #a40e26; }
        .quiet, figcaption { color: #57606a; font-size: 13px; }
        .figures { display: flex; flex-wrap: wrap; gap: 8px 12px; margin-top: 8px; }
        figure { margin: 0; max-width: 100%; }
        figcaption { padding-left: 76px; }
        svg { display: block; width: 100%; overflow: visible; }
        svg text { font-family: Arial, Helvetica, sans-serif; }
        .after { color: #1f5fbf; }
        .before { color: #b06f00; }
        .green { color: #1a7f37; }
        .purple { color: #8250df; }
        </style>
        </head>
        <body>
        <h1>Passivity report</h1>
        """;

    private const string Glossary = """
        <p class="quiet">Ξ is the margin of passivity, negative if there is none. The radius is the size of the least change of the
        matrices that ends strict passivity. Both exist for immittance models only.
        Sampled data is judged at its own frequencies only.</p>
        """;

    public static void Write(Stream stream, IReadOnlyList<ReportEntry> entries)
    {
        using var page = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        page.WriteLine(Head);
        IEnumerable<string> counts = entries.GroupBy(entry => entry.Status).OrderBy(group => group.Key ?? PassivityStatus.NotPassive + 1)
            .Select(group => $"{group.Count()} {Words(group.Key).ToLowerInvariant()}");
        string noun = entries.Any(entry => entry is { Status: not null, StateCount: null }) ? "item" : "model";
        page.WriteLine($"<p>{entries.Count} {noun}{(entries.Count == 1 ? "" : "s")}: {string.Join(", ", counts)}.</p>");
        page.WriteLine("<section><table class=\"summary\">");
        page.WriteLine(Row("th", "Name", "Verdict", "Kind", "States", "Ports", "Ξ", "Radius", "Violations"));
        for (int k = 0; k < entries.Count; k++)
        {
            ReportEntry entry = entries[k];
            page.WriteLine(Row(
                "td",
                $"<a href=\"#model{k + 1}\">{Markup.Escape(entry.Name)}</a>",
                Badge(entry.Status),
                entry.Kind,
                Number(entry.StateCount),
                Number(entry.PortCount),
                Number(entry.Xi),
                Number(entry.Radius),
                Number(entry.Status is null ? null : entry.Violations.Count)));
        }

        page.WriteLine($"</table>{Glossary}</section>");
        for (int k = 0; k < entries.Count; k++)
        {
            ComputeContext.ThrowIfCancelled();
            WriteSection(page, entries[k], $"model{k + 1}");
        }

        page.WriteLine("</body>\n</html>");
    }

    private static void WriteSection(StreamWriter page, ReportEntry entry, string id)
    {
        page.WriteLine($"<section id=\"{id}\"><h2><bdi>{Markup.Escape(entry.Name)}</bdi> {Badge(entry.Status)}</h2>");
        if (entry.Status is not null)
        {
            page.WriteLine($"<p class=\"quiet\">{(entry.StateCount is null ? "" : $"n = {entry.StateCount}, ")}"
                + $"m = {entry.PortCount}, {entry.Kind}"
                + $"{(entry.Xi is null ? "" : $" · Ξ = {Number(entry.Xi)}")}"
                + $"{(entry.Radius is null ? "" : $" · radius = {Number(entry.Radius)}")}</p>");
        }

        foreach (string sentence in entry.Notes.Prepend(entry.Reason))
        {
            page.WriteLine($"<p>{Markup.Escape(sentence)}</p>");
        }

        page.WriteLine("<div class=\"figures\">");
        for (int k = 0; k < entry.Figures.Count; k++)
        {
            Figure figure = entry.Figures[k];
            page.WriteLine($"<figure style=\"width: {figure.Width}px\">{figure.SvgWithIds($"{id}-{k}")}");
            page.WriteLine($"<figcaption>{figure.Caption}</figcaption></figure>");
        }

        page.WriteLine("</div>");
        if (entry.Violations.Count > 0)
        {
            WriteBands(page, entry.Violations, entry.IsInHertz);
        }

        page.WriteLine("</section>");
    }

    private static void WriteBands(StreamWriter page, IReadOnlyList<ReportBand> bands, bool isInHertz)
    {
        string unit = isInHertz ? "" : " (rad/s)";
        page.WriteLine($"<table class=\"bands\">{Row("th", $"From{unit}", $"To{unit}", $"Worst at{unit}", "Worst value")}");
        foreach (ReportBand band in bands.OrderBy(band => band.WorstValue).Take(MaxBands).OrderBy(band => band.From))
        {
            // A narrow band gets the digits that tell its edges apart.
            double sharpness = Math.Log10(Math.Abs(band.From) / (band.To - band.From));
            int digits = sharpness is > 5 and < double.PositiveInfinity ? (int)Math.Min(17, sharpness + 3) : 8;
            page.WriteLine(Row("td", Frequency(band.From), Frequency(band.To), Frequency(band.WorstAt), Number(band.WorstValue)));

            string Frequency(double value) => isInHertz ? HertzText.Of(value) : Number(value, digits);
        }

        page.WriteLine("</table>");
        if (bands.Count > MaxBands)
        {
            string note = ComputeContext.WithAdvice($"These are the worst {MaxBands} of {bands.Count} bands.", Remedy.ListViolations);
            page.WriteLine($"<p class=\"quiet\">{Markup.Escape(note)}</p>");
        }
    }

    private static string Row(string tag, params string[] cells) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{cell}</{tag}>"))}</tr>";

    private static string Badge(PassivityStatus? status) => $"<span class=\"status {status}\">{Words(status)}</span>";

    private static string Words(PassivityStatus? status) => status switch
    {
        PassivityStatus.StrictlyPassive => "Strictly passive",
        PassivityStatus.Passive => "Passive",
        PassivityStatus.NotPassive => "Not passive",
        _ => "Not analysed",
    };

    private static string Number(double? value, int digits = 6) => value is { } number
        ? (number + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture).Replace("Infinity", "∞", StringComparison.Ordinal)
        : "–";
}
