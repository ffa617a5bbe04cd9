using System.Text.Json;

namespace PassivityTools.Tests.Formats.Touchstone;

/// <summary>Files of other programs and of the specification, against answers computed without this reader.</summary>
public sealed class PublishedTouchstoneTests : TouchstoneTest
{
    [ExternalDataFact]
    public void EveryFormOfTheFormatGivesItsScatteringMatrix() => Assert.All(Answers("format"), file =>
    {
        Warnings.Clear();
        (NetworkData data, JsonElement answer) = (ReadFile(file.Path), file.Answer);
        Assert.Equal(answer.GetProperty("frequencies").GetInt32(), data.S.Count);
        Assert.Equal(answer.GetProperty("firstHz").GetDouble(), data.Hertz[0]);
        Assert.Equal(answer.GetProperty("lastHz").GetDouble(), data.Hertz[^1]);
        Assert.Equal(answer.GetProperty("referenceOhms").Deserialize<double[]>(), data.ReferenceImpedance);
        var s = answer.GetProperty("sAtFirstFrequency").Deserialize<Dictionary<string, double[][]>>();
        Check.Close(Matrix.FromRows(s["re"], s["im"]), data.S[0], 1e-10);
        bool hasOtherReferences = answer.TryGetProperty("commentPortImpedancesAtFirstFrequency", out _);
        Assert.Equal(hasOtherReferences, Warnings.Exists(warning => warning.Contains("comment", StringComparison.Ordinal)));

        File.Copy(file.Path, PathOf("renamed.txt"), overwrite: true);
        SameData(data, ReadFile(PathOf("renamed.txt")));
        Assert.Equal(!file.Path.Contains("no-option", StringComparison.Ordinal), TouchstoneFile.Recognizes(PathOf("renamed.txt")));
    });

    [ExternalDataFact]
    public void MeasuredPartsHaveTheirGainsAndOnlyRoundingIsForgiven() => Assert.All(Answers("fit"), file =>
    {
        NetworkData data = ReadFile(file.Path);
        double[] gains = [.. data.S.Select(s => s.SpectralNorm())];
        Assert.Equal(file.Answer.GetProperty("points").GetInt32(), gains.Length);
        Check.Relative(file.Answer.GetProperty("largestSingularValue").GetDouble(), gains.Max(), 1e-9);
        Assert.Equal(file.Answer.GetProperty("pointsAboveOne").GetInt32(), gains.Where((gain, k) => gain > 1 + data.Resolution[k]).Count());
        Assert.Empty(Warnings);
    });

    private static IEnumerable<(string Path, JsonElement Answer)> Answers(string kind)
    {
        string folder = Path.GetFullPath(ExternalData.ModelPath(Path.Combine("..", "touchstone", kind)));
        return JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(File.ReadAllText(Path.Combine(folder, "expected.json")))
            .Select(entry => (Path.Combine(folder, entry.Key), entry.Value));
    }
}
