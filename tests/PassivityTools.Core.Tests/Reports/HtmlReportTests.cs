using System.Globalization;
using System.Xml.Linq;
using OxyPlot.Axes;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Reports;
using static PassivityTools.Tests.Reports.Pages;

namespace PassivityTools.Tests.Reports;

public sealed class HtmlReportTests
{
    [Theory]
    [MemberData(nameof(Cases.With), "status", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void EveryCaseHasItsVerdictMarginAndPlots(string name)
    {
        var entry = ModelEntry.Of(Cases.Load(name));
        Assert.Equal(Cases.Status(name), entry.Status);
        Assert.Equal(Cases.Expected(name, "xi"), entry.Xi.Value, 1e-9);
        HasSoundPlots(entry);
    }

    [Theory]
    [InlineData("-1", "1", "1", "-0.5", null, false)]
    [InlineData("0", "1", "1", "0", null, false)]
    [InlineData("[0 1; -1 0]", "[0; 1]", "[0 -1]", "0", null, false)]
    [InlineData("[0 1; 0 0]", "[0; 1]", "[1 0]", "0", null, false)]
    [InlineData("-1+5i", "1", "-1", "0.5", null, false)]
    [InlineData("-1e12", "1e12", "1", "0.5", null, true)]
    [InlineData("[-1 0; 0 -1]", "[1; 1]", "[1 1]", "0", "[1 0; 0 0]", false)]
    [InlineData("[]", "[]", "[]", "-2", null, false)]
    [InlineData("-1e-12", "1e-12", "1e-100", "0", null, false)]
    public void EveryKindOfContinuousModelIsDrawn(string a, string b, string c, string d, string? e, bool isScattering)
    {
        Matrix[] parts = Array.ConvertAll([a, b, c, d, e], text => text is null ? null : MatrixText.Parse(text, "M"));
        var entry = ModelEntry.Of(new(parts[0], parts[1], parts[2], parts[3], parts[4], 0, isScattering));
        Assert.Equal(isScattering, entry.Xi is null && entry.Notes.Count == 0);
        HasSoundPlots(entry);
    }

    /// <summary>For 1 + 1/(s + 1), W is 2I at X = 1, and a change of 1 in A or in D ends strict passivity.</summary>
    [Fact]
    public void AContinuousModelHasItsMarginAndRadius()
    {
        ReportEntry entry = ModelEntry.Of(Make.Continuous("-1", "1", "1", "1"));
        Assert.Equal(1, entry.Xi.Value, 1e-7);
        Assert.Equal(1, entry.Radius.Value, 1e-6);
    }

    [Fact]
    public void ANarrowViolationIsOutlinedAndShownCloseUp()
    {
        XElement[] plots = [.. Page(ModelEntry.Of(Cases.Load("narrow-dip"))).Descendants("svg")];
        Assert.Equal(3, plots.Length);
        Assert.Contains("stroke-width:1", Band(plots[0]).Attribute("style").Value, StringComparison.Ordinal);
        Assert.InRange((double)Band(plots[2]).Attribute("width"), 150, 250);

        static XElement Band(XElement plot) => plot.Descendants("rect").Single(shape => IsColoured(shape, Figure.Red));
    }

    [Fact]
    public void ARepairedModelIsDrawnOverItsOriginalWithItsCost()
    {
        RepairResult repair = PassivityRepair.Repair(Cases.Load("violating"));
        var entry = ModelEntry.Of(repair.Model, repair);
        XElement[] curves = [.. Page(entry).Descendants("svg").First().Descendants("polyline")];
        int before = Array.FindIndex(curves, curve => IsColoured(curve, Figure.Amber));
        Assert.InRange(before, 0, Array.FindIndex(curves, curve => IsColoured(curve, Figure.Blue)) - 1);
        Assert.StartsWith("Before the repair", entry.Notes[0], StringComparison.Ordinal);
        Assert.StartsWith("The repair cost ", entry.Notes[1], StringComparison.Ordinal);
        double cost = double.Parse(entry.Notes[1].Split(' ')[3], CultureInfo.InvariantCulture);
        Check.Relative(Cases.Expected("violating", "repairError"), cost, 2e-3);
    }

    [Fact]
    public void NamesStayTextAndThePageStandsAlone()
    {
        const string Name = "</title><script>alert(\"x\")</script>&amp; url(#clipPath1)";
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var entry = ModelEntry.Of(Cases.Load("real") with { Name = Name });
        XElement page = Page(entry, entry, ReportEntry.Failed("bad\u0001", Name));
        Assert.Equal([Name, Name, @"bad\u0001"], page.Descendants("a").Select(link => link.Value));
        Assert.Empty(page.Descendants("script"));
        Assert.Contains(page.Descendants("p"), paragraph => paragraph.Value == Name);
        Assert.Contains("Not analysed", page.Descendants("section").Last().Value, StringComparison.Ordinal);
        Assert.Contains(
            page.Descendants("td"), cell => cell.Value == Cases.Expected("real", "radius").ToString("G6", CultureInfo.InvariantCulture));

        // Every reference is to an id on the page, and no id repeats.
        XAttribute[] attributes = [.. page.Descendants().Attributes()];
        string[] ids = [.. attributes.Where(attribute => attribute.Name == "id").Select(attribute => attribute.Value)];
        Assert.Distinct(ids);
        Assert.All(
            attributes.Where(attribute => attribute.Name.LocalName is "href" or "src" or "clip-path"),
            attribute => Assert.Contains(attribute.Value.Split('#', ')')[1], ids));
    }

    [Theory]
    [InlineData(-1e-6, 1e3, 1e-6)]
    [InlineData(-0.5, 2, 0.5)]
    [InlineData(0, 3e-200, 1e-200)]
    [InlineData(-1e15, 1e15, 7)]
    public void AScaleShowsItsDetailAndHasTicks(double least, double most, double detail)
    {
        var scale = new PlotScale(least, most, detail);
        Assert.InRange(scale.Place(detail) / (scale.Place(most) - scale.Place(least)), 0.02, 1);
        scale.ToAxis(AxisPosition.Left, "", 8, 0).GetTickValues(out IList<double> ticks, out _, out _);
        Assert.InRange(ticks.Count, 3, 10);
        Assert.Contains(0, ticks);
    }

    private static void HasSoundPlots(ReportEntry entry)
    {
        XElement[] plots = [.. Page(entry).Descendants("svg")];
        Assert.InRange(plots.Length, 2, 3);
        Assert.Contains(plots[0].Descendants("polyline"), curve => IsColoured(curve, Figure.Blue));
        Assert.Equal(entry.Violations.Count, plots[0].Descendants("rect").Count(shape => IsColoured(shape, Figure.Red)));
        Assert.All(["NaN", "Infinity", "xception"],
            word => Assert.DoesNotContain(plots, plot => $"{plot}".Contains(word, StringComparison.Ordinal)));
    }
}
