using System.Globalization;
using System.Text;
using System.Xml;

namespace PassivityTools.Core.Reports;

/// <summary>How one input fared at the gate. An error is an input that could not be read or judged.</summary>
internal sealed record GateOutcome(string Name, string? Source, bool Passed, bool IsError, string Message, double Seconds);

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

        foreach (GateOutcome outcome in outcomes)
        {
            WriteCase(xml, outcome);
        }

        xml.WriteEndDocument();
    }

    private static void WriteCase(XmlWriter xml, GateOutcome outcome)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("name", Markup.Legal(outcome.Name));
        xml.WriteAttributeString("classname", Suite);
        if (outcome.Source is not null)
        {
            xml.WriteAttributeString("file", Markup.Legal(outcome.Source));
        }

        xml.WriteAttributeString("time", Seconds(outcome.Seconds));
        string message = Markup.Legal(outcome.Message);
        if (outcome.IsError || !outcome.Passed)
        {
            xml.WriteStartElement(outcome.IsError ? "error" : "failure");
            xml.WriteAttributeString("message", message);
            xml.WriteString(message);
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
