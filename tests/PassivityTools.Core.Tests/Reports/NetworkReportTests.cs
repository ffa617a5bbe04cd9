using System.Globalization;
using System.Xml.Linq;
using PassivityTools.Core.Reports;
using static PassivityTools.Tests.Reports.Pages;

namespace PassivityTools.Tests.Reports;

public sealed class NetworkReportTests
{
    [Fact]
    public void OneSampleAmongManyIsShadedListedInHertzAndStillDrawn()
    {
        NetworkData data = Data(1, Enumerable.Range(1, 20_000).Select(k => k * 1e6), hertz => hertz == 5e9 ? 1.25 : 0.5);
        XElement page = Page(NetworkEntry.Of(data)), plot = page.Descendants("svg").Last();
        Assert.Equal(
            ["From", "To", "Worst at", "Worst value", "5 GHz", "5 GHz", "5 GHz", "-0.25"],
            page.Descendants("table").Last().Descendants("tr").Elements().Select(cell => cell.Value));
        Assert.Single(plot.Descendants("rect"), shape => IsColoured(shape, Figure.Red));
        Assert.Contains("Frequency (GHz)", plot.Value, StringComparison.Ordinal);
        double[] heights = [.. plot.Descendants("polyline").Single(curve => IsColoured(curve, Figure.Blue)).Attribute("points").Value
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(point => double.Parse(point.Split(',')[1], CultureInfo.InvariantCulture))];
        Assert.InRange(heights.Length, 3, 1000);
        Assert.InRange(heights.Max() - heights.Min(), 0.6 * Figure.Height, Figure.Height);
    }

    [Theory]
    [InlineData(1, new[] { 0.0 }, 0)]
    [InlineData(2, new[] { 1e9 }, 1)]
    [InlineData(3, new[] { 0, 1e-3, 1, 1e3, 1e12 }, 0.1)]
    [InlineData(12, new[] { 2.4e9, 2.400001e9 }, 1e6)]
    public void OddDataIsDrawn(int ports, double[] hertz, double gain)
    {
        XElement[] plots = [.. Page(NetworkEntry.Of(Data(ports, hertz, _ => gain))).Descendants("svg")];
        Assert.Equal(Math.Min(ports, 4) + 1, plots.Length);
        Assert.All(plots, plot => Assert.NotEmpty(plot.Descendants("ellipse")));
        Assert.All(plots, plot => Assert.DoesNotMatch("NaN|Infinity|xception", $"{plot}"));
    }

    [Fact]
    public void AFitIsDrawnOverItsData()
    {
        FitResult fit = PassiveFit.Fit(Data(1, Enumerable.Range(0, 100).Select(k => k * 1e7), hertz => 0.9 / new Complex(1, hertz / 2e8)));
        XElement page = Page(NetworkEntry.Of(fit));
        string[][] curves = [.. page.Descendants("svg").First().Descendants("polyline").Where(curve => IsColoured(curve, Figure.Blue))
            .Select(curve => curve.Attribute("points").Value.Split(' '))];
        Assert.Equal(2, curves.Length);
        Assert.Equal(curves[0], curves[1]);
        Assert.Equal(5, page.Descendants("svg").Count());
        Assert.Contains("RMS error", page.Value, StringComparison.Ordinal);
    }

    private static NetworkData Data(int ports, IEnumerable<double> hertz, Func<double, Complex> gain) => new()
    {
        Hertz = [.. hertz],
        S = [.. hertz.Select(value => (gain(value) * Matrix.Identity(ports)).AsComplex())],
        ReferenceImpedance = [.. Enumerable.Repeat(50.0, ports)],
        Resolution = [.. hertz.Select(_ => 1e-15)],
    };
}
