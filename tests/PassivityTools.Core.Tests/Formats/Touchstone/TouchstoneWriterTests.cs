using PassivityTools.Core.Models;

namespace PassivityTools.Tests.Formats.Touchstone;

public sealed class TouchstoneWriterTests : TouchstoneTest
{
    [Theory]
    [InlineData("a.s1p", 1, 0, false)]
    [InlineData("a.S2P", 2, 0, false)]
    [InlineData("a.s2p", 2, 12.5, true)]
    [InlineData("a.s9p", 9, 0, false)]
    [InlineData("a.ts", 5, 0, true)]
    public void EveryBitComesBack(string name, int ports, double referenceStep, bool isVersion2)
    {
        NetworkData data = Random(ports, referenceStep);
        TouchstoneFile.Write(data, PathOf(name));
        SameData(data, ReadFile(PathOf(name)));
        Assert.Empty(Warnings);
        string[] lines = File.ReadAllLines(PathOf(name));
        Assert.Equal(isVersion2, lines[1] == "[Version] 2.0");
        Assert.All(lines.Skip(1), line => Assert.InRange(line.Trim().Split(' ').Length, 1, 9));
    }

    [Fact]
    public void TheTextIsThatOfTheSpecification()
    {
        TouchstoneFile.Write(ReadText("a.txt", "# kHz RI R 75|1.5 1 2 3 4 5 6 7 8"), PathOf("b.s2p"));
        Assert.Equal(["# Hz S RI R 75", "1500 1 2 3 4 5 6 7 8"], File.ReadLines(PathOf("b.s2p")).Skip(1));
    }

    [Fact]
    public void AnExtensionThatWouldMisleadIsRefused() =>
        Check.Fails(PassivityError.UnwritableFile, () => TouchstoneFile.Write(Random(3, 0), PathOf("a.s2p")), ".s3p or .ts");

    private static NetworkData Random(int ports, double referenceStep) => new()
    {
        Name = "two\nlines",
        Hertz = [0, 1e-3, Math.PI * 1e9, 1e17 / 3],
        S = [.. Enumerable.Range(0, 4).Select(seed => RandomModels.Gaussian(new Random(seed), ports, ports, true))],
        ReferenceImpedance = [.. Enumerable.Range(0, ports).Select(port => 50 + (port * referenceStep))],
    };
}
