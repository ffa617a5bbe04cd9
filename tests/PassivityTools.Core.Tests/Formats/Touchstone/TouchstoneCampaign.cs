using System.Text;

namespace PassivityTools.Tests.Formats.Touchstone;

/// <summary>Seeded damage to valid files. Each must give sound data or an error with a line, and never a bug.</summary>
public sealed class TouchstoneCampaign : TouchstoneTest
{
    private static readonly string[] Files =
    [
        "! a\n# MHz S DB R 50\n1 -3 10 -1 20 -1 20 -3 10\n2 -4 15 -2 25 -2 25 -4 15\n1 .7 .6 69 .4\n",
        "# GHz Z RI R 25 50 75\n0 1 0 .2 0 .3 0\n.2 0 1 0 .6 0\n.3 0 .6 0 2 1e-3\n! Port Impedance 50 0 50 0\n! 50 0\n",
        "[Version] 2.1\n# Hz Y MA\n[Number of Ports] 3\n[Number of Frequencies] 1\n[Reference] 50\n50 1\n[Matrix Format] Lower\n"
            + "[Mixed-Mode Order] D1,2 S3 C1,2\n[Begin Information]\nx\n[End Information]\n[Network Data]\n"
            + "5 1 0\n.1 9 1 0\n0 0 0 0 1 5\n[End]",
        "[Version] 2.0\n# H RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Noise Frequencies] 1\n[Network Data]\n"
            + "1 50 0 1 0 -1 0 .01 0\n[Noise Data]\n1 .7 .6 69 19\n",
    ];

    private static readonly string[] Words =
    [
        "0", "-0", "-1", "1e308", "1e-320", "1e99999999999", "-inf", "nan", "9999999999", "5000", ".", "e", "-", ",",
        "(1,0)", "#", "!", "[", "]", "[]", "R", "G", "DB", "D", "D1,1", "S0",
        "[End]", "[Reference]", "[Noise Data]", "!Z0 1 2 3", "\n", "\u00a0", "\ufeff", "\0", "",
    ];

    [Fact]
    public void DamageGivesDataOrAnErrorWithItsLine()
    {
        int count = Campaign.Count(3000), read = 0;
        for (int seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            string text = Enumerable.Range(0, random.Next(1, 4)).Aggregate(Files[seed % Files.Length], (file, _) => Mutate(file, random));
            string path = PathOf(random.GetItems(["a.s1p", "a.s2p", "a.s3p", "a.txt"], 1)[0]);
            File.Delete(path);
            File.WriteAllText(path, text, random.GetItems([new UTF8Encoding(false), Encoding.Latin1, Encoding.Unicode], 1)[0]);
            Exception error = Record.Exception(() =>
            {
                TouchstoneFile.Recognizes(path);
                IsSound(ReadFile(path));
            });
            read += error is null ? 1 : 0;
            bool isExplained = error is PassivityException && (text.Length == 0 || error.Message.Contains(". Line "));
            Assert.True(error is null || isExplained, $"Seed {seed}: {error}\n{text}");
        }

        Assert.InRange(read, count / 50, count);
    }

    private static void IsSound(NetworkData data)
    {
        Assert.Equal(data.Hertz.Where(hertz => hertz is >= 0 and < double.PositiveInfinity).Distinct().Order(), data.Hertz);
        Assert.Equal(data.Hertz.Count, data.S.Count(s => s.IsFinite() && s.Rows == data.PortCount));
        Assert.Equal(data.Hertz.Count, data.Resolution.Count(resolution => resolution is > 0 and <= 2e-3));
        Assert.All(data.ReferenceImpedance, ohms => Assert.InRange(ohms, double.Epsilon, double.MaxValue));
    }

    private static string Mutate(string text, Random random)
    {
        int at = random.Next(text.Length + 1), end = Math.Min(text.Length, at + random.Next(12));
        string[] parts = text.Split(random.Next(2) == 0 ? ' ' : '\n');
        string part = parts[random.Next(parts.Length)], word = Words[random.Next(Words.Length)];
        int start = text.IndexOf(part, StringComparison.Ordinal);
        return random.Next(7) switch
        {
            0 => text[..at],
            1 => text[..at] + text[end..],
            2 => text.Insert(at, $"{(char)random.Next(256)}"),
            3 => text.Insert(at, word),
            4 => text.Insert(at, $"\n{part}\n"),
            _ => text[..start] + word + text[(start + part.Length)..],
        };
    }
}
