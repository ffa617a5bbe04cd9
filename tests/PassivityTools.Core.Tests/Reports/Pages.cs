using System.Text;
using System.Xml.Linq;
using PassivityTools.Core.Reports;

namespace PassivityTools.Tests.Reports;

internal static class Pages
{
    public static bool IsColoured(XElement shape, OxyPlot.OxyColor colour) =>
        shape.Attribute("style")?.Value.Contains($"stroke:rgb({colour.R},{colour.G},{colour.B})", StringComparison.Ordinal) == true;

    public static XElement Page(params ReportEntry[] entries)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(stream, entries);
        return XElement.Parse(Encoding.UTF8.GetString(stream.ToArray()));
    }
}
