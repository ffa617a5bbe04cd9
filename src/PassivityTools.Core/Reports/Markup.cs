using System.Net;
using System.Text;
using System.Xml;

namespace PassivityTools.Core.Reports;

/// <summary>Makes text from models and files safe to put in a report.</summary>
internal static class Markup
{
    public static string Escape(string text) => WebUtility.HtmlEncode(Legal(text));

    /// <summary>Spells as \u0001 each character that XML forbids even when escaped.</summary>
    public static string Legal(string text)
    {
        var legal = new StringBuilder();
        for (int k = 0; k < text.Length; k++)
        {
            bool isPaired = char.IsSurrogatePair(text, k) || (k > 0 && char.IsSurrogatePair(text, k - 1));
            legal.Append(isPaired || XmlConvert.IsXmlChar(text[k]) ? text[k].ToString() : $"\\u{(int)text[k]:X4}");
        }

        return legal.ToString();
    }
}
