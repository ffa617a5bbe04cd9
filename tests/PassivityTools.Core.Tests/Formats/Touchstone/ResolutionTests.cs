using System.Globalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Formats.Touchstone;

public sealed class ResolutionTests : TouchstoneTest
{
    /// <summary>Lossless networks, rounded as programs round them. Their gain is 1, so all of the excess is the digits'.</summary>
    [Theory]
    [InlineData("S RI", "F3", "F3", 2, 2e-3)]
    [InlineData("S RI", "G6", "G6", 4, 1e-5)]
    [InlineData("S RI", "R", "R", 8, 1e-13)]
    [InlineData("S MA", "F6", "F2", 2, 2e-4)]
    [InlineData("S DB", "E6", "E6", 3, 1e-5)]
    [InlineData("Z MA", "G9", "G9", 3, 1e-5)]
    [InlineData("Y RI", "G9", "G9", 2, 1e-5)]
    public void RoundingIsCoveredAndLittleMore(string options, string first, string second, int ports, double most)
    {
        var random = new Random(ports);
        NetworkData data = ReadText($"a.s{ports}p", $"# {options}|{string.Join('|', Enumerable.Range(1, 300).Select(Record))}");
        Assert.All(data.S.Zip(data.Resolution), sample => Assert.InRange(sample.Second, sample.First.SpectralNorm() - 1, most));

        string Record(int frequency)
        {
            Matrix s = AwkwardModels.Unitary(random, ports, isComplex: true);
            Matrix written = options[0] == 'S' ? s : new Lu((-s).PlusIdentity(1)).Solve(s.PlusIdentity(1));
            return $"{frequency} {string.Join(' ', written.ComplexData.ToArray().Select(Pair))}";
        }

        string Pair(Complex entry) => options[2..] switch
        {
            "RI" => $"{Text(entry.Real, first)} {Text(entry.Imaginary, second)}",
            "MA" => $"{Text(entry.Magnitude, first)} {Text(double.RadiansToDegrees(entry.Phase), second)}",
            _ => $"{Text(20 * Math.Log10(entry.Magnitude), first)} {Text(double.RadiansToDegrees(entry.Phase), second)}",
        };

        static string Text(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("# RI|1 0 0 1.1 0 1.1 0 0 0")]
    [InlineData("# RI|1 0 0 1.001 0 1.001 0 0 0")]
    [InlineData("# MA|1 2 0")]
    [InlineData("# MA|1 1.0002 -26")]
    [InlineData("# MA|1 0 0 1.00001 -26 1.00001 -26 0 0")]
    [InlineData("# DB|1 0.01 0")]
    [InlineData("# RI|1 1 .01|2 .123456789 0")]
    [InlineData("# Z RI|1 -0.001 3")]
    public void AGainThatTheDigitsProveIsNotCovered(string text)
    {
        NetworkData data = ReadText("a.txt", text);
        Assert.True(data.S[0].SpectralNorm() > 1 + data.Resolution[0]);
    }
}
