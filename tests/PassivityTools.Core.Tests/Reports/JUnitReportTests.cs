using System.Xml.Linq;
using PassivityTools.Core.Reports;

namespace PassivityTools.Tests.Reports;

public sealed class JUnitReportTests
{
    [Fact]
    public void OutcomesAreCountedAndTheirTextSurvives()
    {
        const string Awkward = "<a href=\"x\">&'\n]]>😀";
        XElement suite = Write(
            new("good", null, Passed: true, IsError: false, "Passive.", 0.5),
            new(Awkward, "a&b.json", Passed: false, IsError: false, Awkward, 1.25),
            new("\0\u001B\uD800\uFFFF", null, Passed: false, IsError: true, "Unreadable\u0001", 0));
        Assert.Equal(
            ["3", "1", "1", "1.750"], ((string[])["tests", "failures", "errors", "time"]).Select(name => suite.Attribute(name).Value));
        XElement[] cases = [.. suite.Elements("testcase")];
        Assert.Equal(["good", Awkward, @"\u0000\u001B\uD800\uFFFF"], cases.Select(element => element.Attribute("name").Value));
        Assert.Equal(["system-out", "failure", "error"], cases.Select(element => element.Elements().Single().Name.LocalName));
        Assert.Equal((Awkward, "a&b.json"), (cases[1].Element("failure").Attribute("message").Value, cases[1].Attribute("file").Value));
    }

    [Fact]
    public void NamesAreUniqueAndNeverEmpty()
    {
        (string Name, string Source)[] inputs =
            [("a", "x/a.json"), ("a", "y/a.json"), ("a", "y/a.json"), ("b", "b.json"), ("", null), (" ", null), ("unnamed #2", null)];
        XElement suite = Write([.. inputs.Select(input => new GateOutcome(input.Name, input.Source, true, false, "", 0))]);
        Assert.Equal(
            ["a (x/a.json)", "a (y/a.json)", "a (y/a.json) #2", "b", "unnamed", "unnamed #2", "unnamed #2 #2"],
            suite.Elements("testcase").Select(element => element.Attribute("name").Value));
    }

    [Fact]
    public void NoOutcomesMakeAnEmptySuite() => Assert.Equal("0", Write().Attribute("tests").Value);

    private static XElement Write(params GateOutcome[] outcomes)
    {
        using var stream = new MemoryStream();
        JUnitReport.Write(stream, outcomes);
        stream.Position = 0;
        return XDocument.Load(stream).Element("testsuites").Element("testsuite");
    }
}
