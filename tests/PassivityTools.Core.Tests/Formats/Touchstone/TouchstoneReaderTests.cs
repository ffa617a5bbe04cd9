using System.Text;

namespace PassivityTools.Tests.Formats.Touchstone;

public sealed class TouchstoneReaderTests : TouchstoneTest
{
    private const string TwoPort = "[Version] 2.0|[Number of Ports] 2|[Two-Port Data Order] 12_21|";

    private const string ThreePort =
        "! µ|# MHz S RI R 75|1.1 .1 0 .2 0 .3 0|.4 0 .5 0 .6 0|.7 0 .8 0 .9 -1|2 0 0 0 0 0 0|0 0 0 0 0 0|0 0 0 0 0 0|";

    /// <summary>50 Ω in series and then 100 Ω to ground, between lines of 50 Ω, has S = [1/4 1/2; 1/2 0] by the voltage divider.</summary>
    [Theory]
    [InlineData("# Hz S RI|1 .25 0 .5 0 .5 0 0 0")]
    [InlineData("# db hz|1 -12.041199826559248 0 -6.020599913279624 360 -6.020599913279624 0 -inf 0")]
    [InlineData("# Hz Z RI R 50|1 3 0 2 0 2 0 2 0")]
    [InlineData("# Hz Y MA|1 1 0 1 180 1 -180 1.5 0")]
    [InlineData("# Hz H RI|1 1 0 -1 0 1 0 .5 0")]
    [InlineData(TwoPort + "# Hz Z RI|[Network Data]|1 150 0 100 0 100 0 100 0|[End]")]
    [InlineData(TwoPort + "# Hz Y RI|[Matrix Format] Lower|[Network Data]|1 .02 0 -.02 0 .03 0")]
    [InlineData(TwoPort + "# Hz S RI R 1|[reference]|50|50|[matrix_format] UPPER|[Network Data]|1|2.5D-1|0 .5|0 0 0")]
    [InlineData(TwoPort + "# Hz H RI|[Network Data]|1 50 0 1 0 -1 0 .01 0")]
    [InlineData(TwoPort + "# Hz G RI|[Network Data]|1 .006666666666666667 0 -.6666666666666666 0 .6666666666666666 0 33.333333333333336 0")]
    [InlineData(TwoPort + "# Hz S RI|[Mixed-Mode Order] D1,2|c1,2|[Network Data]|1 -.375 0 .125 0 .125 0 .625 0")]
    [InlineData(TwoPort + "# Hz Z RI|[Mixed-Mode Order] C1,2 D2,1|[Network Data]|1 112.5 0 -25 0 -25 0 50 0")]
    public void EveryFormOfOneNetworkGivesItsScatteringMatrix(string text)
    {
        NetworkData data = ReadText("divider.s2p", text);
        Check.Close(Make.M("[0.25 0.5; 0.5 0]"), Assert.Single(data.S), 1e-14);
        Assert.Equal([1], data.Hertz);
        Assert.Equal([50, 50], data.ReferenceImpedance);
        Assert.Equal(("divider", PathOf("divider.s2p")), (data.Name, data.Source));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void TwoPortsRunByColumnsAndLargerNetworksByRows()
    {
        Assert.Equal(2, ReadText("a.s2p", "# RI|1 1 0 2 0 3 0 4 0").S[0].At(1, 0));
        Assert.Equal(3, ReadText("a.ts", TwoPort + "# RI|1 1 0 2 0 3 0 4 0").S[0].At(1, 0));
        NetworkData data = ReadText("a.s3p", ThreePort);
        Check.Close(Make.M("[.1 .2 .3; .4 .5 .6; .7 .8 .9-1i]"), data.S[0], 0);
        Assert.Equal([1_100_000, 2_000_000], data.Hertz);
    }

    /// <summary>A direct connection between lines of 25 Ω and 100 Ω reflects 3/5, and passes 4/5.</summary>
    [Fact]
    public void EachPortHasItsReference()
    {
        Check.Close(Make.M("[.6 .8; .8 -.6]"), ReadText("a.ts", TwoPort + "# H RI|[Reference] 25 100|1 0 0 1 0 -1 0 0 0").S[0], 1e-15);
        Assert.Equal([25, 100], ReadText("a.s2p", "# RI R 25 100|1 0 0 1 0 1 0 0 0").ReferenceImpedance);
    }

    [Theory]
    [InlineData("#|1 0 0 1 0 1 0 0 0|2 0 0 1 0 1 0 0 0|2 .7 .6 69 .4|3 .7 .6 69 .4")]
    [InlineData(TwoPort + "#|[Number of Noise Frequencies] 1|1 0 0 1 0 1 0 0 0|2 0 0 1 0 1 0 0 0|[Noise Data]|9 .7 .6 69 19|[End]")]
    public void NoiseDataIsLeftOut(string text) => Assert.Equal([1e9, 2e9], ReadText("a.s2p", text).Hertz);

    [Theory]
    [InlineData("utf-8", "\r\n", " ", "a.S3P")]
    [InlineData("utf-16", "\r\n", "\t", "a.txt")]
    [InlineData("utf-16BE", "\r", "  ", "a")]
    [InlineData("utf-32", "\n\n", " ", "a.ts")]
    [InlineData("latin1", " ! note\n", "\u00a0", "a.s2p")]
    [InlineData("utf-8", "\n", "\u00a0", "a.s1p")]
    public void TheWayOfSavingMakesNoDifference(string encoding, string lineEnd, string blank, string name)
    {
        NetworkData expected = ReadText("plain.s3p", ThreePort);
        File.WriteAllText(PathOf(name), ThreePort.Replace(" ", blank).Replace("|", lineEnd), Encoding.GetEncoding(encoding));
        SameData(expected, ReadFile(PathOf(name)));
        Assert.True(TouchstoneFile.Recognizes(PathOf(name)));
    }

    [Fact]
    public void NumbersAreCountedWhereverTheLinesBreak() =>
        Assert.Equal([1e9, 2e9, 3e9], ReadText("a.s1p", "#|1 .5|0 2 .5 0 3|.5 0").Hertz);

    [Theory]
    [InlineData("1 .5 0", "no option line")]
    [InlineData("#|# MHz|1 .5 0", "Line 2 is another option line")]
    [InlineData("#|1 0 0 1 0 1 0 0 0", "says 1 port(s), but the data is that of 2")]
    [InlineData("#|1 .5 0|! Port Impedance 50 0|2 .5 0|! Port Impedance30 -10", "line 5 gives port 1 a reference of 30-10j ohms")]
    [InlineData("! Reference impedance: 75 Ohms|#|1 .5 0", "reference of 75 ohms")]
    [InlineData("#|1 .5 0|! Gamma 0 3|! Port Impedance 50.00001|! 0|! Z0 is fine", null)]
    public void WhatIsAssumedIsSaid(string text, string? warning)
    {
        ReadText("a.s1p", text);
        Assert.Equal(warning is null ? 0 : 1, Warnings.Count);
        Assert.All(Warnings, actual => Assert.Contains(warning, actual, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("!|#|", 2, "no network data")]
    [InlineData("# GHz S XY|1 0 0", 1, "'XY'")]
    [InlineData("# GHz R -50|1 0 0", 1, "'-50'")]
    [InlineData("# GHz MHz|1 0 0", 1, "unit twice")]
    [InlineData("# R 50 50 50|1 0 0 0 0 0 0 0 0", 1, "3 references for 2 ports")]
    [InlineData("# H|1 0 0", 1, "two single-ended ports")]
    [InlineData("1 0 0|# MHz", 2, "before the data")]
    [InlineData("#|1 0,5 0", 2, "decimal point")]
    [InlineData("#|1 0 0|2\0\0\0", 3, "plain text")]
    [InlineData("#|freq mag angle", 2, "starts with !")]
    [InlineData("#|1 0 0|2 NaN 0", 3, "'NaN'")]
    [InlineData("#|1 0 0|2 1e999 0", 3, "'1e999'")]
    [InlineData("#|1 0 0|2 -inf 0", 3, "decibels")]
    [InlineData("#|-1 0 0", 2, "negative")]
    [InlineData("#|1 0 0 0 0 0 0 0 0|2 0 0 0 0 0 0 0 0|2 0 0 0 0 0 0 0 0", 4, "not above")]
    [InlineData("#|1 0 0 0 0 0 0 0 0|2 0 0 0 0 0 0 0|3 0 0 0 0 0 0 0 0", 3, "middle of line 4")]
    [InlineData("#|1 0 0 0 0 0 0 0 0|2 0 0 0 0", 3, "ends after 4")]
    [InlineData("#|2 0 0 0 0 0 0 0 0|1 0 0 0 0|2 0 0 0", 4, "noise")]
    [InlineData("# Z RI|1 1 0|2 -1 0", 3, "no finite scattering matrix")]
    [InlineData("#|[Number of Ports] 1|1 0 0", 2, "[Version]")]
    [InlineData("[Version] 3.0", 1, "2.0 or 2.1")]
    [InlineData("[Version] 2.0|#|1 0 0", 3, "[Number of Ports]")]
    [InlineData("[Version] 2.0|[Number of Ports] 2000000000", 2, "from 1 to 5000")]
    [InlineData("[Version] 2.0|[Number of Ports] 5000|1 0 0", 3, "ends after 2")]
    [InlineData(TwoPort + "[Colour] red", 4, "[Colour]")]
    [InlineData(TwoPort + "[Number of Ports] 2", 4, "already given in line 2")]
    [InlineData(TwoPort + "[Number of Frequencies] 2|1 0 0 0 0 0 0 0 0", 4, "declares 2 frequencies, and holds 1")]
    [InlineData(TwoPort + "[Reference] 50|[Network Data]|1 0 0 0 0 0 0 0 0", 4, "1 references for 2 ports")]
    [InlineData(TwoPort + "[Mixed-Mode Order] D1,2 D2,1|1 0 0 0 0 0 0 0 0", 4, "port 1 must be")]
    [InlineData(TwoPort + "[Mixed-Mode Order] S1 S3|1 0 0 0 0 0 0 0 0", 4, "'S3'")]
    [InlineData(TwoPort + "[Mixed-Mode Order] D1,2 C1,2|[Reference] 50 75|1 0 0 0 0 0 0 0 0", 4, "same reference")]
    [InlineData(TwoPort + "[Begin Information]|1 0 0 0 0 0 0 0 0", 5, "[End Information]")]
    [InlineData(TwoPort + "1 0 0 0 0 0 0 0 0|[End]|2 0 0 0 0 0 0 0 0", 6, "[End]")]
    public void AnythingElseIsRefusedWithItsLine(string text, int line, string cause) =>
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadText("a.s2p", text), PathOf("a.s2p"), $"Line {line}:", cause);

    [Theory]
    [InlineData("# Created by Octave\n# name: A")]
    [InlineData("#\n1,2\n3,4")]
    [InlineData("{ \"A\": 1 }")]
    [InlineData("[1 2; 3 4]")]
    [InlineData("\0\u0001\u0002")]
    [InlineData("")]
    public void OtherFormatsAreNotRecognized(string text) => Assert.False(TouchstoneFile.Recognizes(PathOf(Save("a.txt", text))));

    [Fact]
    public void ALongHeaderOfCommentsIsLookedPast() =>
        Assert.True(TouchstoneFile.Recognizes(PathOf(Save("a.txt", string.Concat(Enumerable.Repeat("! port\n", 5000)) + "# Hz\n1 0 0"))));
}
