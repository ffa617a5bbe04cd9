using System.Globalization;
using System.Text;
using System.Xml;

namespace PassivityTools.Core.Reports;

/// <summary>How one input fared at the gate. An error is an input that could not be read or judged.</summary>
internal sealed record GateOutcome(string Name, string? Source, bool Passed, bool IsError, string Message, double Seconds)
{
    /// <summary>What would help, in the host's words.</summary>
    public string Advice { get; init; } = "";

    public bool IsDiscreteAssumed { get; init; }
}

/// <summary>JUnit XML, as CI services show it: one test case for each model.</summary>
internal static class JUnitReport
{
    private const string Suite = "Passivity";

    public static void Write(Stream stream, IReadOnlyList<GateOutcome> outcomes)
    {
        using var xml = XmlWriter.Create(
            stream, new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
        foreach (string element in (string[])["testsuites", "testsuite"])
        {
            xml.WriteStartElement(element);
            xml.WriteAttributeString("name", Suite);
            xml.WriteAttributeString("tests", XmlConvert.ToString(outcomes.Count));
            xml.WriteAttributeString("failures", XmlConvert.ToString(outcomes.Count(outcome => !outcome.Passed && !outcome.IsError)));
            xml.WriteAttributeString("errors", XmlConvert.ToString(outcomes.Count(outcome => outcome.IsError)));
            xml.WriteAttributeString("time", Seconds(outcomes.Sum(outcome => outcome.Seconds)));
        }

        foreach ((GateOutcome outcome, string name) in outcomes.Zip(UniqueNames(outcomes)))
        {
            WriteCase(xml, outcome, name);
        }

        xml.WriteEndDocument();
    }

    /// <summary>
    /// CI services merge the cases of one name, which can hide a failure. Namesakes go by their files too, and then by their order.
    /// </summary>
    private static IEnumerable<string> UniqueNames(IReadOnlyList<GateOutcome> outcomes)
    {
        static string Plain(GateOutcome outcome) => string.IsNullOrWhiteSpace(outcome.Name) ? "unnamed" : Markup.Legal(outcome.Name);

        Dictionary<string, int> counts = outcomes.GroupBy(Plain).ToDictionary(group => group.Key, group => group.Count());
        Dictionary<string, int> lastNumbers = [];
        HashSet<string> taken = [];
        foreach (GateOutcome outcome in outcomes)
        {
            string stem = Plain(outcome);
            stem = counts[stem] > 1 && outcome.Source is not null ? $"{stem} ({Markup.Legal(outcome.Source)})" : stem;
            string name = stem;
            while (!taken.Add(name))
            {
                name = $"{stem} #{lastNumbers[stem] = lastNumbers.GetValueOrDefault(stem, 1) + 1}";
            }

            yield return name;
        }
    }

    private static void WriteCase(XmlWriter xml, GateOutcome outcome, string name)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("name", name);
        xml.WriteAttributeString("classname", Suite);
        if (outcome.Source is not null)
        {
            xml.WriteAttributeString("file", Markup.Legal(outcome.Source));
        }

        xml.WriteAttributeString("time", Seconds(outcome.Seconds));
        if (outcome.IsDiscreteAssumed)
        {
            xml.WriteStartElement("properties");
            xml.WriteStartElement("property");
            xml.WriteAttributeString("name", "timeDomain");
            xml.WriteAttributeString("value", "discrete (assumed)");
            xml.WriteEndElement();
            xml.WriteEndElement();
        }

        string message = Markup.Legal(outcome.Message);
        if (outcome.IsError || !outcome.Passed)
        {
            xml.WriteStartElement(outcome.IsError ? "error" : "failure");
            xml.WriteAttributeString("message", message);
            xml.WriteString($"{message}\n{outcome.Advice}".TrimEnd());
            xml.WriteEndElement();
        }
        else
        {
            xml.WriteElementString("system-out", message);
        }

        xml.WriteEndElement();
    }

    private static string Seconds(double seconds) => seconds.ToString("0.000", CultureInfo.InvariantCulture);
}
